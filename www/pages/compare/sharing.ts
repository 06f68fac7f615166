// The dialog that offers the comparison's link.

import { html, nothing, type TemplateResult } from 'lit';
import type { Converted } from '../../converters/original.ts';
import { say } from '../../locales/index.ts';
import { copyable } from '../../views/copyable.ts';
import { fitsQrCode, qrCode } from '../../views/qr-code.ts';
import type { Visit } from '../site/room.ts';

export const BARE_FRAGMENT = '#/compare';

/** What follows the room's name, if the fragment is this room's. */
export function pathIn(fragment: string): string | undefined {
  const match = /^#\/?compare(?![a-z])(?:\/([^]*))?/.exec(fragment);
  return match ? (match[1] ?? '') : undefined;
}

export function sharing({ address, isKiosk }: Visit, { fragment, isPhotograph }: Converted): TemplateResult {
  const whole = address + (fragment ?? BARE_FRAGMENT);
  // In a kiosk the code is the only way to carry a link.
  const link = isKiosk && !fitsQrCode(whole) ? address + BARE_FRAGMENT : whole;
  const isCarried = fragment !== undefined && link === whole;
  const note = isCarried ? 'compare-inLink' : isPhotograph ? 'compare-photographNotInLink' : 'compare-tooLargeForLink';
  return html`<div class="sharing">
    ${fitsQrCode(link) ? qrCode(link) : nothing}
    <div>
      ${isKiosk ? html`<p>${say('share-scan')}</p>` : copyable(say('share-link'), link)}
      <p class="faint">${say(note)} ${fitsQrCode(link) ? nothing : say('share-tooLong')}</p>
    </div>
  </div>`;
}
