// Keep a list: its entries, one word changed, the drum, subroutines, and stolen cycles.

import { html, type TemplateResult } from 'lit';
import { say } from '../../../locales/index.ts';
import type { MemoryRow } from '../../../types.ts';
import { range } from '../../../views/controls/machine-controls.ts';
import { meaningOf } from '../../../views/word-card.ts';
import { xRayDrawing } from '../../../views/x-ray/index.ts';
import '../../../views/x-ray/x-ray.css';
import { slider, slowing, type Figures, type Program } from '../figure.ts';
import type { Probe } from '../probe.ts';
import { bar } from './parts.ts';
import { BOAT } from './spot.ts';

interface Entry {
  line: number;
  meaning: string;
}

const BOAT_LINES = 10;
const entries = new WeakMap<Probe, Entry[]>();

/** Asks the machine what each line of the source draws. There is no answer until it has drawn the picture once. */
function entriesOf(probe: Probe): Entry[] {
  const known = entries.get(probe);
  if (known || probe.hertz === 0) return known ?? [];
  const lines = range(probe.element.exhibit.engine.source().split('\n').length, 1);
  const found = lines.flatMap((line) => {
    probe.send({ markLine: line });
    const { marks } = probe.view;
    const [from, to] = marks[Math.floor(marks.length / 2)] ?? [];
    const word = from && to && probe.wordAt({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
    return word ? [{ line, meaning: meaningOf(word.reading) }] : [];
  });
  entries.set(probe, found);
  probe.send({ markLine: found[0]?.line });
  return found;
}

/** Where house.hp1349 keeps its words, and which of them the slider rewrites. */
const HOUSE_WORDS = 12;
const ROOF = 5;
const HEIGHT_BITS = 0x7ff;
const firstHouses = new WeakMap<Probe, MemoryRow[]>();

function house(probe: Probe): { words: MemoryRow[]; changed: number; height: number } {
  const words = probe.memory(0, HOUSE_WORDS);
  const first = firstHouses.get(probe) ?? words;
  firstHouses.set(probe, first);
  const changed = words.filter(({ word }, address) => word !== first[address]?.word).length;
  return { words, changed, height: (words[ROOF]?.word ?? 0) & HEIGHT_BITS };
}

function bitsRow({ address, word }: MemoryRow): TemplateResult {
  const bits = [...word.toString(2).padStart(16, '0')].map((bit) => html`<i class="bit${bit}">${bit}</i>`);
  return html`<li class=${address === ROOF ? 'chosen' : ''}>${bits}</li>`;
}

const FOREST: Program = { name: 'forest.pal', machine: 'dec338' };
/** Where forest.pal keeps its list and its tree. Each ends before a zero. */
const FOREST_PARTS = [0o2000, 0o400];
const LONGEST_PART = 256;
const CYCLE_SECONDS = 1.5e-6;

function forestWords(probe: Probe): { kept: number; read: number } {
  const lengthAt = (first: number): number => probe.memory(first, LONGEST_PART).findIndex(({ word }) => word === 0);
  return { kept: FOREST_PARTS.map(lengthAt).reduce((a, b) => a + b), read: probe.wordsRead(CYCLE_SECONDS) };
}

export const list: Figures = {
  list: {
    program: BOAT,
    controls: [slider(1, BOAT_LINES, 1)],
    apply: (probe, [number = 1]) => probe.send({ markLine: entriesOf(probe)[number - 1]?.line }),
    read(probe, [number = 1]) {
      const all = entriesOf(probe);
      return all.length > 0 ? { number, count: all.length, meaning: all[number - 1]?.meaning ?? '' } : '';
    },
    draw: (probe, [number]) =>
      html`<ol class="entries">
        ${entriesOf(probe).map(({ meaning }, index) => html`<li class=${index + 1 === number ? 'chosen' : ''}>${meaning}</li>`)}
      </ol>`,
  },

  word: {
    program: { name: 'house.hp1349', machine: 'hp1349' },
    controls: [slider(500, 1900, 1500, 20)],
    apply: (probe, [height = 0]) => probe.turnKnob(0, (height - 500) / 1400),
    read(probe) {
      const { changed, height } = house(probe);
      return say(changed ? 'figure-word-reading' : 'figure-word-unchanged', { changed, count: HOUSE_WORDS, height });
    },
    draw: (probe) =>
      html`<ol class="bit-rows">
        ${house(probe).words.map(bitsRow)}
      </ol>`,
  },

  drum: {
    program: { name: 'cdc270/drafting', machine: 'cdc270' },
    controls: [slowing(3)],
    apply(probe, [decades]) {
      probe.send({ showXRay: true });
      probe.slowBy(decades);
    },
    read: (probe) => probe.pace,
    draw: (probe) => xRayDrawing(probe.view),
  },

  forest: {
    program: FOREST,
    controls: [slider(1, 40, 3)],
    apply: (probe, [trees]) => probe.setSwitches(trees),
    read: (probe, [trees = 0]) => ({ trees, ...forestWords(probe) }),
    draw(probe) {
      const { kept, read } = forestWords(probe);
      return [bar('store', say('figure-forest-kept'), kept, 1100), bar('word', say('figure-forest-read'), read, 1100)];
    },
  },

  steal: {
    program: FOREST,
    controls: [slider(1, 40, 3)],
    apply: (probe, [trees]) => probe.setSwitches(trees),
    read: (probe) => ({ percent: Math.round(100 * probe.stolenShare) }),
    draw(probe) {
      const stolen = Math.round(100 * probe.stolenShare);
      // Thirty-seven has no factor in common with a hundred, so the stolen moments are spread about.
      const moment = (index: number): TemplateResult =>
        html`<i class=${(index * 37) % 100 < stolen ? 'stolen' : ''}></i>`;
      return html`<div class="moments">${range(100).map(moment)}</div>`;
    },
  },
};
