// A pen that only sees: its flashes, picking, and the tracking cross.

import { html, type TemplateResult } from 'lit';
import { say } from '../../../locales/index.ts';
import { range } from '../../../views/controls/machine-controls.ts';
import { countFlashes, flashLane } from '../../../views/meter-card.ts';
import type { Figures, Program } from '../figure.ts';
import type { Probe } from '../probe.ts';
import { RESTING_BOAT, restFor } from './redraw.ts';

export const SKETCHPAD: Program = { name: 'dec338/sketchpad', machine: 'dec338' };

const PEN_PLACES: [x: number, y: number][] = [
  [500, 600],
  [800, 800],
];

/** The shapes of shapes.pal: where each one's words are, and a place on its outline. */
const SHAPES = [
  { first: 257, count: 13, touch: '280 580' },
  { first: 270, count: 11, touch: '740 580' },
  { first: 281, count: 13, touch: '607 195' },
];
/** Where it leaves the address of the word that the pen saw. */
const HIT = 16;

function hitOf(probe: Probe): number {
  return probe.memory(HIT, 1)[0]?.word ?? 0;
}

function shapeRows(hit: number): TemplateResult[] {
  return SHAPES.map(
    ({ first, count }, index) =>
      html`<div class="shape-row">
        <span>${say(`figure-pick-choice-${index}`)}</span>
        ${range(count, first).map((address) => html`<i class=${address === hit ? 'hit' : ''}>${address - 256}</i>`)}
      </div>`,
  );
}

export const pen: Figures = {
  glimpse: {
    program: RESTING_BOAT,
    controls: [{ kind: 'choice', count: PEN_PLACES.length, first: 0 }],
    apply(probe, [choice = 0]) {
      const [x, y] = PEN_PLACES[choice] ?? [0, 0];
      probe.setSwitches(restFor(40));
      probe.prefer({ meter: probe.onGlass(x, y) });
    },
    read: ({ chart }) => ({ count: chart ? countFlashes(chart) : 0 }),
    draw: ({ chart }) => chart && flashLane(chart),
  },

  pick: {
    program: { name: 'shapes.pal', machine: 'dec338' },
    pointer: 'pen',
    controls: [{ kind: 'choice', count: SHAPES.length }],
    apply(probe, [choice = 0]) {
      const shape = SHAPES[choice];
      if (shape) probe.element.input(`0 pen ${shape.touch}\n100ms pen off`);
    },
    read(probe) {
      const hit = hitOf(probe);
      const shape = SHAPES.findLastIndex(({ first }) => hit >= first);
      return shape < 0 ? say('figure-pick-waiting') : { word: hit - 256, shape: say(`figure-pick-choice-${shape}`) };
    },
    draw: (probe) => shapeRows(hitOf(probe)),
  },

  cross: {
    program: SKETCHPAD,
    pointer: 'pen',
    controls: [{ kind: 'toggle', isOn: (probe) => probe.view.isTouring }],
    apply: (probe, [tours]) => probe.send(tours ? 'startTour' : 'endTour'),
    read: ({ view: { cursor } }) => ({ pen: !cursor?.isDown ? 'lifted' : cursor.seesLight ? 'sees' : 'blind' }),
  },
};
