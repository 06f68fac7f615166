// The dialog that holds "How it works" or "Share". Each is fetched when it is first opened.

import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { until } from 'lit/directives/until.js';
import type { Description } from '../engine/types.ts';
import { words } from '../wording/index.ts';
import type { AfterglowExhibit } from './element.ts';
import { icon } from './icons.ts';

function showModal(dialog?: Element): void {
  queueMicrotask(() => dialog instanceof HTMLDialogElement && dialog.isConnected && !dialog.open && dialog.showModal());
}

export function dialog(element: AfterglowExhibit, description: Description): TemplateResult | typeof nothing {
  const { exhibit } = element;
  if (!exhibit.dialog) return nothing;
  const isAbout = exhibit.dialog === 'about';
  const fetched = (): Promise<unknown> =>
    isAbout
      ? import('./about.ts').then(({ about }) => about(description))
      : import('./share.ts').then(({ share }) => share(element));
  const content = (): unknown => until(fetched().catch((error: Error) => error.message));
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
      ${guard([exhibit.dialog, description.model.id], content)}
    </div>
  </dialog>`;
}
