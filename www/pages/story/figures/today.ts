// The last lines, and your screen: a line against its staircase, and a modern screen close up.

import { html, type TemplateResult } from 'lit';
import type { Point } from '../../../types.ts';
import { spelled } from '../../../views/quantities.ts';
import { slider, type Figures } from '../figure.ts';
import type { Probe } from '../probe.ts';
import { gridLines, staircase } from './parts.ts';
import { inDollars, priceOf } from './price.ts';

/** An HP word with this bit set is a jump, and ends the picture. */
const JUMP = 0x8000;
const POINTS = 2048;
const COARSE = { across: 32, down: 24 };

/** The ends of the line, and how many words it takes, from the HP's memory. */
function needle(probe: Probe): { from: Point; to: Point; words: number } {
  const rows = probe.memory(0, 16);
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = rows.map(({ word }) => word % POINTS);
  return { from: { x: x0, y: y0 }, to: { x: x1, y: y1 }, words: rows.findIndex(({ word }) => word >= JUMP) };
}

function onSquares({ from, to }: { from: Point; to: Point }): TemplateResult {
  const coarse = ({ x, y }: Point): Point => ({ x: (x / POINTS) * COARSE.across, y: (1 - y / POINTS) * COARSE.down });
  return html`<svg class="squares" viewBox="0 0 ${COARSE.across} ${COARSE.down}">
    <path class="lit" d=${staircase(coarse(from), coarse(to))} />
    <path class="grid" d=${gridLines(COARSE.across, COARSE.down)} />
  </svg>`;
}

/** The boat's outlines, on a grid of 128 squares each way. */
const OUTLINES = ['21,87 106,87 91,104 36,104 21,87', '62,87 62,17 101,78 62,78', '57,78 27,78 57,28 57,78'].map(
  (outline) => outline.split(' ').map((corner) => corner.split(',').map(Number)),
);
const GRID = 128;
const MASTHEAD = { x: 62.5, y: 20.5 };
const MOST_MAGNIFIED = 16;
const BITS_FOR_COLOUR = 24;

const BOAT_SQUARES = OUTLINES.flatMap((corners) =>
  corners.slice(1).map(([x = 0, y = 0], index) => {
    const [fromX = 0, fromY = 0] = corners[index] ?? [];
    return staircase({ x: fromX, y: fromY }, { x, y });
  }),
).join('');

function magnified(closeness = 0): TemplateResult {
  const side = GRID / MOST_MAGNIFIED ** closeness;
  const share = 1 - side / GRID;
  // From afar the eye mixes the three lamps, so their own colours come in only as they grow.
  const lamps = Math.min(1, Math.max(0, 2.5 * closeness - 0.8));
  return html`<svg class="lamps" viewBox="${MASTHEAD.x * share} ${MASTHEAD.y * share} ${side} ${side}">
    <pattern id="three-lamps" width="1" height="1" patternUnits="userSpaceOnUse">
      <rect x="0.04" y="0.05" width="0.26" height="0.9" rx="0.08" fill="#ff3b30" />
      <rect x="0.37" y="0.05" width="0.26" height="0.9" rx="0.08" fill="#2ee65a" />
      <rect x="0.7" y="0.05" width="0.26" height="0.9" rx="0.08" fill="#3b6bff" />
    </pattern>
    <rect width=${GRID} height=${GRID} fill="url(#three-lamps)" opacity=${0.14 * lamps} />
    <path d=${BOAT_SQUARES} fill="#fff" opacity=${1 - lamps} />
    <path d=${BOAT_SQUARES} fill="url(#three-lamps)" opacity=${lamps} />
  </svg>`;
}

export const today: Figures = {
  needle: {
    program: { name: 'needle.hp1349', machine: 'hp1349' },
    controls: [slider(0, 90, 12)],
    apply: (probe, [degrees = 0]) => probe.turnKnob(0, degrees / 90),
    read(probe) {
      const { from, to, words } = needle(probe);
      return { words, squares: spelled(Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) + 1) };
    },
    draw: (probe) => onSquares(needle(probe)),
  },

  yours: {
    controls: [slider(0, 1, 0, 0.01)],
    describe() {
      const squares = screen.width * screen.height * devicePixelRatio ** 2;
      const millions = spelled(squares / 1e6, { maximumSignificantDigits: 2 });
      return { millions, price: inDollars(priceOf(squares * BITS_FOR_COLOUR, 1965)) };
    },
    illustrate: (closeness) => magnified(closeness),
  },
};
