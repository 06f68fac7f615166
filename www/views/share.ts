// The link, its QR code, and the two ways to put it in a page. It is fetched only when asked for.

import { html, nothing, type TemplateResult } from 'lit';
import demos from 'virtual:catalogue';
import { say } from '../locales/index.ts';
import { copyable } from './copyable.ts';
import type { ExhibitView, Send } from './model.ts';
import { fitsQrCode, qrCode } from './qr-code.ts';

function takeHome({ venue, fragment = '', demoId }: ExhibitView): TemplateResult {
  const link = venue.address + fragment;
  // A drawing that is too long to carry still leaves the demo itself.
  const published = demos.find(({ id }) => id === demoId)?.id ?? '';
  return html`<div class="sharing">
    ${qrCode(fitsQrCode(link) ? link : `${venue.address}#/${published}`)}
    <p class="lead">${say('share-scan')}</p>
  </div>`;
}

export function share(view: ExhibitView, send: Send): TemplateResult {
  if (view.venue.isKiosk) return takeHome(view);
  const { site, venue, fragment = '' } = view;
  const link = venue.address + fragment;
  const attribute = fragment.startsWith('#/p/') ? `link="${fragment}"` : `demo="${fragment.slice(2)}"`;
  const element = `<afterglow-exhibit ${attribute}></afterglow-exhibit>`;
  const frame = `<iframe src="${site}embed.html${fragment}" title="Afterglow" width="960" height="600" allow="fullscreen; clipboard-write"></iframe>`;
  // An app that has bundled the element has none of the museum's pages for a link or a frame to lead to.
  const lines = site
    ? html`${copyable(say('share-link'), link)}
      ${fitsQrCode(link) ? nothing : html`<p class="faint">${say('share-tooLong')}</p>`}
      ${copyable(say('share-element'), `<script type="module" src="${site}afterglow.js"></script> ${element}`)}
      ${copyable(say('share-frame'), frame)}`
    : html`${copyable(say('share-element'), element)}
        <p class="faint">${say('share-noSite')}</p>`;
  return html`<div class="sharing">
    ${site && fitsQrCode(link) ? qrCode(link) : nothing}
    <div>${lines}<button class="more" @click=${() => send({ intent: 'saveSvg' })}>${say('share-drawing')}</button></div>
  </div>`;
}
