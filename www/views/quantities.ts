// Numbers and lengths of time, in everyday words.

import { say, spoken } from '../locales/index.ts';

const UNITS: [name: string, seconds: number][] = [
  ['hours', 3600],
  ['minutes', 60],
];

export function spelled(number: number, options?: Intl.NumberFormatOptions): string {
  return number.toLocaleString(spoken().numbers, options);
}

export function timesSlower(speed: number): string {
  return spelled(Number((1 / speed).toPrecision(2)));
}

export function lengthOfTime(seconds: number): string {
  if (seconds < 0.4) return say('slow-fraction', { count: Math.round(1 / seconds) });
  const [unit, length] = UNITS.find(([, length]) => seconds >= 2 * length) ?? ['seconds', 1];
  const count = seconds / length;
  return say(`slow-${unit}`, { count: Number(count.toFixed(count < 3 ? 1 : 0)) });
}
