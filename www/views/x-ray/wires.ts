// The paths between the blocks, and what travels along them. All of it moves by the machine's own time and count.

import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Flow, Wire } from '../../types.ts';
import { bitsOf, clamp, dot, SLOWEST, spell, through, type Block, type Place, type Scene } from './scene.ts';
import { columnOf } from './stores.ts';
import { AXIS, BEND, onFace, YOKE } from './tube.ts';

export interface Route {
  from: Block;
  to: Block;
  flow: Flow;
  places: Place[];
}

/** Something on its way, and the block that it has last reached. */
export interface Traveller {
  mark: SVGTemplateResult | typeof nothing;
  reached?: Block;
}

const HUES: Partial<Record<Flow, string>> = { words: 'word', steering: 'beam', answer: 'pen' };
/** The beads on a wire move this far for each word at the slowest speed, and less in proportion as it rises. */
const BEAD_STEP = 3;
const BEAD_PITCH = 6;
const RESTING_PLACE = 0.45;

/** The middle of the stretch that two spans share, if they share any. */
function shared(start: number, length: number, otherStart: number, otherLength: number): number | undefined {
  const first = Math.max(start, otherStart);
  const last = Math.min(start + length, otherStart + otherLength);
  return first < last ? (first + last) / 2 : undefined;
}

/** Dots go to a tube's gun, and steering to its neck. */
function toTube(from: Block, flow: Flow, { left, top }: Block): Place[] {
  const right = from.left + from.width;
  if (flow !== 'steering')
    return [
      [right, top + AXIS],
      [left, top + AXIS],
    ];
  const yoke: Place = [left + BEND, top + AXIS - YOKE];
  if (right > yoke[0]) return [[yoke[0], from.top + from.height], yoke];
  return [[right, from.top + 15], [yoke[0], from.top + 15], yoke];
}

function straight(from: Block, to: Block): Place[] {
  const x = shared(from.left, from.width, to.left, to.width);
  if (x !== undefined) {
    return from.top < to.top
      ? [
          [x, from.top + from.height],
          [x, to.top],
        ]
      : [
          [x, from.top],
          [x, to.top + to.height],
        ];
  }
  const y = shared(from.top, from.height, to.top, to.height) ?? from.top;
  return from.left < to.left
    ? [
        [from.left + from.width, y],
        [to.left, y],
      ]
    : [
        [from.left, y],
        [to.left + to.width, y],
      ];
}

export function routesOf(wires: Wire[], blocks: Block[]): Route[] {
  return wires.flatMap(([start, flow, end]) => {
    const from = blocks[start];
    const to = blocks[end];
    if (!from || !to) return [];
    return [{ from, to, flow, places: to.kind === 'tube' ? toTube(from, flow, to) : straight(from, to) }];
  });
}

export function wire({ from, flow, places }: Route, { view, xRay }: Scene): SVGTemplateResult {
  const [[beforeX, beforeY] = [0, 0], [x, y] = [0, 0]] = places.slice(-2);
  const angle = (Math.atan2(y - beforeY, x - beforeX) * 180) / Math.PI;
  const { speed, isCalm } = view.preferences;
  const moved = isCalm ? 0 : ((xRay.fetched * BEAD_STEP * SLOWEST) / speed) % BEAD_PITCH;
  const isBusy = flow === 'words' || flow === 'steering';
  const beads = svg`<path stroke-width="3" stroke-dasharray="0 ${BEAD_PITCH}" stroke-dashoffset=${-moved} d=${through(places)} />`;
  return svg`<g data-hue=${HUES[flow] ?? (from.kind === 'computer' ? 'computer' : 'store')}>
    <path class=${isBusy ? 'dim' : 'half'} stroke-width="1.5" d=${through(places)} />${isBusy ? beads : nothing}
    <path class="solid" transform="translate(${spell([x, y])}) rotate(${angle})" d="M0.5 0l-6.5 -4v8z" />
  </g>`;
}

