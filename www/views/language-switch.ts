// A button for each language, named in that language. Its styles are in language-switch.css.

import { html, nothing, type TemplateResult } from 'lit';
import { say, spoken } from '../locales/index.ts';

/** The browser knows the names, so no language has to be fetched to be offered. */
export function nameOf(code: string): string {
  try {
    const name = new Intl.DisplayNames(code, { type: 'language' }).of(code) ?? code;
    return name.replace(/^./, (first) => first.toLocaleUpperCase(code));
  } catch {
    return code;
  }
}

/** `isBrief` shows the codes, where there is no room for names. It fits an exhibit's `before` slot as it is. */
export function languageSwitch(
  codes: string[],
  choose: (code: string) => void,
  { isBrief = false } = {},
): TemplateResult | typeof nothing {
  if (codes.length < 2) return nothing;
  const offer = (code: string): TemplateResult =>
    html`<button
      lang=${code}
      aria-label=${nameOf(code)}
      aria-pressed=${code === spoken().code}
      @click=${() => choose(code)}
    >
      ${isBrief ? code.toUpperCase() : nameOf(code)}
    </button>`;
  return html`<div
    slot="before"
    class="languages ${isBrief ? 'brief' : ''}"
    role="group"
    aria-label=${say('language-switch')}
  >
    ${codes.map(offer)}
  </div>`;
}
