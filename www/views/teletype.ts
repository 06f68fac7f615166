// The Teletype's paper. It appears once a program has printed.

import { html, nothing, type TemplateResult } from 'lit';
import { say } from '../locales/index.ts';
import type { ExhibitView, Send } from './model.ts';
import { typist } from './typing.ts';

export function teletype(
  { paper, isInsideOpen, hasComputer }: ExhibitView,
  send: Send,
): TemplateResult | typeof nothing {
  if (paper.trim() === '' && !(isInsideOpen && hasComputer)) return nothing;
  const { keydown, input } = typist(send);
  return html`<section class="teletype" aria-label=${say('exhibit-teletype')}>
    <div class="paper" role="log" tabindex="0" aria-label=${say('exhibit-teletype')}><pre>${paper}</pre></div>
    <textarea
      rows="1"
      placeholder=${say('exhibit-teletypeInput')}
      aria-label=${say('exhibit-teletypeInput')}
      @keydown=${keydown}
      @input=${input}
      @compositionend=${input}
    ></textarea>
  </section>`;
}
