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

/** A shadow root cannot declare a font of its own. */
export function loadTypeface(): void {
  if (isLoaded) return;
  isLoaded = true;
  // The later face wins, so the larger file is fetched only for a letter that the smaller one lacks.
  for (const { url, range: unicodeRange } of [{ url: latin, range: 'U+a1-153,U+2013-20ac' }, common])
    document.fonts.add(new FontFace('Afterglow Jost', `url("${url}")`, { display: 'swap', unicodeRange }));
}
