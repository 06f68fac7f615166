// The parts that work on a word: the computer, the word's own register, and whatever turns it into a place or a dot.

import { nothing, svg, type SVGTemplateResult } from 'lit';
import { lookUp, say } from '../../locales/index.ts';
import type { Field } from '../../types.ts';
import { spelled } from '../quantities.ts';
import { colourOf } from './buffers.ts';
import { bitsOf, casing, clamp, code, dot, MARGIN, note, percent, roughly, times } from './scene.ts';
import type { Block, Painter, Scene } from './scene.ts';

const LAMPS = 12;
/** About how wide a letter of a field's name is. */
const LETTER_WIDTH = 4.4;
const GLYPH_DOTS = 5;

export const computer: Painter = (block, { xRay }) => {
  const inner = block.width - 2 * MARGIN;
  const across = (index: number): number => MARGIN + 6 + (index * (inner - 12)) / (LAMPS - 1);
  const lamps = (isLit: boolean): string =>
    times(2, (row) =>
      bitsOf(block.readings[row] ?? 0, LAMPS).map((bit, index) =>
        bit === isLit ? dot(across(index), 29 + row * 8) : '',
      ),
    )
      .flat()
      .join('');
  const isEmulated = block.readings.length > 0;
  const hostsWork = block.isSource ? 'xRay-sendsAll' : 'xRay-onlyChanges';
  const load = svg`<path stroke-width="3" d="M${MARGIN + 1.5} 59h${inner - 3}" />
    <path data-hue="word" stroke-width="3" d="M${MARGIN + 1.5} 59h${(inner - 3) * xRay.stolenShare}" />`;
  return svg`${casing(block)}
    <rect class="lid" x=${MARGIN} y="22" width=${inner} height="30" rx="3" />
    <path class="dim" stroke-width="3.6" d=${lamps(false)} />
    <path stroke-width="4.2" d=${lamps(true)} />
    <path class="half" stroke-width="2.6" d=${times(LAMPS, (index) => `M${across(index)} 44.5v3`).join('')} />
    ${isEmulated ? load : nothing}
    ${note(isEmulated ? say('xRay-lends', { percent: percent(xRay.stolenShare) }) : say(hostsWork), [MARGIN, isEmulated ? 74 : 71])}`;
};

function bitCells(block: Block, fields: Field[]): SVGTemplateResult[] {
  const isLow = block.height < 50;
  const top = isLow ? 20 : 23;
  const height = isLow ? 11 : 18;
  const gap = fields.length > 3 ? 2.5 : 4;
  const bits = fields.reduce((sum, field) => sum + field.bits, 0);
  const pitch = (block.width - 2 * MARGIN - gap * (fields.length - 1)) / bits;
  let next = MARGIN;
  return fields.map((field) => {
    const left = next;
    const width = field.bits * pitch;
    next += width + gap;
    const cell = (isSet: boolean, index: number): SVGTemplateResult =>
      svg`<rect class=${isSet ? 'solid' : 'filled'} x=${left + index * pitch} y=${top} width=${pitch * 0.86} height=${height} rx="1.6" />
        ${pitch > 9 && !isLow ? svg`<text class=${isSet ? 'letter inked' : 'letter'} x=${left + (index + 0.43) * pitch} y=${top + 12.6}>${Number(isSet)}</text>` : nothing}`;
    const name = lookUp('word-fields', field.name);
    const label = name.length * LETTER_WIDTH < width + gap + 2 ? name : '';
    return svg`${bitsOf(field.value, field.bits).map(cell)}
      <text class="note small" text-anchor="middle" x=${left + width / 2} y=${top + height + (isLow ? 9.5 : 12)}>${label}</text>`;
  });
}

function wordRate(block: Block, { xRay }: Scene): SVGTemplateResult {
  const count = roughly(xRay.wordsPerSecond);
  if (block.width < 150) {
    return svg`<text x=${MARGIN} y=${block.height / 2 + 12}><tspan class="count small">${count}</tspan><tspan class="note" dx="3">${say('xRay-aSecond')}</tspan></text>`;
  }
  return svg`<text x=${MARGIN} y="46"><tspan class="count">${count}</tspan><tspan class="note" dx="5">${say('xRay-wordsASecond')}</tspan></text>`;
}

