// The bar at the foot of a kiosk: its languages, larger text, lowered controls and reading aloud.
// All of it goes back to how it was when the visitor leaves.

import { html, nothing, render, svg, type TemplateResult } from 'lit';
import { translatedDemo } from '../../locales/demos.ts';
import { say } from '../../locales/index.ts';
import { languageListeners } from '../../locales/languages.ts';
import type { Demo } from '../../types.ts';
import { languageSwitch } from '../../views/language-switch.ts';
import './access.css';
import exhibitStyles from './exhibit.css?inline';
import { focused, nameOfControl } from './focus.ts';
import { Keypad } from './keypad.ts';
import type { Kiosk } from './kiosk.ts';
import type { KioskLanguages } from './languages.ts';
import { localVoice, onVoices, readAloud } from './voice.ts';

const SIGNS = {
  large: svg`<path d="M2 19l4-9 4 9M3.500 16h5M11 19l5.500-14L22 19M13 14.500h7" />`,
  low: svg`<path d="M12 3v11M7 9.500l5 5 5-5M4 19.500h16" />`,
  aloud: svg`<path d="M4 9.500v5h3.500L12 19V5L7.500 9.500zM15.500 9a4 4 0 0 1 0 6M18 6a8 8 0 0 1 0 12" />`,
};
type Aid = keyof typeof SIGNS;

class Access {
  readonly #kiosk: Kiosk;
  readonly #languages: KioskLanguages;
  readonly #keypad?: Keypad;
  readonly #holder = document.body.appendChild(document.createElement('div'));
  readonly #sheet = new CSSStyleSheet();
  readonly #aids = new Set<Aid>();
  /** What was last read aloud from the keypad. */
  #announced = '';

  constructor(kiosk: Kiosk, languages: KioskLanguages) {
    this.#kiosk = kiosk;
    this.#languages = languages;
    this.#sheet.replaceSync(exhibitStyles);
    if (kiosk.settings.accessibility) this.#keypad = new Keypad(kiosk, () => this.#followKeypad());
    const refresh = (): void => {
      this.draw();
      if (this.#aids.has('aloud')) this.#readPlace();
    };
    kiosk.on('move', refresh);
    languageListeners.add(refresh);
    onVoices(() => this.draw());
    kiosk.on('leave', () => {
      if (this.#aids.has('aloud')) readAloud([]);
      this.#aids.clear();
      languages.reset();
    });
  }

  draw(): void {
    const { element, main, settings } = this.#kiosk;
    const mode = this.#keypad?.mode ?? 'unused';
    const looks = { large: this.#aids.has('large'), low: this.#aids.has('low'), keypad: /choosing|entered/.test(mode) };
    // These keep their parts in shadow roots, which the page's styles do not reach.
    const hosts = [element, ...main.querySelectorAll('afterglow-compare')];
    for (const { shadowRoot: root } of hosts)
      if (root && !root.adoptedStyleSheets.includes(this.#sheet))
        root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
    for (const [name, isOn] of Object.entries(looks)) {
      document.documentElement.classList.toggle(name, isOn);
      for (const host of hosts) host.toggleAttribute(`data-${name}`, isOn);
    }
    const aids: Aid[] = localVoice() ? ['large', 'low', 'aloud'] : ['large', 'low'];
    const bar = html`<aside class="access" aria-label=${say('access-bar')}>
      ${settings.accessibility ? aids.map((aid) => this.#button(aid)) : nothing}
      <p class="hint">${this.#hint}</p>
      ${languageSwitch(settings.languages, (tag) => void this.#languages.choose(tag))}
    </aside>`;
    const hasBar = settings.accessibility || settings.languages.length > 1;
    document.documentElement.classList.toggle('barred', hasBar);
    render([looks.low ? this.#upperHalf() : nothing, hasBar ? bar : nothing], this.#holder);
  }

  get #hint(): string {
    const mode = this.#keypad?.mode ?? 'unused';
    if (mode === 'unused') return '';
    const isSlider = mode === 'entered' && focused()?.matches('[type=range], [role=slider]');
    return say(`access-keypad-${isSlider ? 'slider' : mode}`);
  }

  get #demo(): Demo | undefined {
    const { element, shelf } = this.#kiosk;
    const { demo, demoId } = element.exhibit.source ?? {};
    return element.isConnected ? demo && translatedDemo(demo, demoId, shelf) : undefined;
  }

  #button(aid: Aid): TemplateResult {
    const toggle = (): void => {
      if (!this.#aids.delete(aid)) this.#aids.add(aid);
      this.draw();
      if (aid === 'aloud') this.#readPlace();
    };
    return html`<button class="aid" aria-pressed=${this.#aids.has(aid)} @click=${toggle}>
      <svg viewBox="0 0 24 24" aria-hidden="true">${SIGNS[aid]}</svg><span>${say(`access-${aid}`)}</span>
    </button>`;
  }

  /** What is only read goes where the controls were, which leaves them all of the lower half. */
  #upperHalf(): TemplateResult {
    const demo = this.#demo;
    const isHall = this.#kiosk.showing === 'hall';
    return html`<section class="upper-half" aria-labelledby="upper-title">
      <h2 id="upper-title">${isHall ? say('site-name') : this.#kiosk.titleOf(this.#kiosk.showing)}</h2>
      <p class="lead">${isHall ? say('site-tagline') : demo?.invitation}</p>
      <p>${demo?.placard}</p>
    </section>`;
  }

  #readPlace(): void {
    if (!this.#aids.has('aloud')) return readAloud([]);
    const demo = this.#demo;
    if (demo) return readAloud([demo.title, demo.invitation, demo.placard, demo.description]);
    const isInSight = (block: Element): boolean => {
      const { top, bottom } = block.getBoundingClientRect();
      return bottom > 0 && top < innerHeight;
    };
    const blocks = [...this.#kiosk.main.querySelectorAll('h1, h2, p')];
    readAloud(blocks.filter(isInSight).map(({ textContent }) => textContent));
  }

  #followKeypad(): void {
    this.draw();
    const control = focused();
    const mode = this.#keypad?.mode;
    const text = mode === 'choosing' && control ? nameOfControl(control) : this.#hint;
    if (this.#aids.has('aloud') && text && text !== this.#announced) readAloud([text]);
    this.#announced = text;
  }
}

export function offerAccess(kiosk: Kiosk, languages: KioskLanguages): void {
  new Access(kiosk, languages).draw();
}
