// The link, its QR code, and the two ways to put it in a page. It is fetched only when asked for.

import { html, nothing, type TemplateResult } from 'lit';
import { encode } from 'uqr';
import { SITE } from '../engine/wasm.ts';
import { words } from '../wording/index.ts';
import demos from 'virtual:catalogue';
import { download } from './download.ts';
import type { AfterglowExhibit } from './element.ts';

/** The most bytes that a QR code holds. */
const QR_CAPACITY = 2953;

function qrCode(link: string): TemplateResult {
  const { data, size } = encode(link, { ecc: 'L', border: 4 });
  const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return html`<svg
    class="qr ${size > 80 ? 'dense' : ''}"
    viewBox="0 0 ${size} ${size}"
    role="img"
    aria-label=${words.share.code}
  >
    <path d=${modules} />
  </svg>`;
}

function copyable(label: string, text: string): TemplateResult {
  const copy = async ({ currentTarget }: Event): Promise<void> => {
    const button = currentTarget as HTMLElement;
    button.parentElement?.querySelector('input')?.select();
    // An insecure page has no clipboard, but the text is selected for the visitor to copy.
    if (
      await navigator.clipboard?.writeText(text).then(
        () => true,
        () => false,
      )
    )
      button.dataset.done = words.share.copied;
  };
  return html`<div class="copyable">
    <label>${label}<input readonly .value=${text} /></label>
    <button class="pill" aria-label="${words.share.copy}: ${label}" @click=${copy}>
      <span>${words.share.copy}</span>
    </button>
  </div>`;
}

export function share({ exhibit }: AfterglowExhibit): TemplateResult {
  const { house, source } = exhibit;
  const fits = (link: string): boolean => new TextEncoder().encode(link).length <= QR_CAPACITY;
  const fragment = exhibit.fragment();
  const link = house.address + fragment;
  if (house.isKiosk) {
    // A drawing that is too long to carry still leaves the demo itself.
    const published = demos.find(({ id }) => id === source?.demoId)?.id ?? '';
    const carried = fits(link) ? link : `${house.address}#/${published}`;
    return html`<div class="sharing">
      ${qrCode(carried)}
      <p class="lead">${words.share.scan}</p>
    </div>`;
  }
  const attribute = fragment.startsWith('#/p/') ? `link="${fragment}"` : `demo="${fragment.slice(2)}"`;
  const element = `<script type="module" src="${SITE}afterglow.js"></script> <afterglow-exhibit ${attribute}></afterglow-exhibit>`;
  const frame = `<iframe src="${SITE}embed.html${fragment}" title="Afterglow" width="960" height="600" allow="fullscreen; clipboard-write"></iframe>`;
  return html`<div class="sharing">
    ${fits(link) ? qrCode(link) : nothing}
    <div>
      ${copyable(words.share.link, link)} ${fits(link) ? nothing : html`<p class="faint">${words.share.tooLong}</p>`}
      ${copyable(words.share.element, element)} ${copyable(words.share.frame, frame)}
      <button class="more" @click=${() => download('afterglow.svg', exhibit.engine.svg(), 'image/svg+xml')}>
        ${words.share.drawing}
      </button>
    </div>
  </div>`;
}
