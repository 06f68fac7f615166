// A machine's figures, its sources, and what we assumed.

import { html, nothing, type TemplateResult } from 'lit';
import phrases from '../../locales/en/about.ftl?raw';
import { idsFrom, learn, say } from '../../locales/index.ts';
import type { ExhibitView } from '../model.ts';

learn(phrases);

export function about({ machine, site, venue }: ExhibitView): TemplateResult {
  const items = (list: string): TemplateResult[] =>
    idsFrom(`machines-${machine}-${list}-`).map((id) => html`<li>${say(id)}</li>`);
  return html`<h3>${say('about-figures')}</h3>
    <ul>
      ${items('figures')}
    </ul>
    <h3>${say('about-sources')}</h3>
    <ul>
      ${items('sources')}
    </ul>
    <h3>${say('about-assumed')}</h3>
    <p>${say(`machines-${machine}-assumed`)} ${say('about-programs')}</p>
    ${site && !venue.isKiosk ? html`<a class="more" href="${site}NOTICES.txt">${say('about-notices')}</a>` : nothing}`;
}
