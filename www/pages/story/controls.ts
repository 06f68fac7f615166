// The sliders and buttons under a figure.

import { html, nothing, type TemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import { inputOf } from '../../views/controls/input.ts';
import { range } from '../../views/controls/machine-controls.ts';
import type { Control } from './figure.ts';

export interface ControlState {
  /** The figure's name. */
  figure: string;
  labelId: string;
  value: number;
  reading: string;
  isDisabled: boolean;
  set: (value: number) => void;
}

/** A choice that has no first value stands at this until one is made. */
const UNCHOSEN = -1;

export function firstValueOf(control: Control): number {
  return control.kind === 'toggle' ? 0 : (control.first ?? UNCHOSEN);
}

export function controlOf(control: Control, state: ControlState): TemplateResult {
  const { figure, labelId, value, reading, isDisabled, set } = state;
  if (control.kind === 'slider') {
    return html`<label class="slider"
      ><span>${say(labelId)}</span>
      <input
        type="range"
        min=${control.min}
        max=${control.max}
        step=${control.step ?? nothing}
        aria-valuetext=${reading || nothing}
        ?disabled=${isDisabled}
        .value=${String(value)}
        @input=${(event: Event) => set(inputOf(event).valueAsNumber)}
    /></label>`;
  }
  if (control.kind === 'toggle') {
    return html`<button class="action" ?disabled=${isDisabled} @click=${() => set(1 - value)}>
      ${say(value ? `figure-${figure}-undo` : labelId)}
    </button>`;
  }
  const option = (index: number): TemplateResult =>
    html`<button aria-pressed=${index === value} ?disabled=${isDisabled} @click=${() => set(index)}>
      ${control.label?.(index) ?? say(`figure-${figure}-choice-${index}`)}
    </button>`;
  return html`<div class="options" role="group" aria-label=${say(labelId)}>${range(control.count).map(option)}</div>`;
}
