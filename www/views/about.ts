// "How it works".

import { html, nothing, type TemplateResult } from 'lit';
import { idsFrom, say } from '../locales/index.ts';
import type { ExhibitView } from './model.ts';

export function about({ machine, site, venue }: ExhibitView): TemplateResult {
  const items = (list: string): TemplateResult[] =>
    idsFrom(`machines-${machine}-${list}-`).map((id) => html`<li>${say(id)}</li>`);
  return html`<p class="how">${say(`machines-${machine}-how`)}</p>
    <figure class="diagram">
      <ol>
        ${items('diagram')}
      </ol>
      <figcaption><span>${say(`machines-${machine}-back`)}</span></figcaption>
    </figure>
    <div class="columns">
      <section>
        <h3>${say('about-figures')}</h3>
        <ul>
          ${items('figures')}
        </ul>
      </section>
      <section>
        <h3>${say('about-sources')}</h3>
        <ul>
          ${items('sources')}
        </ul>
      </section>
      <section>
        <h3>${say('about-assumed')}</h3>
        <p>${say(`machines-${machine}-assumed`)} ${say('about-programs')}</p>
        ${site && !venue.isKiosk ? html`<a class="more" href="${site}NOTICES.txt">${say('about-notices')}</a>` : nothing}
      </section>
    </div>`;
}
