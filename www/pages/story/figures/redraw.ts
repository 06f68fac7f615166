// Again, and again: how often is often enough, and how much is too much.

import { slider, type Figures, type Program } from '../figure.ts';

export const RESTING_BOAT: Program = { name: 'redraw.pal', machine: 'dec338' };
/** The boat itself takes about this long to draw. */
const DRAWING_MS = 5;

/** What the switches must say for the boat to come round so many times a second. */
export function restFor(hertz: number): number {
  return Math.round(1000 / hertz - DRAWING_MS);
}

export const redraw: Figures = {
  redraw: {
    program: RESTING_BOAT,
    flickers: true,
    controls: [slider(2, 60, 2)],
    apply: (probe, [hertz = 1]) => probe.setSwitches(restFor(hertz)),
    read: (probe) => probe.pace,
  },

  strings: {
    program: { name: 'strings.pal', machine: 'dec338' },
    flickers: true,
    controls: [slider(4, 224, 20, 4)],
    apply: (probe, [lines]) => probe.setSwitches(lines),
    read: (probe, [lines = 0]) => ({ ...probe.pace, lines }),
  },
};
