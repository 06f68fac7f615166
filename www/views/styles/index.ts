import latin from '@fontsource-variable/jost/files/jost-latin-wght-normal.woff2?url';
import { unsafeCSS } from 'lit';
import common from 'virtual:typeface';
import cabinets from '../cabinets/cabinets.css?inline';
import controls from '../controls/controls.css?inline';
import base from './base.css?inline';
import cards from './cards.css?inline';
import dialogs from './dialogs.css?inline';
import glass from './glass.css?inline';
import layout from './layout.css?inline';
import toolbar from './toolbar.css?inline';

export const baseStyles = unsafeCSS(base);
export const styles = [baseStyles, ...[layout, glass, toolbar, cards, dialogs, controls, cabinets].map(unsafeCSS)];

let isLoaded = false;

/** The site's own pages carry the common letters, which so arrive while the line has nothing else to bring. */
function commonLetters(): string | Uint8Array<ArrayBuffer> {
  const carried = document.getElementById('afterglow-typeface')?.textContent;
  return carried ? Uint8Array.from(atob(carried), (byte) => byte.charCodeAt(0)) : `url("${common.url}")`;
}

/** A shadow root cannot declare a font of its own. */
export function loadTypeface(): void {
  if (isLoaded) return;
  isLoaded = true;
  // The later face wins, so the larger file is fetched only for a letter that the smaller one lacks.
  const faces = [
    { source: `url("${latin}")`, unicodeRange: 'U+a1-153,U+2013-20ac' },
    { source: commonLetters(), unicodeRange: common.range },
  ];
  for (const { source, unicodeRange } of faces)
    document.fonts.add(new FontFace('Afterglow Jost', source, { display: 'swap', unicodeRange }));
}
