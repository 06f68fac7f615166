// A raster machine's line buffers, which fill from memory just ahead of the beam.

import { nothing, svg, type SVGTemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import { bitsOf, casing, MARGIN, note, roughly, times, type Block, type Painter, type Scene } from './scene.ts';

const ROW_TOPS = [22, 39] as const;
const ROW_HEIGHT = 14;
const LETTERS_IN_ROW = 32;
const WORDS_IN_LINE = 16;
const DOTS_IN_WORD = 12;
/** The room for "filling" and "showing". */
const LABEL_WIDTH = 44;
/** Saskatchewan's colour codes. The last means that the colour before it runs on. */
const COLOURS = ['#3a3a3a', '#5b7cff', '#5fd35f', '#55d6d6', '#ff5f56', '#e46be4', '#f0e05a'];
const BLACK = 0;
const RUN_ON = 7;

export function colourOf(code: number): string {
  return COLOURS[code] ?? '#fff';
}

/** A glimpse at full speed shows the buffer full, and no beam. */
function contentOf({ readings }: Block, { xRay }: Scene): { arrived: number; underBeam: number; words: number[] } {
  const [arrived = 0, underBeam = -1, ...words] = readings;
  return xRay.isSlow ? { arrived, underBeam, words } : { arrived: words.length, underBeam: -1, words };
}

function cursor(x: number, y: number, width: number, height = ROW_HEIGHT): SVGTemplateResult {
  return svg`<rect data-hue="beam" class="chosen" x=${x - 0.5} y=${y - 1} width=${width + 1} height=${height + 2} rx="2" />`;
}

function refills(words: number, { xRay }: Scene): string {
  return say('xRay-refills', { count: roughly(xRay.wordsPerSecond / words) });
}

function halves(): SVGTemplateResult {
  return svg`${note(say('xRay-filling'), [MARGIN, ROW_TOPS[0] + 10.5])}${note(say('xRay-showing'), [MARGIN, ROW_TOPS[1] + 10.5])}`;
}

export const textBuffer: Painter = (block, scene) => {
  const { arrived, underBeam, words } = contentOf(block, scene);
  const pitch = (block.width - 2 * MARGIN) / LETTERS_IN_ROW;
  const firstTop = words.length > LETTERS_IN_ROW ? ROW_TOPS[0] : 30;
  const cell = (ascii: number, column: number): SVGTemplateResult => {
    const x = MARGIN + (column % LETTERS_IN_ROW) * pitch;
    const y = column < LETTERS_IN_ROW ? firstTop : ROW_TOPS[1];
    const letter = ascii > 0 && column < arrived ? String.fromCharCode(ascii) : '';
    return svg`<rect class=${letter ? 'filled' : 'vacant'} x=${x} y=${y} width=${pitch - 1} height=${ROW_HEIGHT} rx="1.5" />
      <text class="letter" x=${x + (pitch - 1) / 2} y=${y + 10.7}>${letter}</text>
      ${column === underBeam ? cursor(x, y, pitch - 1) : nothing}`;
  };
  return svg`${casing(block, say('xRay-row', { count: words.length }))}${words.map(cell)}`;
};

export const dotBuffer: Painter = (block, scene) => {
  const { arrived, underBeam, words } = contentOf(block, scene);
  const half = words.length / 2;
  const left = MARGIN + LABEL_WIDTH;
  const pitch = (block.width - MARGIN - left) / WORDS_IN_LINE;
  const dotWidth = (pitch - 1) / DOTS_IN_WORD;
  const cell = (word: number, index: number): SVGTemplateResult => {
    const x = left + (index % WORDS_IN_LINE) * pitch;
    const y = ROW_TOPS[index < half ? 0 : 1] + Math.floor((index % half) / WORDS_IN_LINE) * 7.5;
    const isHere = index >= half || index < arrived;
    const dots = bitsOf(isHere ? word : 0, DOTS_IN_WORD).map((isSet, place) =>
      isSet ? `M${x + place * dotWidth} ${y}h${dotWidth}v6.5h${-dotWidth}z` : '',
    );
    return svg`<rect class=${isHere ? 'filled' : 'vacant'} x=${x} y=${y} width=${pitch - 1} height="6.5" />
      <path class="solid" d=${dots.join('')} />
      ${underBeam >= 0 && index === half + underBeam ? cursor(x, y, pitch - 1, 6.5) : nothing}`;
  };
  return svg`${casing(block, scene.xRay.isSlow ? say('xRay-twoLines') : refills(half, scene))}${halves()}${words.map(cell)}`;
};

export const colourBuffer: Painter = (block, scene) => {
  const { arrived, underBeam, words } = contentOf(block, scene);
  const left = MARGIN + LABEL_WIDTH;
  const pitch = (block.width - MARGIN - left) / WORDS_IN_LINE;
  const codeOf = (index: number): number => (words[index] ?? 0) >> 9;
  const isUsed = (index: number): boolean => codeOf(index) !== BLACK;
  const cell = (index: number): SVGTemplateResult => {
    const x = left + (index % WORDS_IN_LINE) * pitch;
    const y = ROW_TOPS[index < WORDS_IN_LINE ? 0 : 1];
    const isHere = index >= WORDS_IN_LINE || index < arrived;
    const runsOn = codeOf(index) === RUN_ON;
    const middle = x + pitch / 2 - 0.5;
    const mark = runsOn ? `M${middle - pitch} ${y + 7}h${pitch}` : `M${middle} ${y + 7}h0`;
    const colour = colourOf(codeOf(runsOn ? index - 1 : index));
    return svg`<rect class=${isHere ? 'filled' : 'vacant'} x=${x} y=${y} width=${pitch - 1} height=${ROW_HEIGHT} rx="2" />
      ${isHere && isUsed(index) ? svg`<path stroke=${colour} stroke-width="7" d=${mark} />` : nothing}
      ${underBeam >= 0 && index === WORDS_IN_LINE + underBeam ? cursor(x, y, pitch - 1) : nothing}`;
  };
  const used = times(WORDS_IN_LINE, (index) => isUsed(WORDS_IN_LINE + index)).filter(Boolean).length;
  const remark = scene.xRay.isSlow ? say('xRay-used', { used, room: WORDS_IN_LINE }) : refills(WORDS_IN_LINE, scene);
  return svg`${casing(block, remark)}${halves()}${times(words.length, cell)}`;
};
