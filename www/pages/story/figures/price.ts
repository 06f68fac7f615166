// The price of remembering: a grid against a list, and what a grid's memory cost.

import { html, type TemplateResult } from 'lit';
import { say } from '../../../locales/index.ts';
import { spelled } from '../../../views/quantities.ts';
import { slider, type Figures, type Program } from '../figure.ts';
import type { Probe } from '../probe.ts';
import { BOAT } from './spot.ts';

/** J. C. McCallum's series: dollars of the day for a mebibyte. */
const PRICES: [year: number, dollars: number][] = [
  [1960, 5_242_880],
  [1965, 2_642_412],
  [1970, 734_003],
  [1973, 399_360],
  [1976, 40_704],
  [1980, 6_480],
  [1985, 880],
  [1990, 106],
  [1995, 32.3],
  [2000, 1.56],
  [2005, 0.185],
  [2010, 0.019],
  [2015, 0.0078],
];
const BITS_IN_MEBIBYTE = 8 * 2 ** 20;
const SCREEN_BITS = 1024 * 1024;
const BUDGET = 1000;

const DOTTED_BOAT: Program = { name: 'dots.pal', machine: 'vt8e' };
/** How long one word takes from a PDP-8/E and from a PDP-8. */
const CYCLE_SECONDS = { vt8e: 1.2e-6, dec338: 1.5e-6 };

export function priceOf(bits: number, year: number): number {
  const [, dollars = 0] = PRICES.find(([known]) => known === year) ?? [];
  return (bits / BITS_IN_MEBIBYTE) * dollars;
}

export function inDollars(price: number): string {
  return spelled(price, { style: 'currency', currency: 'USD', maximumSignificantDigits: 2 });
}

function wordsOf(probe: Probe): number {
  return probe.wordsRead(probe.view.machine === 'vt8e' ? CYCLE_SECONDS.vt8e : CYCLE_SECONDS.dec338);
}

/** One small square for each word. */
function heap(words: number): TemplateResult {
  const across = 64;
  const rows = Math.floor(words / across);
  return html`<svg class="heap" viewBox="0 0 ${across} 52">
    <pattern id="heap-word" width="1" height="1" patternUnits="userSpaceOnUse">
      <rect width="0.75" height="0.75" />
    </pattern>
    <path fill="url(#heap-word)" d="M0 51h${across}v${-rows}H${words % across}v-1H0z" />
  </svg>`;
}

function yearAt(index = 0): number {
  return PRICES[index]?.[0] ?? 0;
}

function affordable(year: number): TemplateResult {
  const share = Math.min(1, BUDGET / priceOf(SCREEN_BITS, year));
  const side = 100 * Math.sqrt(share);
  const percent = spelled(share, { style: 'percent', maximumSignificantDigits: 2 });
  return html`<div class="affordable">
    <b>${year}</b>
    <svg viewBox="-1 -1 102 102">
      <rect class="screen" width="100" height="100" />
      <rect class="bought" y=${100 - side} width=${side} height=${side} />
    </svg>
    <span>${say('figure-price-buys', { share: percent })}</span>
  </div>`;
}

export const price: Figures = {
  dots: {
    program: ([choice]) => (choice === 0 ? DOTTED_BOAT : BOAT),
    controls: [{ kind: 'choice', count: 2, first: 0 }],
    apply: () => undefined,
    read: (probe) => (wordsOf(probe) > 0 ? { words: spelled(wordsOf(probe)) } : ''),
    draw: (probe) => heap(wordsOf(probe)),
  },

  price: {
    controls: [slider(0, PRICES.length - 1, 1)],
    describe: (index) => ({ year: yearAt(index), price: inDollars(priceOf(SCREEN_BITS, yearAt(index))) }),
    illustrate: (index) => affordable(yearAt(index)),
  },
};
