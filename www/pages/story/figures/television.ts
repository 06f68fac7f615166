// Or sweep like a television: the VT8-E's letters, and Saskatchewan's sixteen words.

import { html, svg, type TemplateResult } from 'lit';
import type { MemoryRow, Point } from '../../../types.ts';
import { range } from '../../../views/controls/machine-controls.ts';
import { slider, slowing, type Figures } from '../figure.ts';
import type { Probe } from '../probe.ts';

/** Where letter.pal's character stands: the top left dot of its five by seven. */
const CELL = { x: 15 * 7, y: 9 * 10 + 3 };

/** The dots that the beam lights for that character, counted from that corner. */
function litDots(probe: Probe): Point[] {
  const word = probe.wordAt(probe.onGlass(CELL.x + 2, CELL.y + 3));
  const dots = (word?.marks ?? []).flatMap(([from, to]) => {
    const start = probe.inMachine(from);
    const length = Math.round(probe.inMachine(to).x - start.x);
    return range(length, Math.round(start.x + 0.5) - CELL.x).map((x) => ({ x, y: Math.round(start.y) - CELL.y }));
  });
  // The machine's last refresh and a quarter are looked at, so some dots come twice.
  return [...new Map(dots.map((dot) => [`${dot.x} ${dot.y}`, dot])).values()];
}

function enlargement(code: number, dots: Point[]): TemplateResult {
  const bits = [...code.toString(2).padStart(7, '0')].map((bit) => html`<i class="bit${bit}">${bit}</i>`);
  const dot = (index: number): TemplateResult => {
    const x = index % 5;
    const y = Math.floor(index / 5);
    const isLit = dots.some((lit) => lit.x === x && lit.y === y);
    return svg`<circle class=${isLit ? 'lit' : ''} cx=${x + 0.5} cy=${y + 0.5} r="0.4" />`;
  };
  return html`<div class="enlargement">
    <div class="bits">${bits}</div>
    <span>→</span>
    <svg viewBox="0 0 5 7">${range(35).map(dot)}</svg>
  </div>`;
}

/** The line half-way up the Saskatchewan display. */
const MIDDLE_LINE = 0o4300;
const WORDS_IN_LINE = 16;
const EMPTY = 0o777;
const RUN_ON = 7;

function middleLine(probe: Probe): MemoryRow[] {
  return probe.memory(MIDDLE_LINE, WORDS_IN_LINE);
}

function slots(words: MemoryRow[]): TemplateResult {
  const slot = ({ word }: MemoryRow, index: number): TemplateResult => {
    const code = word >> 9;
    const colour = code === RUN_ON ? (words[index - 1]?.word ?? 0) >> 9 : code;
    const isUsed = word !== EMPTY && code !== 0;
    const look = isUsed ? `colour${colour} ${code === RUN_ON ? 'stop' : 'start'}` : '';
    return html`<i class=${look}>${isUsed ? word & EMPTY : ''}</i>`;
  };
  return html`<div class="slots">${words.map(slot)}</div>`;
}

export const television: Figures = {
  sweep: {
    program: { name: 'vt8e/typewriter', machine: 'vt8e' },
    controls: [slowing(4)],
    apply: (probe, [decades]) => probe.slowBy(decades),
    read: (probe) => probe.pace,
  },

  letter: {
    program: { name: 'letter.pal', machine: 'vt8e' },
    controls: [slider(33, 90, 65)],
    apply: (probe, [code]) => probe.setSwitches(code),
    read: (probe, [code = 0]) => ({ code, letter: String.fromCharCode(code), dots: litDots(probe).length }),
    draw: (probe, [code = 0]) => enlargement(code, litDots(probe)),
  },

  stripes: {
    program: { name: 'stripes.pal', machine: 'saskatchewan' },
    controls: [slider(1, 10, 3)],
    apply: (probe, [stripes]) => probe.setSwitches(stripes),
    read(probe, [asked = 0]) {
      const words = middleLine(probe).filter(({ word }) => word !== EMPTY).length;
      return { asked, words, shown: words / 2, isFull: Number(words === WORDS_IN_LINE) };
    },
    draw: (probe) => slots(middleLine(probe)),
  },

  colour: {
    program: { name: 'saskatchewan/canada', machine: 'saskatchewan' },
    controls: [{ kind: 'choice', count: 2, first: 0 }],
    apply: (probe, [isColour]) => probe.send({ work: { switch: ['monitor', isColour ? 'colour' : 'mono'] } }),
    read: ({ view }) => ({ isColour: Number(view.screen.phosphor === 'p22') }),
  },
};
