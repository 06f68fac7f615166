// The light meter's chart.

import { html, nothing, type TemplateResult } from 'lit';
import { say } from '../locales/index.ts';
import type { Chart, MeterSpan } from '../types.ts';
import { choice } from './controls/choice.ts';
import type { ExhibitView, Send } from './model.ts';

const SPANS: MeterSpan[] = ['short', 'long'];
const HEIGHT = 60;
/** Light below this does not count as a flash. */
const FAINTEST = 0.01;

/** `floor` is the least that the top of the lane can stand for. */
function lane(name: string, label: string, values: number[], floor: number): TemplateResult {
  const top = Math.max(floor, ...values) * 1.08;
  const points = values.map((value, step) => `L${step} ${(HEIGHT * (1 - value / top)).toFixed(1)}`).join('');
  return html`<div class="lane ${name}">
    <span>${label}</span>
    <svg viewBox="0 0 ${Math.max(1, values.length - 1)} ${HEIGHT}" preserveAspectRatio="none">
      <path d=${values.length ? `M0 ${HEIGHT}${points}V${HEIGHT}` : ''} />
    </svg>
  </div>`;
}

export function countFlashes({ flash }: Chart): number {
  return flash.filter((power, step) => power > FAINTEST && (flash[step - 1] ?? 0) <= FAINTEST).length;
}

export function flashLane({ flash }: Chart): TemplateResult {
  return lane('flash', say('meter-flash'), flash, 2);
}

export function lanes(chart: Chart): TemplateResult {
  const { afterglow } = chart;
  return html`<div role="img" aria-label=${say('meter-chart', { count: countFlashes(chart) })}>
    ${flashLane(chart)} ${lane('afterglow', say(afterglow.length ? 'meter-afterglow' : 'meter-none'), afterglow, 0.2)}
  </div>`;
}

export function meterCard({ chart, preferences }: ExhibitView, send: Send): TemplateResult {
  const names = SPANS.map((span): [MeterSpan, string] => [span, say(`meter-${span}`)]);
  const spans = choice(say('meter-span'), names, preferences.meterSpan, (span) => send({ setMeterSpan: span }));
  return html`<section class="card">
    <h2>${say('meter-title')}</h2>
    ${chart ? [lanes(chart), spans] : nothing}
    <p class="faint">${say('meter-hint')}</p>
  </section>`;
}
