// The x-ray is fetched when it is first opened.

import { html, nothing, type TemplateResult } from 'lit';
import { until } from 'lit/directives/until.js';
import { inLanguage, say, spoken } from '../../locales/index.ts';
import type { ExhibitView, Part, Send } from '../model.ts';

let panel: Part | undefined;

/** The workbench needs the same room, and comes first. */
export function isXRayed({ preferences, isInsideOpen }: ExhibitView): boolean {
  return preferences.isXRayOpen && !isInsideOpen;
}

export function xRayButton(send: Send): TemplateResult {
  const open = (): void => {
    send({ intent: 'show', panels: { isInsideOpen: false, isXRayAskedFor: true } });
    send({ showXRay: true });
  };
  return html`<button class="more x-ray-button" @click=${open}>${say('about-open')}</button>`;
}

async function fetched(view: ExhibitView, send: Send): Promise<unknown> {
  const language = spoken();
  panel = (await import('./panel.ts').catch(() => undefined))?.xRayPanel;
  return inLanguage(
    language,
    () => panel?.(view, send) ?? html`<p class="message" role="alert">${say('trouble-incomplete')}</p>`,
  );
}

export function xRay(view: ExhibitView, send: Send): unknown {
  return isXRayed(view) ? until(panel ? panel(view, send) : fetched(view, send)) : nothing;
}
