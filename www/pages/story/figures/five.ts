// Five answers: the machines beside a person, and a sandbox.

import { html, nothing, svg, type TemplateResult } from 'lit';
import type { MachineId } from '../../../api.d.ts';
import { say } from '../../../locales/index.ts';
import type { Phosphor } from '../../../types.ts';
import { MACHINES } from '../../../views/cabinets/index.ts';
import { slowing, type Figures } from '../figure.ts';
import { SKETCHPAD } from './pen.ts';

/** A box or a picture, in inches, with `y` the height of its foot above the floor. */
interface Shape {
  x: number;
  y: number;
  width: number;
  height: number;
  kind: 'known' | 'guessed' | 'picture';
  isRound?: boolean;
  /** What is written under it. */
  label?: string;
}

const TABLE: Shape = { x: 34, y: 0, width: 56, height: 29, kind: 'guessed' };
const PDP_8E: Shape = { x: 68, y: 29, width: 19, height: 10.5, kind: 'known', label: 'computer' };

/** The known sizes are from the sources in the credits. So are the pictures', but for Saskatchewan's and the HP's. */
const SHAPES: Record<MachineId, Shape[]> = {
  cdc270: [
    { x: 30, y: 0, width: 68.9, height: 64.5, kind: 'known', label: 'console' },
    { x: 102, y: 0, width: 42, height: 57, kind: 'known', label: 'controller' },
    { x: 148, y: 0, width: 48, height: 57, kind: 'known', label: 'drum' },
    { x: 46, y: 38, width: 20, height: 20, kind: 'picture', isRound: true },
  ],
  dec338: [
    TABLE,
    { x: 94, y: 0, width: 44, height: 68, kind: 'guessed', label: 'computer' },
    { x: 44, y: 31, width: 16, height: 16, kind: 'known', isRound: true },
    { x: 47.3, y: 34.3, width: 9.4, height: 9.4, kind: 'picture' },
  ],
  saskatchewan: [
    TABLE,
    PDP_8E,
    { x: 68, y: 39.5, width: 19, height: 7, kind: 'guessed' },
    { x: 42, y: 29, width: 16, height: 13, kind: 'guessed' },
    { x: 44.1, y: 31.5, width: 11.8, height: 8.5, kind: 'picture' },
  ],
  vt8e: [
    TABLE,
    PDP_8E,
    { x: 42, y: 29, width: 19, height: 12, kind: 'guessed' },
    { x: 44, y: 31.5, width: 10.1, height: 7.6, kind: 'picture' },
  ],
  hp1349: [
    TABLE,
    { x: 44, y: 29, width: 17, height: 9, kind: 'guessed' },
    { x: 45.5, y: 31, width: 6.8, height: 5.3, kind: 'picture' },
  ],
};
const FLOOR = 72;
const SANDBOX_PHOSPHORS: Phosphor[] = ['p7', 'p4', 'p31'];

function shapeOf({ x, y, width, height, kind, isRound, label }: Shape): TemplateResult {
  const corner = isRound ? width / 2 : 0.8;
  return svg`<rect class=${kind} x=${x} y=${FLOOR - y - height} width=${width} height=${height} rx=${corner} />
    ${label ? svg`<text x=${x + width / 2} y=${FLOOR - y + 6}>${say(`figure-scale-${label}`)}</text>` : nothing}`;
}

/** The person is 67 inches tall. */
function toScale(machine: MachineId): TemplateResult {
  return html`<div class="to-scale">
    <b>${say(`machines-${machine}-name`)}</b>
    <svg viewBox="0 0 200 80">
      <circle class="person" cx="14" cy="9.3" r="4.3" />
      <path
        class="person"
        d="M10 15h8q4 0 4.5 5l1.2 19q-1 2-2.6 0l-1.6-15V72h-4.5L14 44l-1 28H8.5V24l-1.6 15q-1.6 2-2.6 0l1.2-19Q6 15 10 15z"
      />
      ${SHAPES[machine].map(shapeOf)}
      <path class="floor" d="M0 ${FLOOR}H200" />
    </svg>
  </div>`;
}

function machineAt(index = 0): MachineId {
  return MACHINES[index] ?? 'cdc270';
}

export const five: Figures = {
  scale: {
    controls: [
      { kind: 'choice', count: MACHINES.length, first: 0, label: (index) => say(`machines-${machineAt(index)}-year`) },
    ],
    describe: (index) => say(`figure-scale-reading-${machineAt(index)}`),
    illustrate: (index) => toScale(machineAt(index)),
  },

  sandbox: {
    program: SKETCHPAD,
    pointer: 'pen',
    controls: [slowing(3), { kind: 'choice', count: SANDBOX_PHOSPHORS.length, first: 0 }],
    apply(probe, [decades, choice = 0]) {
      probe.slowBy(decades);
      probe.send({ adjustTube: { ...probe.view.preferences.tube, phosphor: SANDBOX_PHOSPHORS[choice] } });
    },
    read: (probe) => probe.pace,
  },
};
