import { html, type TemplateResult } from 'lit';

/** A row of buttons, one of which is in. */
export function choice<T>(
  label: string,
  options: [T, string][],
  chosen: T,
  choose: (value: T) => unknown,
): TemplateResult {
  return html`<div class="choice" role="group" aria-label=${label}>
    ${options.map(([value, name]) => html`<button aria-pressed=${value === chosen} @click=${() => choose(value)}>${name}</button>`)}
  </div>`;
}