/** The place that lies a share of the way along a line with corners. */
function along(places: Place[], share: number): Place {
  const legs = places.slice(1).map(([x, y], index) => {
    const [fromX, fromY] = places[index] ?? [x, y];
    return { fromX, fromY, dx: x - fromX, dy: y - fromY, length: Math.hypot(x - fromX, y - fromY) };
  });
  let left = share * legs.reduce((sum, { length }) => sum + length, 0);
  for (const { fromX, fromY, dx, dy, length } of legs) {
    if (left < length) return [fromX + (dx * left) / length, fromY + (dy * left) / length];
    left -= length;
  }
  return places.at(-1) ?? [0, 0];
}

function eased(share: number): number {
  return share * share * (3 - 2 * share);
}

function spark(at: Place, hue: string): SVGTemplateResult {
  return svg`<g data-hue=${hue}><path class="dim" stroke-width="15" d=${dot(...at)} /><path stroke-width="7" d=${dot(...at)} /></g>`;
}

/** The rest of a wire, from where a word waits on it. */
function restOn({ places }: Route): Place[] {
  return [along(places, RESTING_PLACE), ...places.slice(1)];
}

/** The word itself: a small capsule with its bits in it. */
function capsule(at: Place, bits: boolean[], size: number): SVGTemplateResult {
  const half = bits.length * 1.6;
  const dots = (isSet: boolean): string =>
    bits.map((bit, index) => (bit === isSet ? dot((index + 0.5) * 3.2 - half, 0) : '')).join('');
  return svg`<g class="capsule" data-hue="word" transform="translate(${spell(at)}) scale(${size})">
    <path class="dim" stroke-width="19" d="M${-half} 0H${half}" /><path stroke-width="11" d="M${-half} 0H${half}" />
    <path class="inked" stroke-width="2.8" d=${dots(true)} /><path class="inked half" stroke-width="1.2" d=${dots(false)} />
  </g>`;
}

/** The followed word. It takes one beat for each wire, one to cross the tube, and rests for one on the glass. */
export function travellingWord(routes: Route[], scene: Scene): Traveller {
  const { word, journey } = scene.xRay;
  const way = routes.slice(0, routes.findIndex(({ to }) => to.kind === 'tube') + 1);
  const store = way[0]?.from;
  const tube = way.at(-1)?.to;
  if (!word || !store || !tube) return { mark: nothing };
  if (scene.view.preferences.isCalm) return { mark: nothing, reached: tube };

  const beats = journey * (way.length + 2);
  const beat = Math.floor(beats);
  const share = eased(clamp((beats - beat) * 1.25));
  const column = store.kind === 'memory' ? columnOf(word.address, store, scene) : undefined;
  const origin: Place = [store.left + (column ?? store.width / 2), store.top + store.height * 0.6];
  // It rests on each wire, and shrinks to pass through a block, so that it hides little.
  const before = way[beat - 1];
  const route = way[beat];
  const start = before ? restOn(before) : [origin];
  if (route) {
    const bits = (word.reading.words[0] ?? []).flatMap((field) => bitsOf(field.value, field.bits));
    const at = along([...start, ...route.places.slice(0, 1), along(route.places, RESTING_PLACE)], share);
    const size = before ? 1 - 0.6 * Math.sqrt(Math.sin(Math.PI * share)) : 0.3 + 0.7 * share;
    return { mark: capsule(at, bits, size), reached: route.from };
  }
  const [x, y] = onFace(scene.view.screen, word.marks[0]?.[0] ?? scene.xRay.beam);
  const flight: Place[] = [...start, [tube.left + BEND, tube.top + AXIS], [tube.left + x, tube.top + y]];
  if (beat === way.length) return { mark: spark(along(flight, share), 'word') };
  const ripple = svg`<circle data-hue="word" cx=${tube.left + x} cy=${tube.top + y} r=${4 + 9 * share} opacity=${journey < 1 ? 1 - share : 0} />`;
  return { mark: ripple, reached: tube };
}

/** The signal from the visitor's hand. */
export function travellingAnswer(routes: Route[], { view, xRay: { answer } }: Scene): Traveller {
  const route = routes.find(({ flow }) => flow === 'answer');
  if (answer === undefined || !route) return { mark: nothing };
  const lit = svg`<path class="signal" data-hue="pen" stroke-width="2.5" d=${through(route.places)} />`;
  const share = clamp(answer / 0.7);
  if (share === 1 || view.preferences.isCalm) return { mark: lit, reached: route.to };
  return { mark: svg`${lit}${spark(along(route.places, share), 'pen')}` };
}
