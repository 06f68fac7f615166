// Any machine's block diagram, drawn by the kind of each part.

import { html, svg, type TemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import type { Anatomy, OrganKind, View } from '../../types.ts';
import { colourBuffer, dotBuffer, textBuffer } from './buffers.ts';
import { keys, pen, table } from './hands.ts';
import { comparator, computer, glyph, registers, sweep, word } from './logic.ts';
import type { Block, Painter, Scene } from './scene.ts';
import { absent, drum, memory, stack } from './stores.ts';
import { tube } from './tube.ts';
import { routesOf, travellingAnswer, travellingWord, wire } from './wires.ts';

/** The size of a square of the machines' grid. */
const SQUARE = 5;

/** Each kind of part, with the name of its colour. */
export const KINDS: Record<OrganKind, [paint: Painter, hue: string]> = {
  computer: [computer, 'computer'],
  memory: [memory, 'store'],
  absent: [absent, 'store'],
  drum: [drum, 'store'],
  stack: [stack, 'store'],
  textBuffer: [textBuffer, 'store'],
  dotBuffer: [dotBuffer, 'store'],
  colourBuffer: [colourBuffer, 'store'],
  word: [word, 'word'],
  registers: [registers, 'beam'],
  glyph: [glyph, 'beam'],
  comparator: [comparator, 'beam'],
  sweep: [sweep, 'beam'],
  tube: [tube, 'beam'],
  pen: [pen, 'pen'],
  table: [table, 'pen'],
  keys: [keys, 'pen'],
};

/** In the order in which they are read, from the top left. */
export function inReadingOrder(blocks: Block[]): Block[] {
  const rank = ({ left, top }: Block): number => Math.min(top, 180) * 1000 + left;
  return [...blocks].sort((one, other) => rank(one) - rank(other));
}

export function blocksOf({ organs, wires, readings }: Anatomy): Block[] {
  return organs.map(([kind, name, [left, top, width, height]], index) => ({
    kind,
    name,
    left: left * SQUARE,
    top: top * SQUARE,
    width: width * SQUARE,
    height: height * SQUARE,
    readings: readings[index] ?? [],
    isSource: wires[0]?.[0] === index,
  }));
}

/** It keeps its shape, six wide by five high, even while there is nothing to draw. */
export function xRayDrawing(view: View, showsCodes = false): TemplateResult {
  const { xRay } = view;
  if (!xRay?.anatomy) return html`<svg class="x-ray-drawing" viewBox="-2 -2 364 304" aria-hidden="true"></svg>`;
  const scene: Scene = { view, xRay, showsCodes };
  const blocks = blocksOf(xRay.anatomy);
  const routes = routesOf(xRay.anatomy.wires, blocks);
  const travellers = [travellingWord(routes, scene), travellingAnswer(routes, scene)];
  const paint = (block: Block): unknown => {
    const [painter, hue] = KINDS[block.kind];
    const isReached = travellers.some(({ reached }) => reached === block);
    return svg`<g data-part=${block.name} data-hue=${hue} class=${isReached ? 'reached' : ''}
      transform="translate(${block.left} ${block.top})">${painter(block, scene)}</g>`;
  };
  const names = inReadingOrder(blocks).map(({ name }) => say(`xRay-names-${name}`));
  const label = say('xRay-drawing', { machine: say(`machines-${view.machine}-name`), parts: names.join(', ') });
  return html`<svg class="x-ray-drawing" viewBox="-2 -2 364 304" role="img" aria-label=${label}>
    <g aria-hidden="true">
      ${blocks.map(paint)}${routes.map((route) => wire(route, scene))}${travellers.map(({ mark }) => mark)}
    </g>
  </svg>`;
}