export const word: Painter = (block, scene) => {
  const words = scene.xRay.word?.reading.words ?? [];
  if (words.length === 0) return svg`${casing(block)}${wordRate(block, scene)}`;
  const valueOf = (fields: Field[]): number => fields.reduce((high, { bits, value }) => (high << bits) | value, 0);
  const codes = words.map((fields) => code(valueOf(fields), scene.xRay.wordBits, scene));
  const remark = scene.showsCodes ? codes.slice(0, block.width < 150 ? 1 : 2).join(' ') : '';
  return svg`${casing(block, remark)}${bitCells(block, words.flat())}`;
};

export const registers: Painter = (block, scene) => {
  const [x = 0, y = 0, lowest = 0, highest = 1] = block.readings;
  const { isSlow } = scene.xRay;
  const length = block.width - 2 * MARGIN - 6;
  const gauge = (name: string, value: number, top: number): SVGTemplateResult => {
    const along = MARGIN + 3 + length * clamp((value - lowest) / (highest - lowest));
    const plain = spelled(value).replace('-', '−');
    const reading = scene.showsCodes ? (value < 0 ? '−' : '') + code(Math.abs(value), 12, scene) : plain;
    const marks = times(9, (index) => `M${MARGIN + 3 + (index * length) / 8} ${top + 9}v6`);
    const range = say('xRay-places', { count: spelled(highest - lowest + 1) });
    return svg`${note(say(name), [MARGIN, top])}
      <text class=${isSlow ? 'count small' : 'note'} text-anchor="end" x=${block.width - MARGIN} y=${top}>${isSlow ? reading : range}</text>
      <path class="dim" d=${marks.join('')} />
      <path class=${isSlow ? 'dim' : 'half'} stroke-width="3" d="M${MARGIN + 3} ${top + 12}h${length}" />
      ${isSlow ? svg`<path stroke-width="3" d="M${MARGIN + 3} ${top + 12}H${along}" /><path stroke-width="9" d=${dot(along, top + 12)} />` : nothing}`;
  };
  return svg`${casing(block)}${gauge('xRay-across', x, 40)}${gauge('xRay-up', y, 78)}`;
};

export const glyph: Painter = (block, { xRay }) => {
  const [underBeam = -1, ...lines] = block.readings;
  const pitch = 5.6;
  const left = block.width - MARGIN - GLYPH_DOTS * pitch;
  const top = (block.height - lines.length * pitch) / 2;
  const dots = (isSet: boolean): string =>
    lines
      .flatMap((line, row) =>
        bitsOf(line, GLYPH_DOTS).map((bit, column) =>
          bit === isSet ? dot(left + (column + 0.5) * pitch, top + (row + 0.5) * pitch) : '',
        ),
      )
      .join('');
  const band = svg`<rect class="chosen" x=${left - 2} y=${top + underBeam * pitch} width=${GLYPH_DOTS * pitch + 4} height=${pitch} rx="3" />`;
  return svg`${casing(block)}${note(say('xRay-glyph'), [MARGIN, 32])}
    ${xRay.isSlow && underBeam >= 0 ? band : nothing}
    <path class="dim" stroke-width="2" d=${dots(false)} /><path stroke-width="4.4" d=${dots(true)} />`;
};

export const comparator: Painter = (block, { xRay }) => {
  const [counter = 0, points = 1, x = 0, colour = 0] = block.readings;
  const length = block.width - 2 * MARGIN - 4;
  const along = (point: number): number => MARGIN + 2 + length * clamp(point / points);
  const wait = xRay.isSlow ? say('xRay-waitsFor', { x }) : say('xRay-counts', { points });
  return svg`${casing(block)}${note(wait, [MARGIN, 47])}
    <path class="dim" stroke-width="3" d="M${along(0)} 28h${length}" />
    <path class=${xRay.isSlow ? '' : 'half'} stroke-width="3" d="M${along(0)} 28H${along(xRay.isSlow ? counter : points)}" />
    ${xRay.isSlow ? svg`<path stroke=${colourOf(colour)} stroke-width="3.5" d="M${along(x)} 23v10" />` : nothing}`;
};

export const sweep: Painter = (block, { xRay }) => {
  const [x = 0, , points = 1] = block.readings;
  const left = block.width - 38;
  const tooth = 10;
  const share = clamp(x / points);
  return svg`${casing(block)}
    <path class="half" stroke-width="1.2" d="M${left} 22${`l${tooth} -14v14`.repeat(3)}" />
    ${xRay.isSlow ? svg`<path stroke-width="4.5" d=${dot(left + tooth * (1 + share), 22 - 14 * share)} />` : nothing}`;
};
