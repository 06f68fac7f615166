// The kiosk as the builder's preview, `index.html?kiosk&preview`: a frame that obeys its own site and no other.

import { spoken } from '../../locales/index.ts';
import type { Kiosk } from './kiosk.ts';
import type { KioskLanguages } from './languages.ts';
import { parseSettings, type Settings } from './settings.ts';

/** What the builder tells its preview, whenever any of it changes. */
export interface Order {
  json: string;
  /** A demo's id or a room's name. */
  show: string;
  /** A press picks the phrase under it, and does nothing else. */
  isFinding: boolean;
}

/** What the preview tells the builder. */
export type Report = { isReady: true } | { showing: string } | { found: string[]; language: string };

export function isPreview(): boolean {
  // There is no such element to be had from a parent of another origin.
  return frameElement !== null && new URLSearchParams(location.search).has('preview');
}

function report(message: Report): void {
  parent.postMessage(message, location.origin);
}

function phrasePaths({ wording, translations }: Settings): string[] {
  const translated = Object.entries(translations).flatMap(([tag, own]) =>
    Object.keys(own).map((path) => `${tag}/${path}`),
  );
  return [...Object.keys(wording), ...translated];
}

/** New wording can be shown in place. Anything else, or wording that is taken away, needs a fresh start. */
function differsOnlyInWording(before: Settings, after: Settings): boolean {
  const rest = (settings: Settings): string => JSON.stringify({ ...settings, wording: 0, translations: 0 });
  const paths = new Set(phrasePaths(after));
  return rest(before) === rest(after) && phrasePaths(before).every((path) => paths.has(path));
}

/** The words of whatever was pressed, and then of what it lies in, in case it is only a part of a phrase. */
function textsUnder(event: Event): string[] {
  const parts = event.composedPath().filter((part) => part instanceof Element);
  const texts = parts
    .slice(0, 4)
    .flatMap((part) => [
      ...[...part.childNodes].map((child) => (child instanceof Text ? child.data : '')),
      part.getAttribute('aria-label') ?? part.getAttribute('alt') ?? '',
      part.textContent ?? '',
    ]);
  return texts.map((text) => text.trim()).filter(Boolean);
}

export class Preview {
  readonly settings: Promise<Settings>;
  #order?: Order;
  #obey?: (order: Order, before?: Order) => void;

  constructor() {
    document.documentElement.classList.add('locked');
    this.settings = new Promise((resolve) => {
      addEventListener('message', ({ source, origin, data }: MessageEvent<Order>) => {
        if (source !== parent || origin !== location.origin) return;
        const before = this.#order;
        this.#order = data;
        document.documentElement.classList.toggle('finding', data.isFinding);
        resolve(parseSettings(data.json));
        if (this.#obey) this.#obey(data, before);
        else if (before && before.json !== data.json) location.reload();
      });
    });
    for (const name of ['pointerdown', 'pointerup', 'click'])
      addEventListener(name, (event) => this.#find(event), { capture: true });
    report({ isReady: true });
  }

  follow(kiosk: Kiosk, languages: KioskLanguages): void {
    const { mayTakeKeyboard } = kiosk;
    // The builder has a main part of its own, and a screen reader has to tell the two apart.
    kiosk.main.setAttribute('aria-label', frameElement?.getAttribute('title') ?? '');
    // The curator is typing in the form.
    kiosk.mayTakeKeyboard = () => document.hasFocus() && mayTakeKeyboard();
    kiosk.on('move', () => report({ showing: kiosk.showing }));
    this.#obey = ({ json, show }, before) => {
      const settings = parseSettings(json);
      if (!differsOnlyInWording(languages.settings, settings)) return location.reload();
      languages.settings = settings;
      if (json !== before?.json) languages.refresh();
      if (show !== before?.show && show !== kiosk.showing && kiosk.turnOrder.includes(show)) void kiosk.show(show);
    };
    kiosk.start(this.#order?.show);
  }

  #find(event: Event): void {
    if (!this.#order?.isFinding) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === 'click') report({ found: textsUnder(event), language: spoken().numbers });
  }
}
