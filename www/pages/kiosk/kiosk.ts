// The kiosk: it tours the playlist until someone touches it, and wipes what they made once they have gone.

import { html, nothing, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { fetchBytes, sleep } from '../../shell/network.ts';
import { listenToGamepads } from '../../shell/gamepads.ts';
import type { ShelvedDemo } from '../../views/model.ts';
import { SITE } from '../../shell/modules.ts';
import { fromDemo } from '../../shell/sources.ts';
import { hall } from '../site/hall.ts';
import type { Room } from '../site/room.ts';
import { enterRoom, ROOM_NAMES, roomAt } from '../site/rooms.ts';
import { walk } from '../site/walking.ts';
import { backArrow, createExhibit, takeKeyboard } from '../site/museum.ts';
import { keepOffline, takeUpdate } from '../site/offline.ts';
import { showStranded } from '../site/stranded.ts';
import { say } from '../../locales/index.ts';
import { lockDown } from './lockdown.ts';
import { applyWording, decode, DEFAULTS, isRoom, parseSettings, type Settings } from './settings.ts';
import { fillShelf } from './shelf.ts';

const RETRY_MS = 5000;
const UPDATE_MS = 15 * 60_000;

class Kiosk {
  readonly #element = createExhibit();
  readonly #main = document.body.appendChild(document.createElement('main'));
  readonly #settings: Settings;
  readonly #shelf: ShelvedDemo[];
  readonly #logo: string;
  #isAttracting = true;
  /** What each turn shows: a demo's id, or a room's name. */
  readonly #turnOrder: string[];
  readonly #rooms: string[];
  #place: 'exhibit' | 'hall' | { room: Room; path: string } = 'exhibit';
  #turns = 0;
  /** When the visitor last did anything, and when the next program is due. Wall time, so that a sleep counts. */
  #touchedAt = 0;
  #nextAt = 0;

  constructor(settings: Settings, shelf: ShelvedDemo[], folder: string) {
    this.#settings = settings;
    this.#shelf = shelf;
    const demos = shelf.map(({ id }) => id);
    this.#turnOrder = settings.playlist.map((entry) => (isRoom(entry) ? entry : (demos.shift() ?? '')));
    this.#rooms = ROOM_NAMES.filter((name) => this.#turnOrder.includes(name));
    this.#logo = settings.logo && new URL(settings.logo, folder).href;
    const { sound, workbench, publicAddress } = settings;
    // A phone cannot reach the kiosk's own localhost.
    const address =
      publicAddress.replace(/#.*/, '') ||
      (/^(localhost|127\.|\[::1\])/.test(location.hostname) ? '' : `${SITE}index.html`);
    this.#element.exhibit.venue = { isKiosk: true, shelf, address, sound, workbench };
    this.#element.addEventListener('afterglow-tour-end', () => (this.#nextAt = 0));
    this.#element.addEventListener('afterglow-choose', (event) => {
      event.preventDefault();
      void this.#show(event.detail.demo);
    });
    for (const name of ['pointerdown', 'keydown', 'pointermove', 'wheel', 'touchmove'])
      addEventListener(name, ({ type }) => this.#touched(type), { capture: true });
    listenToGamepads((pad) => {
      this.#touched('gamepad');
      walk(pad);
    });
    // A press on the warning, or beside the exhibit, must not take the keyboard from the machine.
    addEventListener('click', ({ target }) => target === this.#element || takeKeyboard(this.#element));
    setInterval(() => this.#tick(), 250);
    this.#tick();
  }

  #touched(type: string): void {
    // A mouse that is merely jogged is no visitor.
    if (this.#isAttracting && (type === 'pointermove' || type === 'wheel')) return;
    if (this.#isAttracting) {
      this.#element.send('endTour');
      this.#element.holdCalm(false);
    }
    this.#isAttracting = false;
    this.#touchedAt = Date.now();
  }

  #tick(): void {
    const { idleSeconds, warningSeconds } = this.#settings;
    const left = idleSeconds + warningSeconds - (Date.now() - this.#touchedAt) / 1000;
    if (!this.#isAttracting && left <= 0) {
      this.#isAttracting = true;
      this.#nextAt = 0;
    }
    // A clock that has been set back must not hold the kiosk up.
    this.#touchedAt = Math.min(this.#touchedAt, Date.now());
    const isDue =
      Date.now() >= this.#nextAt || this.#nextAt - Date.now() > 1000 * this.#settings.tourSeconds + RETRY_MS;
    const { exhibit } = this.#element;
    if (this.#isAttracting && isDue && !takeUpdate({ anyway: exhibit.runner.hasRestarted })) void this.#next();
    const warns = !this.#isAttracting && left < warningSeconds;
    // A dialog would cover the warning.
    if (warns && exhibit.panels.dialog) exhibit.show({ dialog: undefined });
    this.#draw(warns ? Math.ceil(left) : undefined);
  }

  async #next(): Promise<void> {
    this.#nextAt = Date.now() + 1000 * this.#settings.tourSeconds;
    const turn = this.#turnOrder[this.#turns++ % this.#turnOrder.length] ?? '';
    this.#element.exhibit.tidy();
    const isShown = await this.#show(turn);
    if (!isShown) this.#nextAt = Date.now() + RETRY_MS;
    else if (this.#isAttracting && this.#place === 'exhibit' && this.#element.exhibit.source?.demo?.tour)
      this.#element.tour();
  }

  #goTo(place: 'exhibit' | 'hall' | { room: Room; path: string }): void {
    this.#place = place;
    this.#draw();
    scrollTo(0, 0);
  }

  async #showRoom(name: string, path: string): Promise<boolean> {
    const room = await enterRoom(name).catch(() => undefined);
    if (!room) return false;
    document.title = room.title();
    this.#goTo({ room, path });
    return true;
  }

  async #show(id: string): Promise<boolean> {
    const room = roomAt(id);
    if (room) return this.#showRoom(room.name, room.path);
    const element = this.#element;
    this.#goTo('exhibit');
    Object.assign(element, { speed: 1, paused: false });
    element.holdCalm(this.#isAttracting);
    const isShown = await element.loader
      .open(() => fromDemo(id, this.#shelf))
      .then(
        () => true,
        () => false,
      );
    takeKeyboard(element);
    return isShown;
  }

  #draw(secondsLeft?: number): void {
    const choose = (event: Event): void => {
      const door = (event.target as Element).closest('a');
      if (!door) return;
      event.preventDefault();
      void this.#show(door.hash.slice(2));
    };
    const wayOut = html`<button
      slot="before"
      class="back"
      aria-label=${say('site-hall')}
      @click=${() => this.#goTo('hall')}
    >
      ${backArrow()}
    </button>`;
    const place = this.#place;
    const { address } = this.#element.exhibit.venue;
    const { camera } = this.#settings;
    const visit = { isKiosk: true, shelf: this.#shelf, rooms: this.#rooms, address, camera, wayOut };
    // Each turn gets a new room, with nothing of the last visitor's in it.
    const page =
      typeof place === 'object'
        ? keyed(this.#turns, place.room.draw({ ...visit, path: place.path }))
        : hall(this.#shelf, this.#rooms);
    // Everything shifts a little with each program, and the invitation a lot, so that nothing burns in.
    const across = Math.sin(this.#turns * 2.4);
    const down = Math.cos(this.#turns * 1.7);
    this.#main.style.cssText = `--ag-across-drift: ${across}; --ag-down-drift: ${down}`;
    const logo = this.#logo
      ? html`<img slot="before" class="logo" src=${this.#logo} alt=${say('kiosk-logo')} />`
      : nothing;
    render([wayOut, logo], this.#element);
    render(
      html`${place === 'exhibit' ? this.#element : html`<div @click=${choose}>${page}</div>`}
      ${this.#isAttracting ? html`<p class="beckon">${say('kiosk-touch')}</p>` : nothing}
      ${
        secondsLeft === undefined
          ? nothing
          : html`<div class="warning" role="alert">
              <p>${say('kiosk-warning', { seconds: secondsLeft })}</p>
              <button>${say('kiosk-stay')}</button>
            </div>`
      }`,
      this.#main,
    );
  }
}

/** It goes on trying, so a kiosk that starts before its network, or before its file is mended, needs no one. */
export async function startKiosk(file: string): Promise<void> {
  lockDown();
  void keepOffline();
  setInterval(() => void keepOffline(), UPDATE_MS);
  let notice: Element | undefined;
  const folder = new URL(file, location.href);
  for (;;) {
    try {
      if (folder.origin !== location.origin)
        throw new Error(say('kiosk-mistakes-type', { key: 'kiosk', wanted: say('kiosk-mistakes-sameSite') }));
      const settings = file ? parseSettings(decode(await fetchBytes(folder.href, 1 << 22))) : DEFAULTS;
      const shelf = await fillShelf(settings.playlist, folder.href);
      applyWording(settings);
      notice?.remove();
      new Kiosk(settings, shelf, folder.href);
      // These were fetched before the offline worker could see them, so it is shown them again.
      const refetch = (): Promise<unknown> =>
        Promise.allSettled([
          fetch(folder),
          fetch(new URL(settings.logo, folder)),
          fillShelf(settings.playlist, folder.href),
        ]);
      if (navigator.serviceWorker?.controller) void refetch();
      return navigator.serviceWorker?.addEventListener('controllerchange', () => void refetch());
    } catch (error) {
      notice = showStranded(say('kiosk-badSettings', { file, mistake: (error as Error).message }));
      await sleep(RETRY_MS);
      // The file may have been written for a version that is waiting.
      takeUpdate();
    }
  }
}
