// "How it works".

import { html, type TemplateResult } from 'lit';
import type { Description } from '../engine/types.ts';
import { words } from '../wording/backstage.ts';

export function about({ model }: Description): TemplateResult {
  const machine = words.machines[model.id];
  const list = (items: string[]): TemplateResult =>
    html`<ul>
      ${items.map((item) => html`<li>${item}</li>`)}
    </ul>`;
  return html`<p class="how">${machine.how}</p>
    <figure class="diagram">
      <ol>
        ${machine.diagram.map((part) => html`<li>${part}</li>`)}
      </ol>
      <figcaption><span>${machine.back}</span></figcaption>
    </figure>
    <div class="columns">
      <section>
        <h3>${words.about.figures}</h3>
        ${list(machine.figures)}
      </section>
      <section>
        <h3>${words.about.sources}</h3>
        ${list(machine.sources)}
      </section>
      <section>
        <h3>${words.about.assumed}</h3>
        <p>${machine.assumed} ${words.about.programs}</p>
      </section>
    </div>`;
}
