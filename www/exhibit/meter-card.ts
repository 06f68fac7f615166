// The light meter's chart. It redraws itself each frame, so that the rest of the exhibit need not.

import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { choice } from '../controls/choice.ts';
import { say, words } from '../wording/index.ts';
import type { Exhibit } from './exhibit.ts';

const SPANS = { short: 100, long: 4000 };
const STEPS = 240;

function lane(name: string, label: string, values: number[], floor: number): TemplateResult {
  const top = Math.max(floor, ...values) * 1.08;
  const points = values.map((value, step) => `L${step} ${(60 - (60 * value) / top).toFixed(1)}`).join('');
  return html`<div class="lane ${name}">
    <span>${label}</span>
    <svg viewBox="0 0 ${STEPS - 1} 60" preserveAspectRatio="none">
      <path d=${values.length ? `M0 60${points}V60` : ''} />
    </svg>
  </div>`;
}

class MeterCard extends LitElement {
  exhibit?: Exhibit;
  #span: keyof typeof SPANS = 'short';
  readonly #redraw = (): void => this.requestUpdate();

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.exhibit?.frameListeners.add(this.#redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.exhibit?.frameListeners.delete(this.#redraw);
  }

  protected override render(): TemplateResult {
    const { exhibit } = this;
    const holdsStill = this.#span === 'short' && exhibit?.speed === 1;
    const chart = exhibit?.player.isRunning
      ? (exhibit.engine.chart(SPANS[this.#span], STEPS, holdsStill) as Record<'flash' | 'afterglow', number[]> | null)
      : null;
    const count = chart?.flash.filter((power) => power > 0.01).length ?? 0;
    return html`<section class="card">
      <h2>${words.meter.title}</h2>
      ${
        chart
          ? html`<div role="img" aria-label=${say(words.meter.chart, { count })}>
                ${lane('flash', words.meter.flash, chart.flash, 2)}
                ${lane('afterglow', chart.afterglow.length ? words.meter.afterglow : words.meter.none, chart.afterglow, 0.2)}
              </div>
              ${choice<keyof typeof SPANS>(
                words.meter.span,
                [
                  ['short', words.meter.short],
                  ['long', words.meter.long],
                ],
                this.#span,
                (span) => (this.#span = span),
              )}`
          : nothing
      }
      <p class="faint">${words.meter.hint}</p>
    </section>`;
  }
}

if (!customElements.get('afterglow-meter')) customElements.define('afterglow-meter', MeterCard);

export function meterCard(exhibit: Exhibit): TemplateResult {
  return html`<afterglow-meter .exhibit=${exhibit}></afterglow-meter>`;
}
