// The kiosk: it tours the playlist until someone touches it, and wipes what they made once they have gone.

import { html, nothing, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { titleOf } from '../../locales/demos.ts';
import { say } from '../../locales/index.ts';
import { languageListeners } from '../../locales/languages.ts';
import { listenToGamepads } from '../../shell/gamepads.ts';
import { fromDemo, type Source } from '../../shell/sources.ts';
import type { ShelvedDemo } from '../../views/model.ts';
import { hall } from '../site/hall.ts';
import { backArrow, createExhibit, showTitleOf, takeKeyboard } from '../site/museum.ts';
import { takeUpdate } from '../site/offline.ts';
import type { Room } from '../site/room.ts';
import { enterRoom, ROOM_NAMES, roomAt } from '../site/rooms.ts';
import './kiosk.css';
import type { Settings } from './settings.ts';
import { publicPage, turnsOf } from './shelf.ts';

export const RETRY_MS = 5000;
/** How long the staff page may be left alone. */
const STAFF_SECONDS = 300;

type Place = 'exhibit' | 'hall' | { room: Room; path: string };
/** A visitor has done something; has gone; something else is on show; a program could not be shown. */
type Happening = 'touch' | 'leave' | 'move' | 'fail';

export class Kiosk {
  readonly element = createExhibit();
  readonly main = document.body.appendChild(document.createElement('main'));
  readonly settings: Settings;
  readonly shelf: ShelvedDemo[];
  /** What each turn shows: a demo's id, or a room's name. */
  readonly turnOrder: string[];
  /** The same for what is on show, or `hall`. */
  showing = '';
  /** And for what is on its way. */
  coming?: string;
  isAttracting = true;
  /** The input that ended the attract mode. */
  wokenBy?: WeakRef<Event>;
  /** The last program that was due could not be shown. */
  hasFailed = false;
  isWithStaff = false;
  mayUseCamera = false;
  /** Whether the keyboard may be handed to the machine now. */
  mayTakeKeyboard = (): boolean => true;
  readonly #signs = document.body.appendChild(document.createElement('div'));
  readonly #happenings = new EventTarget();
  readonly #logo: string;
  readonly #rooms: string[];
  #place: Place = 'exhibit';
  /** The last program from the shelf, as it was before any visitor changed it. */
  #untouched?: Source;
  #turns = 0;
  /** Counts requests to show something, so that a slow one does not overtake a later one. */
  #requests = 0;
  /** When the visitor last did anything, and when the next program is due. Wall time, so that a sleep counts. */
  #touchedAt = 0;
  #nextAt = 0;

  constructor(settings: Settings, shelf: ShelvedDemo[], logo: string) {
    this.settings = settings;
    this.shelf = shelf;
    this.turnOrder = turnsOf(settings, shelf);
    this.#rooms = ROOM_NAMES.filter((name) => this.turnOrder.includes(name));
    this.#logo = logo;
    const { sound, workbench } = settings;
    this.element.exhibit.venue = { isKiosk: true, shelf, address: publicPage(settings), sound, workbench };
    this.element.addEventListener('afterglow-tour-end', () => (this.#nextAt = 0));
    this.element.addEventListener('afterglow-choose', (event) => {
      event.preventDefault();
      void this.show(event.detail.demo);
    });
    for (const name of ['pointerdown', 'keydown', 'pointermove', 'wheel', 'touchmove'])
      addEventListener(name, (event) => this.#touched(event), { capture: true });
    listenToGamepads(() => this.#touched());
    // A press on the warning, or beside the exhibit, must not take the keyboard from the machine.
    addEventListener('click', ({ target }) => target === this.element || this.#takeKeyboard());
    languageListeners.add(() => this.#draw());
  }

  /** Begins the tour, at the given exhibit if the playlist has it. */
  start(first = ''): void {
    this.#turns = Math.max(0, this.turnOrder.indexOf(first));
    setInterval(() => this.#tick(), 250);
    this.#tick();
  }

  on(happening: Happening, listener: () => void): void {
    this.#happenings.addEventListener(happening, listener);
  }

  /** The name of a demo or a room, in the language being spoken. */
  titleOf(id: string): string {
    const demo = this.shelf.find((other) => other.id === id);
    return demo ? titleOf(demo) : say(id === 'hall' ? 'site-hall' : `site-rooms-${id}`);
  }

  /** Says whether it could. */
  async show(id: string): Promise<boolean> {
    const request = ++this.#requests;
    const room = roomAt(id);
    this.#expect(id);
    const isShown = await (room ? this.#showRoom(room.name, room.path, request) : this.#showDemo(id));
    if (request !== this.#requests) return isShown;
    this.#expect(undefined);
    this.hasFailed = !isShown;
    if (isShown) this.showing = room?.name ?? id;
    this.#tell(isShown ? 'move' : 'fail');
    return isShown;
  }

  #expect(id: string | undefined): void {
    this.coming = id;
    this.main.setAttribute('aria-busy', String(id !== undefined));
  }

  #tell(happening: Happening): void {
    this.#happenings.dispatchEvent(new Event(happening));
  }

  #takeKeyboard(): void {
    if (this.mayTakeKeyboard()) takeKeyboard(this.element);
  }

  #touched(event?: Event): void {
    // A mouse that is merely jogged is no visitor.
    if (this.isAttracting && (event?.type === 'pointermove' || event?.type === 'wheel')) return;
    if (this.isAttracting) {
      this.element.send('endTour');
      this.element.holdCalm(false);
      this.wokenBy = event && new WeakRef(event);
    }
    this.isAttracting = false;
    this.#touchedAt = Date.now();
    this.#tell('touch');
  }

  #tick(): void {
    const { idleSeconds, warningSeconds, tourSeconds } = this.settings;
    const patience = this.isWithStaff ? STAFF_SECONDS : idleSeconds;
    const left = patience + warningSeconds - (Date.now() - this.#touchedAt) / 1000;
    if (!this.isAttracting && left <= 0) this.#seeOff();
    // A clock that has been set back must not hold the kiosk up.
    this.#touchedAt = Math.min(this.#touchedAt, Date.now());
    const isDue = Date.now() >= this.#nextAt || this.#nextAt - Date.now() > 1000 * tourSeconds + RETRY_MS;
    const { exhibit } = this.element;
    if (this.isAttracting && isDue && !takeUpdate({ anyway: exhibit.runner.hasRestarted })) void this.#next();
    const warns = !this.isAttracting && left < warningSeconds;
    // A dialog would cover the warning.
    if (warns && exhibit.panels.sharing) exhibit.show({ sharing: undefined });
    this.#draw(warns ? Math.ceil(left) : undefined);
  }

  /** The visitor's work goes at once, and needs no network to go: the next program may be slow to come, or fail. */
  #seeOff(): void {
    const untouched = this.#untouched;
    this.isAttracting = true;
    this.#nextAt = 0;
    this.element.exhibit.tidy();
    if (this.#place !== 'exhibit') this.#showHall();
    else if (untouched) this.element.loader.openQuietly(() => untouched);
    this.#tell('leave');
  }

  async #next(): Promise<void> {
    this.#nextAt = Date.now() + 1000 * this.settings.tourSeconds;
    const turn = this.turnOrder[this.#turns++ % this.turnOrder.length] ?? '';
    this.element.exhibit.tidy();
    const isShown = await this.show(turn);
    if (!isShown) this.#nextAt = Date.now() + RETRY_MS;
    else if (this.isAttracting && this.#place === 'exhibit' && this.element.exhibit.source?.demo?.tour)
      this.element.tour();
  }

  #goTo(place: Place): void {
    this.#place = place;
    this.#draw();
    for (const scroller of [window, this.main, this.element]) scroller.scrollTo(0, 0);
  }

  #showHall(): void {
    const { exhibit } = this.element;
    // This is what the exhibit starts with when it next comes into the page.
    exhibit.source = this.#untouched;
    this.#requests++;
    this.#expect(undefined);
    this.showing = 'hall';
    this.#goTo('hall');
    this.#tell('move');
  }

  async #showRoom(name: string, path: string, request: number): Promise<boolean> {
    const room = await enterRoom(name).catch(() => undefined);
    if (room && request === this.#requests) this.#goTo({ room, path });
    return room !== undefined;
  }

  async #showDemo(id: string): Promise<boolean> {
    const { element } = this;
    this.#goTo('exhibit');
    Object.assign(element, { speed: 1, paused: false });
    element.holdCalm(this.isAttracting);
    try {
      await element.loader.open(async () => (this.#untouched = await fromDemo(id, this.shelf)));
      return true;
    } catch {
      return false;
    } finally {
      this.#takeKeyboard();
    }
  }

  #draw(secondsLeft?: number): void {
    const choose = (event: Event): void => {
      const door = (event.target as Element).closest('a');
      if (!door) return;
      event.preventDefault();
      void this.show(door.hash.slice(2));
    };
    const wayOut = html`<button
      slot="before"
      class="back"
      aria-label=${say('site-hall')}
      @click=${() => this.#showHall()}
    >
      ${backArrow()}
    </button>`;
    const place = this.#place;
    const { address } = this.element.exhibit.venue;
    const visit = { isKiosk: true, shelf: this.shelf, rooms: this.#rooms, address, wayOut, camera: this.mayUseCamera };
    // Each turn gets a new room, with nothing of the last visitor's in it.
    const page = (): unknown =>
      typeof place === 'object'
        ? keyed(this.#turns, place.room.draw({ ...visit, path: place.path }))
        : hall(this.shelf, this.#rooms);
    if (place === 'exhibit') showTitleOf(this.element);
    else document.title = place === 'hall' ? say('site-name') : place.room.title();
    // Everything shifts a little with each program, and the invitation a lot, so that nothing burns in.
    document.body.style.setProperty('--ag-across-drift', String(Math.sin(this.#turns * 2.4)));
    document.body.style.setProperty('--ag-down-drift', String(Math.cos(this.#turns * 1.7)));
    const logo = this.#logo
      ? html`<img slot="before" class="logo" src=${this.#logo} alt=${say('kiosk-logo')} />`
      : nothing;
    render([wayOut, logo], this.element);
    render(
      place === 'exhibit' ? this.element : html`<div class="room-holder" @click=${choose}>${page()}</div>`,
      this.main,
    );
    render(
      [this.isAttracting ? html`<p class="beckon">${say('kiosk-touch')}</p>` : nothing, warning(secondsLeft)],
      this.#signs,
    );
  }
}

function warning(seconds?: number): unknown {
  if (seconds === undefined) return nothing;
  return html`<div class="warning" role="alert">
    <p>${say('kiosk-warning', { seconds })}</p>
    <button>${say('kiosk-stay')}</button>
  </div>`;
}
