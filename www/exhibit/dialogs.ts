// "How it works" and "Share".

import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { until } from 'lit/directives/until.js';
import type { Description } from '../engine/types.ts';
import { words } from '../wording/index.ts';
import type { AfterglowExhibit } from './element.ts';
import { icon } from './icons.ts';

function about({ model }: Description): TemplateResult {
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

function showModal(dialog?: Element): void {
  queueMicrotask(() => dialog instanceof HTMLDialogElement && dialog.isConnected && !dialog.open && dialog.showModal());
}

export function dialog(element: AfterglowExhibit, description: Description): TemplateResult | typeof nothing {
  const { exhibit } = element;
  if (!exhibit.dialog) return nothing;
  const isAbout = exhibit.dialog === 'about';
  const share = (): unknown =>
    until(
      import('./share.ts').then(
        ({ share }) => share(element),
        (error: Error) => error.message,
      ),
    );
  const closeOnBackdrop = (event: Event): void => {
    if (event.target instanceof HTMLDialogElement) event.target.close();
  };
  return html`<dialog
    ${ref(showModal)}
    aria-labelledby="dialog-title"
    @click=${closeOnBackdrop}
    @close=${() => exhibit.change({ dialog: undefined })}
  >
    <div class="sheet" tabindex="0" role="document">
      <form method="dialog">
        <h2 id="dialog-title">
          ${isAbout ? words.machines[description.model.id].name : exhibit.house.isKiosk ? words.tools.takeHome : words.share.title}
        </h2>
        <button class="round" aria-label=${words.exhibit.close}>${icon('close')}</button>
      </form>
      ${isAbout ? about(description) : guard([], share)}
    </div>
  </dialog>`;
}
