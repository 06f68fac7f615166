// The parts that remember: memory, the drum and the push-down list.

import { nothing, svg } from 'lit';
import { say } from '../../locales/index.ts';
import { spelled } from '../quantities.ts';
import { addressText } from '../word-card.ts';
import { bitsOf, casing, code, dot, MARGIN, note, through, times, title } from './scene.ts';
import type { Block, Painter, Place, Scene } from './scene.ts';

const PAGE_TOP = 24;
const TURN = 2 * Math.PI;
const SECTORS = 16;
const CELLS_IN_SECTOR = 10;
/** At full speed the drum is drawn at rest, with the start of its picture in sight. */
const RESTING_TURN = 0.15;
const MOST_PLATES = 5;

/** How far across the page of memory an address lies, if it is on it. */
export function columnOf(address: number | undefined, { width }: Block, { xRay }: Scene): number | undefined {
  const column = (address ?? -1) - xRay.pageAddress;
  if (column < 0 || column >= xRay.page.length) return undefined;
  return MARGIN + ((column + 0.5) * (width - 2 * MARGIN)) / xRay.page.length;
}

function whereabouts({ view, xRay: { word }, showsCodes }: Scene): string {
  if (!word) return say('xRay-columns');
  const address = showsCodes ? addressText(word.address, view) : spelled(word.address);
  return say('xRay-address', { address });
}

export const memory: Painter = (block, scene) => {
  const { page, pageAddress, wordBits, word, address, isSlow } = scene.xRay;
  const tall = block.height - PAGE_TOP - 9;
  const pitch = tall / wordBits;
  const dots = (isSet: boolean, isFollowed: boolean): string =>
    page
      .flatMap((value, column) => {
        if ((pageAddress + column === word?.address) !== isFollowed) return [];
        const x = columnOf(pageAddress + column, block, scene) ?? 0;
        return bitsOf(value, wordBits).map((bit, row) => (bit === isSet ? dot(x, PAGE_TOP + (row + 0.5) * pitch) : ''));
      })
      .join('');
  const followed = columnOf(word?.address, block, scene);
  const fetching = isSlow && !scene.view.preferences.isCalm ? columnOf(address, block, scene) : undefined;
  return svg`${casing(block, whereabouts(scene))}
    <path class="dim" stroke-width=${pitch * 0.4} d=${dots(false, false)} />
    <path stroke-width=${pitch * 0.74} d=${dots(true, false)} />
    ${fetching === undefined ? nothing : svg`<path class="solid" d="M${fetching} ${PAGE_TOP + tall + 2}l3 4h-6z" />`}
    ${
      followed === undefined
        ? nothing
        : svg`<g data-hue="word">
            <rect class="chosen" x=${followed - 3.6} y=${PAGE_TOP - 2} width="7.2" height=${tall + 4} rx="3.6" />
            <path class="dim" stroke-width=${pitch * 0.4} d=${dots(false, true)} />
            <path stroke-width=${pitch * 0.74} d=${dots(true, true)} />
          </g>`
    }`;
};

export const absent: Painter = (block) =>
  svg`<rect class="dim" stroke-dasharray="3 5" width=${block.width} height=${block.height} rx="7" />
    ${title(block, [block.width / 2, block.height / 2 + 4], 'middle')}`;

export const drum: Painter = (block, { xRay }) => {
  const [position = 0, bandBytes = 1, playing = 0, ...sectors] = block.readings;
  const bands = sectors.length / SECTORS;
  const turned = xRay.isSlow ? position / bandBytes : RESTING_TURN;
  const middle = block.width / 2;
  const across = 88;
  const deep = 10;
  const top = 32;
  const bottom = block.height - deep - 5;
  const pitch = (bottom - top - 4) / bands;
  const heightOf = (band: number): number => top + 2 + (band + 0.5) * pitch;
  /** A place on the drum, given as a share of a turn from its index. The heads are at the front. */
  const at = (share: number, y: number, radius = 1): Place => {
    const angle = (share - turned) * TURN;
    return [middle + across * radius * Math.sin(angle), y + deep * radius * Math.cos(angle)];
  };
  const isInFront = (share: number): boolean => Math.cos((share - turned) * TURN) > 0.05;
  const cells = SECTORS * CELLS_IN_SECTOR;
  const written = (band: number): number[] =>
    times(cells, (cell) => cell)
      .filter(
        (cell) => ((sectors[band * SECTORS + Math.floor(cell / CELLS_IN_SECTOR)] ?? 0) >> (cell % CELLS_IN_SECTOR)) & 1,
      )
      .map((cell) => (cell + 0.5) / cells);
  const ticks = (band: number): string =>
    written(band)
      .filter(isInFront)
      .map((share) => through([at(share, heightOf(band) - 1.5), at(share, heightOf(band) + 1.5)]))
      .join('');
  const arc = (y: number): string => `M${middle - across} ${y}a${across} ${deep} 0 0 0 ${2 * across} 0`;
  const starts = times(SECTORS, (sector) => sector / SECTORS);
  const seams = starts.filter(isInFront).map((share) => through([at(share, top), at(share, bottom)]));
  const spokes = starts.map((share) => through([at(share, top, 0.12), at(share, top)]));
  const head = (band: number): unknown =>
    svg`<rect class=${band === playing ? 'solid' : 'head'} x=${middle - 6} y=${heightOf(band) + deep - 2.4} width="12" height="4.8" rx="1.5" />`;
  const remark = xRay.isSlow
    ? say('xRay-sector', { sector: Math.floor(turned * SECTORS) })
    : say('xRay-turns', { count: Math.round(xRay.wordsPerSecond / bandBytes) });
  return svg`${casing(block, remark)}
    <path class="body" d="${arc(bottom)}V${top}H${middle - across}z" />
    <ellipse class="lid" cx=${middle} cy=${top} rx=${across} ry=${deep} />
    <path class="dim" stroke-width="0.7" d=${[...seams, ...spokes].join('')} />
    <path stroke-width="2" d=${written(playing)
      .map((share) => dot(...at(share, top, 0.86)))
      .join('')} />
    ${times(bands, (band) => svg`<path class="dimmer" stroke-width="4.4" d=${arc(heightOf(band))} />`)}
    ${times(bands, (band) => svg`<path class=${band === playing ? '' : 'half'} stroke-width="1.8" d=${ticks(band)} />`)}
    <g data-hue="word">
      <path class="half" stroke-width="1.5" d="M${middle} ${heightOf(0) + deep}V${block.height}" />${times(bands, head)}
    </g>`;
};

export const stack: Painter = (block, scene) => {
  const [depth = 0, pointer = 0] = block.readings;
  const plate = (index: number): unknown =>
    svg`<rect class=${index < depth ? 'solid' : 'vacant'} x=${MARGIN} y=${block.height - 12 - index * 6.4} width="30" height="4.6" rx="2" />`;
  const words = say('xRay-depth', { depth }) + (scene.showsCodes ? `\n${code(pointer, 12, scene)}` : '');
  return svg`${casing(block)}${times(MOST_PLATES, plate)}${note(words, [45, scene.showsCodes ? 36 : 42])}`;
};
