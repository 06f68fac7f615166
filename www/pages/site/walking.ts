// A gamepad outside an exhibit: its stick goes from link to link, and any of its buttons follows one.

import type { Pad } from '../../types.ts';

/** The bits of a gamepad's cross, and of its other buttons. */
const BACKWARD = (1 << 12) | (1 << 14);
const FORWARD = (1 << 13) | (1 << 15);
const OPEN = 0b11_1111_1111;

let lastStep = 0;

function stepOf({ stick, pressed }: Pad): number {
  if (pressed & BACKWARD) return -1;
  return pressed & FORWARD ? 1 : Math.sign(Math.round(stick.x - stick.y));
}

export function walk(pad: Pad): void {
  const isAtExhibit = document.querySelector('main > afterglow-exhibit') !== null;
  const links = isAtExhibit ? [] : [...document.querySelectorAll<HTMLElement>('main :is(a:not(.open), .back)')];
  const at = links.findIndex((link) => link === document.activeElement);
  const step = stepOf(pad);
  if (pad.pressed & OPEN) (links[at] ?? document.querySelector<HTMLElement>('.doors a'))?.click();
  else if (step !== 0 && step !== lastStep) links.at((at + step) % links.length)?.focus({ focusVisible: true });
  lastStep = step;
}
