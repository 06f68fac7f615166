// The visitor's keyboard: which keys become commands, who has the focus, and what the page round the exhibit hears.

import { buttonFor } from '../views/cabinets/index.ts';
import { endsTour, focusGlass, freesFocus, isInField, isOnGlass, pressesItsTarget } from '../views/focus.ts';
import { steering } from '../views/glass.ts';
import { learnLegend } from '../views/key-legends.ts';
import type { ExhibitView } from '../views/model.ts';
import { isChord } from '../views/typing.ts';
import type { Command } from '../types.ts';
import type { Exhibit } from './exhibit.ts';

function commandFor(event: KeyboardEvent, view: ExhibitView): Command | undefined {
  if (event.defaultPrevented || isChord(event) || view.sharing) return undefined;
  const { tool } = view.preferences;
  if (event.key === 'Escape' && tool !== 'pen') return { chooseTool: 'pen' };
  if (pressesItsTarget(event) || isInField(event)) return undefined;
  const steer = view.takesPointer && isOnGlass(event) ? steering(event) : undefined;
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
    const isTyped = isInField(event) && !isChord(event) && !/^(Tab|F\d+)$/.test(event.key);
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

  // A finger's press takes the focus later than a mouse's.
  for (const name of ['pointerup', 'click'] as const)
    on(root, name, (event) => freesFocus(event) && focusGlass(root), true);
  for (const name of ['pointerdown', 'keydown'] as const)
    on(root, name, (event) => endsTour(event) && exhibit.send('endTour'), true);
}
