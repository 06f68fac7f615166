// The builder's plain controls.

import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { inputOf } from '../../views/controls/input.ts';

export function textField(label: string, value: string, set: (value: string) => void, type = 'text'): TemplateResult {
  return html`<label
    >${label}<input type=${type} .value=${value} @input=${(event: Event) => set(inputOf(event).value)}
  /></label>`;
}

export function tick(label: unknown, isOn: boolean, set: (isOn: boolean) => void): TemplateResult {
  return html`<label class="tick"
    ><input
      type="checkbox"
      .checked=${live(isOn)}
      @change=${(event: Event) => set(inputOf(event).checked)}
    />${label}</label
  >`;
}

/** A button that shows a sign, and has words for a screen reader. */
export function signButton(sign: string, name: string, press: () => void): TemplateResult {
  return html`<button class="sign" title=${name} @click=${press}>
    <span aria-hidden="true">${sign}</span><span class="unseen">${name}</span>
  </button>`;
}

/** Files can be chosen with it, or dropped on it. */
export function dropZone(label: unknown, take: (files: File[]) => unknown, accept = ''): TemplateResult {
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    take([...(event.dataTransfer?.files ?? [])]);
  };
  const choose = (event: Event): void => {
    take([...(inputOf(event).files ?? [])]);
    inputOf(event).value = '';
  };
  return html`<label class="drop" @drop=${drop}
    >${label}<input class="unseen" type="file" accept=${accept} ?multiple=${!accept} @change=${choose}
  /></label>`;
}

/** A line that is taken when something is pasted into it, or at Enter. */
export function pasteField(label: string, take: (text: string) => unknown): TemplateResult {
  const read = (event: Event): void => {
    const input = inputOf(event);
    if (!input.value.trim() || (event instanceof InputEvent && (event.data?.length ?? 0) < 2)) return;
    take(input.value.trim());
    input.value = '';
  };
  return html`<label>${label}<input type="text" @input=${read} @change=${read} /></label>`;
}
