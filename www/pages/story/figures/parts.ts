// What several diagrams are made of.

import { html, type TemplateResult } from 'lit';
import type { Point } from '../../../types.ts';
import { range } from '../../../views/controls/machine-controls.ts';
import { spelled } from '../../../views/quantities.ts';

/** A number, and a bar that is as long as its share of `most`. */
export function bar(part: string, label: string, value: number, most: number): TemplateResult {
  return html`<div class="bar ${part}">
    <span>${label}</span><b>${spelled(value)}</b>
    <i .style=${`width: max(2px, ${(100 * Math.min(value, most)) / most}%)`}></i>
  </div>`;
}

/** The squares of a grid that a line passes through, as the path of an SVG. */
export function staircase(from: Point, to: Point): string {
  const steps = Math.ceil(Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1));
  const square = (step: number): string => {
    const x = Math.floor(from.x + ((to.x - from.x) * step) / steps);
    const y = Math.floor(from.y + ((to.y - from.y) * step) / steps);
    return `M${x} ${y}h1v1h-1z`;
  };
  return range(steps + 1)
    .map(square)
    .join('');
}

/** The lines between the squares of a grid. */
export function gridLines(across: number, down: number): string {
  const upright = range(across + 1).map((x) => `M${x} 0v${down}`);
  return [...upright, ...range(down + 1).map((y) => `M0 ${y}h${across}`)].join('');
}
