import { html, type TemplateResult } from 'lit';
import { encode } from 'uqr';
import { say } from '../locales/index.ts';

/** The most bytes that a QR code holds. */
const CAPACITY = 2953;

export function fitsQrCode(text: string): boolean {
  return new TextEncoder().encode(text).length <= CAPACITY;
}

export function qrCode(text: string): TemplateResult {
  const { data, size } = encode(text, { ecc: 'L', border: 4 });
  const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return html`<svg
    class="qr ${size > 80 ? 'dense' : ''}"
    viewBox="0 0 ${size} ${size}"
    role="img"
    aria-label=${say('share-code')}
  >
    <path d=${modules} />
  </svg>`;
}
