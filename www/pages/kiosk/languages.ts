// The languages that a kiosk offers, each with the curator's own wording.

import { spoken, type Language } from '../../locales/index.ts';
import { loadLanguage, speak, untranslated } from '../../locales/languages.ts';
import { changeLanguage } from '../site/language.ts';
import { wordingIn, type Settings } from './settings.ts';
import { rewordPath } from './wording.ts';

export class KioskLanguages {
  settings: Settings;
  /** An address may ask for another first language. */
  readonly #asked = new URLSearchParams(location.search).get('lang');
  #first?: Language;
  #chosen?: string;
  /** Counts choices, so that a language which is slow to come does not overtake a later one, or the next visitor. */
  #choices = 0;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  async start(): Promise<void> {
    const { languages, language } = this.settings;
    const first = this.#asked ?? languages[0];
    this.#first = first ? await loadLanguage(first) : untranslated(language);
    this.#reword(languages[0] && first, this.#first);
    this.reset();
  }

  async choose(tag: string): Promise<void> {
    const choice = ++this.#choices;
    const language = await loadLanguage(tag);
    // A language whose file is missing comes out as English, which has its own wording.
    if (language.code !== 'en' || tag.startsWith('en')) this.#reword(tag, language);
    if (choice !== this.#choices) return;
    this.#chosen = tag;
    await changeLanguage(tag);
  }

  /** Shows wording that has changed. */
  refresh(): void {
    const [first] = this.settings.languages;
    if (this.#first) this.#reword(first, this.#first);
    this.#reword(this.#chosen ?? first, spoken());
    speak(spoken());
  }

  reset(): void {
    this.#choices++;
    this.#chosen = undefined;
    if (this.#first) speak(this.#first);
  }

  #reword(tag: string | undefined, { code }: Language): void {
    for (const [path, phrase] of Object.entries(wordingIn(this.settings, tag))) rewordPath(path, phrase, code);
  }
}
