// Reading aloud. Only a voice on this machine is used: any other would send the words to a server.

import { spoken } from '../../locales/index.ts';

// Some browsers, and some kiosks' builds of others, cannot speak at all.
const speech = window.speechSynthesis as SpeechSynthesis | undefined;

export function localVoice(): SpeechSynthesisVoice | undefined {
  const tag = spoken().tag.toLowerCase();
  const tagOf = ({ lang }: SpeechSynthesisVoice): string => lang.toLowerCase().replace('_', '-');
  const local = speech
    ?.getVoices()
    .filter((voice) => voice.localService && tagOf(voice).split('-')[0] === tag.split('-')[0]);
  return local?.find((voice) => tagOf(voice) === tag) ?? local?.find((voice) => voice.default) ?? local?.[0];
}

export function onVoices(listener: () => void): void {
  speech?.addEventListener?.('voiceschanged', listener);
}

/** It stops whatever was being read, so with no texts it is silent. */
export function readAloud(texts: (string | null | undefined)[]): void {
  speech?.cancel();
  const voice = localVoice();
  for (const text of texts) {
    if (!voice || !text?.trim()) continue;
    speech?.speak(Object.assign(new SpeechSynthesisUtterance(text.trim()), { voice, lang: voice.lang }));
  }
}
