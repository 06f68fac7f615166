// Changing any phrase, found in a list or by pointing at it in the preview.

import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ENGLISH, idsFrom, say, type Language } from '../../locales/index.ts';
import { loadLanguage } from '../../locales/languages.ts';
import { inputOf } from '../../views/controls/input.ts';
import { nameOf } from '../../views/language-switch.ts';
import { wordingIn } from '../kiosk/settings.ts';
import { idOf } from '../kiosk/wording.ts';
import type { Draft } from './draft.ts';
import { signButton, textField } from './fields.ts';

const PAGE = 20;

interface Phrase {
  path: string;
  /** The museum's own words, with `{name}` where a value goes. */
  ours: string;
  theirs?: string;
}

function patternOf({ phrases }: Language, id: string): string | undefined {
  const pattern = phrases.getMessage(id)?.value;
  return pattern ? phrases.formatPattern(pattern, {}, []).replaceAll('{$', '{') : undefined;
}

function plain(text: string): string {
  return text
    .replace(/<[^>]*>|[\u2068\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Whether this is how the phrase could look on the screen. One that is all values could be anything. */
function looksLike(phrase: string, seen: string): boolean {
  const parts = plain(phrase).split(/\{\w+\}/);
  if (parts.length === 1) return parts[0] === seen;
  const escaped = parts.map((part) =>
    part.replace(/[^\p{L}\d ]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`),
  );
  return /\p{L}{2}/u.test(parts.join('')) && new RegExp(`^${escaped.join('.{1,80}')}$`, 'u').test(seen);
}

export class PhraseEditor {
  readonly #draft: Draft;
  #search = '';
  /** The paths on show. It stays as it is while they are edited. */
  #listed?: string[];
  #most = PAGE;
  #tag?: string;
  #language = ENGLISH;

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  /** Lists the phrases that read like the first of these texts that any does. */
  async find(texts: string[], tag: string): Promise<void> {
    await this.#useLanguage(tag);
    const all = this.#phrases();
    const matches = texts.map((text) => all.filter(({ ours, theirs }) => looksLike(theirs ?? ours, plain(text))));
    this.#search = '';
    this.#list(matches.find((found) => found.length > 0) ?? []);
    const field = document.querySelector<HTMLElement>('.phrases textarea');
    (field ?? document.querySelector('.phrases'))?.scrollIntoView({ block: 'center' });
    field?.focus();
  }

  draw(): TemplateResult {
    const { languages } = this.#draft.settings;
    const tag = this.#chosenTag;
    if (tag !== this.#tag) void this.#useLanguage(tag);
    const all = new Map(this.#phrases().map((phrase) => [phrase.path, phrase]));
    const changed = [...all.values()].filter(({ theirs }) => theirs !== undefined).map(({ path }) => path);
    const paths = this.#listed ?? changed;
    const shown = paths.slice(0, this.#most).flatMap((path) => all.get(path) ?? []);
    const choice = html`<label
      >${say('builder-wordingIn')}<select @change=${(event: Event) => this.#useLanguage(inputOf(event).value)}>
        ${languages.map((other) => html`<option value=${other} .selected=${other === tag}>${nameOf(other)}</option>`)}
      </select></label
    >`;
    const more = (): void => {
      this.#most += 5 * PAGE;
      this.#draft.redraw();
    };
    return html`<div class="fields">
        ${textField(say('builder-search'), this.#search, (search) => this.#look(search), 'search')}
        ${languages.length > 1 ? choice : nothing}
      </div>
      <div class="phrases">
        ${repeat(
          shown,
          ({ path }) => path,
          (phrase) => this.#field(phrase),
        )}
        ${this.#listed?.length === 0 ? html`<p>${say('builder-noPhrase')}</p>` : nothing}
      </div>
      <div class="row">
        ${paths.length > this.#most ? html`<button @click=${more}>${say('builder-more')}</button>` : nothing}
        <button @click=${() => this.#list([...all.values()])}>${say('builder-everyPhrase')}</button>
      </div>`;
  }

  get #chosenTag(): string | undefined {
    const { languages } = this.#draft.settings;
    return languages.find((tag) => tag === this.#tag) ?? languages[0];
  }

  async #useLanguage(tag?: string): Promise<void> {
    this.#tag = tag;
    this.#tag = this.#chosenTag;
    const wanted = this.#tag;
    const language = await loadLanguage(wanted ?? 'en');
    if (wanted === this.#tag) this.#language = language;
    this.#draft.redraw();
  }

  #phrases(): Phrase[] {
    const draft = this.#draft;
    const english = new Map<string, string | undefined>();
    for (const shelved of draft.finished?.shelf.filter(({ url }) => url) ?? []) {
      const { title, invitation, placard, description, buttons = [], knobs = [] } = draft.whole(shelved);
      const start = `demo-${shelved.id.replace('/', '-')}`;
      for (const [part, text] of Object.entries({ title, invitation, placard, description }))
        english.set(`${start}-${part}`, text);
      for (const { number, label } of buttons) english.set(`${start}-button-${number}`, label);
      for (const { number, label } of knobs) english.set(`${start}-knob-${number}`, label);
    }
    for (const id of idsFrom('').filter((id) => !/^(builder-|language-direction)/.test(id)))
      english.set(id, patternOf(ENGLISH, id));
    const own = new Map(Object.entries(wordingIn(draft.settings, this.#tag)).map(([path, text]) => [idOf(path), text]));
    return [...english].map(([id, text = '']) => ({
      path: id.replaceAll('-', '.'),
      ours: patternOf(this.#language, id) ?? text,
      theirs: own.get(id),
    }));
  }

  #look(search: string): void {
    const wanted = search.trim().toLowerCase();
    this.#search = search;
    const has = ({ path, ours, theirs = '' }: Phrase): boolean =>
      `${path}\n${ours}\n${theirs}`.toLowerCase().includes(wanted);
    this.#list(wanted ? this.#phrases().filter(has) : undefined);
  }

  #list(phrases?: Phrase[]): void {
    this.#listed = phrases?.map(({ path }) => path);
    this.#most = PAGE;
    this.#draft.redraw();
  }

  #reword(path: string, text?: string): void {
    const { settings } = this.#draft;
    const tag = this.#tag;
    const others = Object.entries(wordingIn(settings, tag)).filter(([other]) => idOf(other) !== idOf(path));
    const wording = Object.fromEntries(text === undefined ? others : [...others, [path, text]]);
    if (!tag || tag === settings.languages[0]) this.#draft.change({ wording });
    else this.#draft.change({ translations: { ...settings.translations, [tag]: wording } });
  }

  #field({ path, ours, theirs }: Phrase): TemplateResult {
    return html`<div class="row">
      <label
        ><span class="faint">${path}</span
        ><textarea
          dir="auto"
          rows=${Math.ceil((ours.length + 1) / 70)}
          .value=${theirs ?? ours}
          @input=${(event: Event) => this.#reword(path, inputOf(event).value)}
        ></textarea>
      </label>
      ${theirs === undefined ? nothing : signButton('×', say('builder-ourWords'), () => this.#reword(path))}
    </div>`;
  }
}
