// What every part of the x-ray is drawn from, and the few marks that they all use. The drawing is 360 by 300.

import { svg, type SVGTemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import type { OrganKind, View, XRay } from '../../types.ts';
import { spelled } from '../quantities.ts';

export type Place = [x: number, y: number];

export interface Scene {
  view: View;
  xRay: XRay;
  /** Whether words and addresses are written as the machine's manual writes them. */
  showsCodes: boolean;
}

/** One block of the diagram. It is drawn from its own top left corner. */
export interface Block {
  kind: OrganKind;
  name: string;
  left: number;
  top: number;
  width: number;
  height: number;
  readings: number[];
  /** Whether the picture's words set out from here. */
  isSource: boolean;
}

export type Painter = (block: Block, scene: Scene) => SVGTemplateResult;

/** The room between a block's edge and what it holds. */
export const MARGIN = 8;
const LINE_HEIGHT = 12.5;
/** A note of several lines stands in a narrow block, and is set smaller if one has more letters than this. */
const NARROW_LETTERS = 19;

export function clamp(value: number, lowest = 0, highest = 1): number {
  return Math.min(highest, Math.max(lowest, value));
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function spell([x, y]: Place): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

export function through(places: Place[]): string {
  return `M${places.map(spell).join('L')}`;
}

/** A stroke of no length, which its round cap makes a dot. */
export function dot(x: number, y: number): string {
  return `M${spell([x, y])}h0`;
}

/** The far end of the speed dial. */
export const SLOWEST = 1e-5;

/** From the highest bit down. */
export function bitsOf(word: number, count: number): boolean[] {
  return times(count, (index) => ((word >> (count - 1 - index)) & 1) === 1);
}

/** To two figures, so that a count holds still. */
export function roughly(number: number): string {
  return spelled(Number(number.toPrecision(2)));
}

export function percent(share: number): number {
  return share > 0 ? Math.max(1, Math.round(share * 100)) : 0;
}

export function code(number: number, bits: number, { view }: Scene): string {
  const digits = Math.ceil(bits / Math.log2(view.radix));
  return number.toString(view.radix).toUpperCase().padStart(digits, '0');
}

export function note(text: string, [x, y]: Place, anchor: 'start' | 'middle' | 'end' = 'start'): SVGTemplateResult {
  const lines = text.split('\n').map((line, index) => svg`<tspan x=${x} y=${y + index * LINE_HEIGHT}>${line}</tspan>`);
  const isCrowded = lines.length > 1 && text.split('\n').some(({ length }) => length > NARROW_LETTERS);
  return svg`<text class="note ${isCrowded ? 'small' : ''}" text-anchor=${anchor}>${lines}</text>`;
}

export function title({ name }: Block, [x, y]: Place = [MARGIN, 15], anchor = 'start'): SVGTemplateResult {
  return svg`<text class="name" x=${x} y=${y} text-anchor=${anchor}>${say(`xRay-names-${name}`)}</text>`;
}

/** A block's outline and name, with a remark across from the name. */
export function casing(block: Block, remark = ''): SVGTemplateResult {
  return svg`<rect class="casing" width=${block.width} height=${block.height} rx="7" />
    ${title(block)}${note(remark, [block.width - MARGIN, 15], 'end')}`;
}
