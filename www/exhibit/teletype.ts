// The Teletype's paper. It appears once a program has printed.

import { html, nothing, type TemplateResult } from 'lit';
import { words } from '../wording/index.ts';
import type { Exhibit } from './exhibit.ts';
import { typist } from './typing.ts';

export function teletype(exhibit: Exhibit): TemplateResult | typeof nothing {
  const printed = exhibit.paper.replace(/[^\n -~]/g, '');
  if (printed.trim() === '' && !(exhibit.isInsideOpen && exhibit.description?.has_computer)) return nothing;
  const { keydown, input } = typist(exhibit);
  return html`<section class="teletype" aria-label=${words.exhibit.teletype}>
    <div class="paper" role="log" tabindex="0" aria-label=${words.exhibit.teletype}><pre>${printed}</pre></div>
    <textarea
      rows="1"
      placeholder=${words.exhibit.teletypeInput}
      aria-label=${words.exhibit.teletypeInput}
      @keydown=${keydown}
      @input=${input}
      @compositionend=${input}
    ></textarea>
  </section>`;
}
