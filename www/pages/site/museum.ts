// The site: the hall, a room or one exhibit, as the address says.

import { html, render, type TemplateResult } from 'lit';
import demos from 'virtual:catalogue';
import { AfterglowExhibit } from '../../shell/element.ts';
import { listenToGamepads } from '../../shell/gamepads.ts';
import { SITE } from '../../shell/modules.ts';
import { focusGlass } from '../../views/focus.ts';
import { demoNamedIn } from '../../catalogue.ts';
import { titleOf } from '../../locales/demos.ts';
import { say } from '../../locales/index.ts';
import { languageListeners } from '../../locales/languages.ts';
import { siteSwitch } from './language.ts';
import type { Room } from './room.ts';
import { enterRoom, ROOM_NAMES, roomAt } from './rooms.ts';
import { stranded } from './stranded.ts';
import { walk } from './walking.ts';

export function showTitleOf({ exhibit: { view, source } }: AfterglowExhibit): void {
  if (!view) return;
  const demo = source?.demo ? titleOf({ id: source.demoId ?? '', title: source.demo.title }) : say('site-shared');
  document.title = say('site-title', { demo, machine: say(`machines-${view.machine}-name`) });
}

export function createExhibit(): AfterglowExhibit {
  const element = new AfterglowExhibit();
  element.addEventListener('afterglow-ready', () => showTitleOf(element));
  return element;
}

/** The keyboard works the machine from the start, unless the visitor is finding their way with it. */
export function takeKeyboard(element: AfterglowExhibit): void {
  const focused = element.shadowRoot?.activeElement;
  if (!focused?.matches(':focus-visible') && !element.exhibit.panels.isInsideOpen) focusGlass(element.shadowRoot);
}

export function backArrow(): unknown {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="M14 6l-6 6 6 6" /></svg>`;
}

/** A demo's id, a link's fragment, or nothing for the hall. A machine's name alone means its first demo. */
function destination(): { demo?: string; link?: string; isUnknown?: boolean } {
  if (location.hash.startsWith('#/p/')) return { link: location.hash };
  const path = demoNamedIn(location.hash);
  const demo = demos.find(({ id, machine }) => id === path || machine === path)?.id;
  return { demo, isUnknown: !demo && location.hash.length > 2 };
}

/** `?inside` opens the workbench, once. */
function takeInsideFromAddress(): boolean {
  const address = new URL(location.href);
  if (!address.searchParams.has('inside')) return false;
  address.searchParams.delete('inside');
  history.replaceState(null, '', address);
  return true;
}

function wayOut(): TemplateResult {
  return html`<a slot="before" class="back" href="#/" aria-label=${say('site-hall')} title=${say('site-hall')}
      >${backArrow()}</a
    >${siteSwitch({ isBrief: true })}`;
}

function enterExhibit(): AfterglowExhibit {
  const element = createExhibit();
  element.exhibit.show({ isInsideOpen: takeInsideFromAddress() });
  element.addEventListener('afterglow-ready', () => takeKeyboard(element));
  element.addEventListener('afterglow-choose', (event) => {
    if (location.hash === `#/${event.detail.demo}`) return;
    event.preventDefault();
    location.hash = `#/${event.detail.demo}`;
  });
  return element;
}

export function startMuseum(): void {
  const main = document.body.appendChild(document.createElement('main'));
  let element: AfterglowExhibit | undefined;

  /** Draws the page that is open, as it must be again when the language changes. */
  let draw: (() => void) | undefined;

  const show = (page: () => void): void => {
    draw = page;
    page();
  };

  const showHall = async (noticeId?: string): Promise<void> => {
    const address = location.hash;
    const { hall } = await import('./hall.ts');
    if (address !== location.hash) return;
    show(() => {
      document.title = say('site-name');
      render(hall(demos, ROOM_NAMES, noticeId && say(noticeId), siteSwitch()), main);
    });
    scrollTo(0, 0);
  };

  const drawRoom = (room: Room, path: string): void => {
    document.title = `${room.title()} · ${say('site-name')}`;
    const venue = { isKiosk: false, shelf: demos, rooms: ROOM_NAMES, address: `${SITE}index.html`, camera: true };
    render(room.draw({ ...venue, path, wayOut: wayOut() }), main);
  };

  const drawExhibit = (element: AfterglowExhibit): void => {
    showTitleOf(element);
    render(wayOut(), element);
    render(element, main);
  };

  const showRoom = async (name: string, path: string): Promise<void> => {
    const address = location.hash;
    const room = await enterRoom(name).catch(() => undefined);
    if (address !== location.hash) return;
    if (!room) return showHall('trouble-incomplete');
    show(() => drawRoom(room, path));
    if (!path) scrollTo(0, 0);
  };

  const route = (): void => {
    const room = roomAt(location.hash);
    const { demo, link, isUnknown } = destination();
    element = demo || link ? (element ?? enterExhibit()) : undefined;
    if (room) return void showRoom(room.name, room.path).catch(stranded);
    if (!element) return void showHall(isUnknown ? 'site-unknown' : undefined).catch(stranded);
    const exhibit = Object.assign(element, { demo, link, speed: 1, paused: false });
    show(() => drawExhibit(exhibit));
    scrollTo(0, 0);
  };
  listenToGamepads(walk);
  languageListeners.add(() => draw?.());
  addEventListener('hashchange', route);
  route();
}
