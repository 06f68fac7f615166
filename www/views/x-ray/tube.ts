// The tube, seen through its own glass: the gun, the steering round its neck, the beam, and the picture on its face.

import { nothing, svg } from 'lit';
import { say } from '../../locales/index.ts';
import type { Point, Screen } from '../../types.ts';
import { clamp, dot, note, percent, spell, through, title, type Painter, type Place } from './scene.ts';

/** Where the beam's axis runs, and where along it the beam is bent. */
export const AXIS = 62;
export const BEND = 54;
/** How far the steering stands out from the axis. */
export const YOKE = 16;
const NECK = 8;
const GUN = 24;
const FACE_MIDDLE = 133;
const THUMBNAIL_SIDE = 96;
const MOST_RAYS = 28;

/** Half the face's width and height. It is turned a little away, and so is narrower than the real one. */
function halfSize({ face }: Screen): Place {
  const height = face.width > face.height ? 37 : 46;
  return [Math.min(42, (0.86 * height * face.width) / face.height), height];
}

/** Where a place on the glass lies in the tube's block. */
export function onFace(screen: Screen, { x, y }: Point): Place {
  const [across, up] = halfSize(screen);
  const { width, height } = screen.face;
  return [FACE_MIDDLE + across * clamp((2 * x) / width, -1), AXIS - up * clamp((2 * y) / height, -1)];
}

/** The lit stretches of each row: the row, the first point and the last. */
function runsOf(thumbnail: number[]): [row: number, from: number, to: number][] {
  const runs: [number, number, number][] = [];
  for (let index = 0; index < thumbnail.length * 32; index++) {
    if ((((thumbnail[index >> 5] ?? 0) >>> (index & 31)) & 1) === 0) continue;
    const row = Math.floor(index / THUMBNAIL_SIDE);
    const column = index % THUMBNAIL_SIDE;
    const last = runs.at(-1);
    if (last?.[0] === row && last[2] === column - 1) last[2] = column;
    else runs.push([row, column, column]);
  }
  return runs;
}

export const tube: Painter = (block, { view: { screen }, xRay }) => {
  const [across, up] = halfSize(screen);
  const rounding = screen.face.corner_radius / screen.face.width;
  const inThumbnail = (column: number, row: number): Place => [
    FACE_MIDDLE + across * ((2 * column + 1) / THUMBNAIL_SIDE - 1),
    AXIS + up * ((2 * row + 1) / THUMBNAIL_SIDE - 1),
  ];
  const runs = runsOf(xRay.thumbnail);
  const picture = runs.map(([row, from, to]) => through([inThumbnail(from, row), inThumbnail(to, row)]));
  const bend: Place = [BEND, AXIS];
  const everyNth = Math.ceil(runs.length / MOST_RAYS);
  const rays = runs
    .filter((_, index) => index % everyNth === 0)
    .map(([row, from]) => through([bend, inThumbnail(from, row)]));
  const spot = onFace(screen, xRay.beam);
  const beam = through([[GUN, AXIS], bend, spot]);
  const marks = xRay.word?.marks.map((ends) => through(ends.map((end) => onFace(screen, end)))) ?? [];

  // The cone meets the face a little way round its corner.
  const shoulder = FACE_MIDDLE - across + across * rounding * 1.15;
  const reach = up * (1 - rounding * 0.17);
  const flare = (side: number): string[] => [
    spell([BEND + 12, AXIS + side * NECK]),
    spell([BEND + 30, AXIS + side * (NECK + 3)]),
    spell([shoulder - 20, AXIS + side * reach * 0.72]),
    spell([shoulder, AXIS + side * reach]),
  ];
  const [upperNeck, ...upper] = flare(-1);
  const [lowerFace, ...lower] = flare(1).reverse();
  const envelope = `M${upperNeck}C${upper.join(' ')}L${lowerFace}C${lower.join(' ')}H8a${NECK} ${NECK} 0 0 1 0 ${-2 * NECK}z`;
  const yoke = (side: number): unknown =>
    svg`<rect class="solid" x=${BEND - 10} y=${AXIS + side * (YOKE - 3) - 3} width="20" height="6" rx="3" />`;

  const moving = xRay.isLit
    ? svg`<path class="dim" stroke-width="4.5" d=${beam} /><path stroke-width="1.3" d=${beam} />
        <path class="dim" stroke-width="12" d=${dot(...spot)} /><path stroke="#fff" stroke-width="4" d=${dot(...spot)} />`
    : svg`<path class="half" stroke-dasharray="1 3.5" d=${beam} />`;
  const blurred = svg`<path stroke-width="1.3" d="M${GUN} ${AXIS}H${BEND}" /><path class="dim" stroke-width="0.7" d=${rays.join('')} />`;
  return svg`<path class="body" d=${envelope} />
    <rect class="face" x=${FACE_MIDDLE - across} y=${AXIS - up} width=${2 * across} height=${2 * up}
      rx=${2 * across * rounding} ry=${(2 * up * screen.face.corner_radius) / screen.face.height} />
    <path data-hue="glow" class=${xRay.isSlow ? 'half' : ''} stroke-width="1" d=${picture.join('')} />
    <path class="half" stroke-linecap="butt" stroke-width="8" stroke-dasharray="8 2 3 2 3" d="M6 ${AXIS}H${GUN}" />
    ${yoke(-1)}${yoke(1)}
    ${marks.length > 0 ? svg`<path data-hue="word" class="drawn" stroke-width="2.4" d=${marks.join('')} />` : nothing}
    ${xRay.isSlow ? moving : blurred}
    ${title(block, [-8, 93])}${note(say('xRay-lit', { percent: percent(xRay.litShare) }), [-8, 106])}`;
};
