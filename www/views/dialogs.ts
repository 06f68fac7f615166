// The dialog that holds "Share", which is fetched when it is first opened.

import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { until } from 'lit/directives/until.js';
import { inLanguage, say, spoken } from '../locales/index.ts';
import { icon } from './icons.ts';
import type { ExhibitView, Send, Sharing } from './model.ts';

function showModal(dialog?: Element): void {
  queueMicrotask(() => dialog instanceof HTMLDialogElement && dialog.isConnected && !dialog.open && dialog.showModal());
}

function closeOnBackdrop({ target }: Event): void {
  if (target instanceof HTMLDialogElement) target.close();
}

let share: typeof import('./share.ts').share | undefined;

async function fetchContent(view: ExhibitView, sharing: Sharing, send: Send): Promise<unknown> {
  const language = spoken();
  share = (await import('./share.ts').catch(() => undefined))?.share;
  return inLanguage(language, () => share?.(view, sharing, send) ?? say('trouble-incomplete'));
}

export function modal(title: string, content: unknown, closed: () => void): TemplateResult {
  return html`<dialog ${ref(showModal)} aria-labelledby="dialog-title" @click=${closeOnBackdrop} @close=${closed}>
    <div class="sheet" tabindex="0" role="document">
      <form method="dialog">
        <h2 id="dialog-title">${title}</h2>
        <button class="round" aria-label=${say('exhibit-close')}>${icon('close')}</button>
      </form>
      ${content}
    </div>
  </dialog>`;
}

export function dialog(view: ExhibitView, send: Send): TemplateResult | typeof nothing {
  const { sharing } = view;
  if (!sharing) return nothing;
  const title = say(view.venue.isKiosk ? 'tools-takeHome' : 'share-title');
  const content = guard([sharing, view.machine, spoken()], () =>
    until(share?.(view, sharing, send) ?? fetchContent(view, sharing, send)),
  );
  return modal(title, content, () => send({ intent: 'show', panels: { sharing: undefined } }));
}
