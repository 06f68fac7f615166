// Gamepads and arcade buttons. A browser tells of no press, so they are looked at in turn, once for the whole page.

import type { Pad } from '../types.ts';

const LOOK_MS = 12;
/** While none is connected. */
const IDLE_LOOK_MS = 200;
/** A stick that has moved by less than this has only trembled. */
const TREMBLE = 0.1;

const listeners = new Set<(pad: Pad) => void>();
const known: Pad[] = [];
let timer: number | undefined;

function connected(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    // The page's policy forbids them.
    return [];
  }
}

function padOf(gamepad: Gamepad | undefined, number: number): Pad {
  const [x = 0, down = 0] = gamepad?.axes ?? [];
  const bits = (gamepad?.buttons ?? []).slice(0, 31).map(({ pressed }, index) => Number(pressed) << index);
  return { number, stick: { x, y: -down }, pressed: bits.reduce((all, bit) => all | bit, 0) };
}

function look(): void {
  const gamepads = connected();
  timer = window.setTimeout(look, gamepads.length > 0 ? LOOK_MS : IDLE_LOOK_MS);
  // One that has been unplugged lets go of everything.
  for (let number = 0; number < Math.max(gamepads.length, known.length); number++) {
    const pad = padOf(gamepads[number], number);
    const before = known[number] ?? padOf(undefined, number);
    const moved = Math.hypot(pad.stick.x - before.stick.x, pad.stick.y - before.stick.y);
    if (pad.pressed === before.pressed && moved < TREMBLE) continue;
    known[number] = pad;
    for (const listener of [...listeners]) listener(pad);
  }
}

/** Tells of each change, until the signal is given. */
export function listenToGamepads(listener: (pad: Pad) => void, signal?: AbortSignal): void {
  if (listeners.size === 0) timer = window.setTimeout(look);
  listeners.add(listener);
  signal?.addEventListener('abort', () => {
    listeners.delete(listener);
    if (listeners.size === 0) clearTimeout(timer);
  });
}

/** The exhibits of the page, with the one that was touched last at the head. */
let exhibits: HTMLElement[] = [];

/** Passes gamepads on to an exhibit while it is, of those in sight, the one that was touched last. */
export function shareGamepads(element: HTMLElement, signal: AbortSignal, listener: (pad: Pad) => void): void {
  const others = (): HTMLElement[] => exhibits.filter((other) => other !== element);
  const isInSight = (exhibit: HTMLElement): boolean => {
    const { top, bottom } = exhibit.getBoundingClientRect();
    return bottom > 0 && top < innerHeight && !exhibit.inert;
  };
  exhibits.push(element);
  element.addEventListener('focusin', () => (exhibits = [element, ...others()]), { signal });
  signal.addEventListener('abort', () => (exhibits = others()));
  listenToGamepads((pad) => exhibits.find(isInSight) === element && listener(pad), signal);
}
