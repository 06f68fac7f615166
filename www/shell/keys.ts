// The visitor's keyboard: which keys become commands, who has the focus, and what the page round the exhibit hears.

import { CABINETS } from '../views/cabinets/index.ts';
import { focusGlass } from '../views/glass.ts';
import { learnLegend, placeOf } from '../views/key-legends.ts';
import type { ExhibitView } from '../views/model.ts';
import { isChord } from '../views/typing.ts';
import type { Command } from '../types.ts';
import type { Exhibit } from './exhibit.ts';

const ARROWS: Record<string, [across: number, up: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const FINE_STEP = 0.2;
/** The parts that have their own use for the keyboard. */
const FIELDS = 'input, select, textarea:not(.keys), .cm-editor, dialog';

function isWithin(event: Event, selector: string): boolean {
  return event.composedPath().some((part) => part instanceof Element && part.matches(selector));
}

function pressesItsTarget(event: KeyboardEvent): boolean {
  return [' ', 'Enter'].includes(event.key) && isWithin(event, '.exhibit :is(button, a, summary), [slot]');
}

/** A key goes by its place, so that a game plays alike on every layout, and failing that by its character. */
function buttonFor({ code, key }: KeyboardEvent, { demo, machine }: ExhibitView): number | undefined {
  const cabinets = CABINETS[machine].keys.map((key, number) => ({ key, number }));
  const buttons = [...(demo?.buttons ?? []), ...cabinets];
  const character = key.length === 1 ? key.toLowerCase() : key;
  const byPlace = buttons.find((button) => button?.key && placeOf(button.key) === code);
  return (byPlace ?? buttons.find((button) => button?.key === character))?.number;
}

function steering({ key, shiftKey }: KeyboardEvent): Command | undefined {
  const arrow = ARROWS[key];
  const step = shiftKey ? FINE_STEP : 1;
  if (arrow) return { steer: { by: [arrow[0] * step, arrow[1] * step] } };
  return key === ' ' ? { steer: 'toggle' } : undefined;
}

function commandFor(event: KeyboardEvent, view: ExhibitView): Command | undefined {
  if (event.defaultPrevented || isChord(event) || view.dialog) return undefined;
  const { tool } = view.preferences;
  if (event.key === 'Escape' && tool !== 'pen') return { chooseTool: 'pen' };
  if (pressesItsTarget(event) || isWithin(event, FIELDS)) return undefined;
  const steer = view.takesPointer && isWithin(event, '.keys') ? steering(event) : undefined;
  const number = buttonFor(event, view);
  const toolHasKey = steer && (tool === 'word' || tool === 'meter');
  return number === undefined || toolHasKey ? steer : { press: { holder: event.code, number } };
}

export function listenToKeys(root: ShadowRoot, exhibit: Exhibit, signal: AbortSignal): void {
  const on = <Name extends keyof WindowEventMap>(
    target: EventTarget,
    name: Name,
    listener: (event: WindowEventMap[Name]) => void,
    capture = false,
  ): void => target.addEventListener(name, listener as EventListener, { signal, capture });

  // A key that the exhibit has used is kept from the page, from its press to its release.
  const used = new Set<string>();
  on(root, 'keydown', (event) => {
    const view = exhibit.shown;
    const command = view && commandFor(event, view);
    if (command) event.preventDefault();
    if (command && !(event.repeat && event.key === ' ')) exhibit.send(command);
    if (learnLegend(event)) exhibit.show({});
    const isTyped = isWithin(event, FIELDS) && !isChord(event) && !/^(Tab|F\d+)$/.test(event.key);
    if (event.defaultPrevented || isTyped || pressesItsTarget(event)) used.add(event.code);
    else used.delete(event.code);
  });
  for (const name of ['keydown', 'keypress', 'keyup'] as const)
    on(root, name, (event) => used.has(event.code) && event.stopPropagation());

  // Releases are heard on the window, since whatever was pressed may have left the page since.
  const release = (command: Command): unknown => exhibit.view?.held.length && exhibit.send(command);
  // macOS reports no other key's release while Command is down.
  on(window, 'keyup', ({ key, code }) => release(key === 'Meta' ? 'letGo' : { release: code }), true);
  for (const name of ['pointerup', 'pointercancel'] as const)
    on(window, name, ({ pointerId }) => release({ release: String(pointerId) }), true);
  on(window, 'blur', () => exhibit.send('letGo'));

  // After any press of a pointer, typing reaches the machine. A finger's press takes the focus later than a mouse's.
  for (const name of ['pointerup', 'click'] as const) {
    const giveFocus = (event: MouseEvent): void => {
      const isKeyboards = event.type === 'click' && event.detail === 0;
      const isField = isWithin(event, FIELDS) && !isWithin(event, '[type=range]');
      if (!isKeyboards && !isField && !isWithin(event, '.paper')) focusGlass(root);
    };
    on(root, name, giveFocus, true);
  }

  for (const name of ['pointerdown', 'keydown'] as const) {
    const endTour = (event: Event): void => {
      const isTab = event instanceof KeyboardEvent && event.key === 'Tab';
      if (!isTab && !isWithin(event, '.tour')) exhibit.send('endTour');
    };
    on(root, name, endTour, true);
  }
}
