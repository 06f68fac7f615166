// Typed keys go by their character, so that any layout, AltGr, dead keys and paste all work.

import type { Send } from './model.ts';

const ON_EVERY_KEYBOARD: Record<string, number> = { Enter: 0o15, Backspace: 0o177, Escape: 0o33, ' ': 0o40 };

/** Ctrl, Alt or Command is down, and not as a part of AltGr, which Windows reports as Ctrl and Alt. */
export function isChord(event: KeyboardEvent): boolean {
  const isAltGr = event.getModifierState('AltGraph') || (event.ctrlKey && event.altKey && event.key.length === 1);
  return (event.ctrlKey || event.metaKey || event.altKey) && !isAltGr;
}

/** What a key with a name of its own sends. */
export function codeOfKey(key: string, cursorKeys?: Record<string, number>): number | undefined {
  return new Map(Object.entries({ ...ON_EVERY_KEYBOARD, ...cursorKeys })).get(key);
}

/** Accents are dropped, and so is anything else that ASCII lacks. */
function codesOf(text: string): number[] {
  const plain = text
    .normalize('NFKD')
    .replace(/\r?\n/g, '\r')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replaceAll('ß', 'ss');
  return [...plain].map((character) => character.charCodeAt(0)).filter((code) => code < 0o200);
}

export interface Typist {
  keydown: (event: KeyboardEvent) => void;
  input: (event: InputEvent) => void;
}

/** Listeners for a text area that stands for a keyboard. One without cursor keys has only capitals. */
export function typist(send: Send, cursorKeys?: Record<string, number>): Typist {
  const type = (text: string): void => send({ type: codesOf(cursorKeys ? text : text.toUpperCase()) });
  return {
    keydown(event) {
      const code = codeOfKey(event.key, cursorKeys);
      if (event.isComposing || isChord(event) || (code === undefined && event.key.length > 1)) return;
      event.preventDefault();
      if (code === undefined) type(event.key);
      else send({ type: [code] });
    },
    input({ target, isComposing }) {
      if (isComposing || !(target instanceof HTMLTextAreaElement)) return;
      type(target.value);
      target.value = '';
    },
  };
}
