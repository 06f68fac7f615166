// Glass that forgets: steering the beam, and two phosphors.

import { html, type TemplateResult } from 'lit';
import { say } from '../../../locales/index.ts';
import type { Phosphor, Point } from '../../../types.ts';
import { lanes } from '../../../views/meter-card.ts';
import { slider, type Figures } from '../figure.ts';
import type { Probe } from '../probe.ts';

/** The HP's screen is this many points each way. */
const POINTS = 2048;
const FADING: Phosphor[] = ['p7', 'p4'];

function coat(probe: Probe, phosphor: Phosphor | undefined, brightness: number): void {
  probe.send({ adjustTube: { ...probe.view.preferences.tube, phosphor, brightness } });
}

/** Where the last two words of the list send the beam. */
function beamOf(probe: Probe): Point {
  const [x = 0, y = 0] = probe.memory(19, 2).map(({ word }) => word % POINTS);
  return { x, y };
}

/** The tube from the side and a little from the front, so that both pulls show. */
function sideView({ x, y }: Point): TemplateResult {
  const landsX = 262 + 36 * (x / POINTS - 0.5);
  const landsY = 100 - 140 * (y / POINTS - 0.5);
  return html`<svg class="side-view" viewBox="0 0 320 222">
    <path class="bottle" d="M262 12C190 30 160 84 120 84H22a16 16 0 000 32h98c40 0 70 54 142 72" />
    <ellipse class="face" cx="262" cy="100" rx="30" ry="88" />
    <path class="wire" d="M14 94h8l5 3-5 3 5 3-5 3h-8" />
    <path class="pull" d="M96 90h30M96 110h30" />
    <path class="ray" d="M30 100H96Q112 100 126 ${100 + (landsY - 100) * 0.09}L${landsX} ${landsY}" />
    <circle class="landing" cx=${landsX} cy=${landsY} r="4" />
    <text x="32" y="138">${say('figure-steer-gun')}</text>
    <text class="beam" x="111" y="72">${say('figure-steer-pull')}</text>
    <text class="glow" x="262" y="210">${say('figure-steer-glass')}</text>
  </svg>`;
}

export const glass: Figures = {
  steer: {
    program: { name: 'steer.hp1349', machine: 'hp1349' },
    pointer: 'sliders',
    controls: [slider(0, 1, 0.35, 0.02), slider(0, 1, 0.7, 0.02)],
    apply(probe, positions) {
      coat(probe, 'p7', 0.85);
      positions.forEach((position, knob) => probe.turnKnob(knob, position));
    },
    read: (probe) => ({ ...beamOf(probe) }),
    draw: (probe) => sideView(beamOf(probe)),
  },

  fade: {
    program: { name: 'flash.hp1349', machine: 'hp1349' },
    controls: [{ kind: 'choice', count: FADING.length, first: 0 }],
    apply(probe, [choice = 0]) {
      coat(probe, FADING[choice], 0.55);
      probe.prefer({ meter: probe.onGlass(1564, 1024), meterSpan: 'long' });
    },
    read: ({ chart }) => ({ lingers: Number(Boolean(chart?.afterglow.length)) }),
    draw: ({ chart }) => chart && lanes(chart),
  },
};
