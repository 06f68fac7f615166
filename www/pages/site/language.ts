// The site's language: the address's, else the visitor's last choice, else the browser's.

import { spoken } from '../../locales/index.ts';
import { chooseLanguage, isBuiltIn, LANGUAGES, patiently } from '../../locales/languages.ts';
import { languageSwitch } from '../../views/language-switch.ts';
import { keep, recall } from '../storage.ts';

/** A curator's language joins these once the visitor has come by it. */
const offered = new Set(LANGUAGES);

function remember(code: string): void {
  const address = new URL(location.href);
  if (address.searchParams.has('lang')) {
    address.searchParams.set('lang', code);
    history.replaceState(null, '', address);
  }
  keep('language', code);
}

export function startLanguage(): Promise<unknown> {
  const asked = new URLSearchParams(location.search).get('lang');
  return patiently(chooseLanguage(asked || recall('language') || navigator.languages.find(isBuiltIn) || 'en'));
}

/** Changes language, and holds still what is being read while the text above it changes length. */
export async function changeLanguage(code: string): Promise<void> {
  const blocks = scrollY > 0 ? [...document.querySelectorAll('main :is(h2, p, figure)')] : [];
  const mark = blocks.find((block) => block.getBoundingClientRect().top >= 0);
  const place = (): number => (mark?.isConnected ? mark.getBoundingClientRect().top : NaN);
  const before = place();
  const keepPlace = (): void => scrollBy({ top: place() - before || 0, behavior: 'instant' });
  await chooseLanguage(code);
  await new Promise(requestAnimationFrame);
  keepPlace();
  // Accented letters may have a font of their own to wait for.
  const scrolled = scrollY;
  await document.fonts.ready;
  if (scrollY === scrolled) keepPlace();
}

export function siteSwitch(look?: { isBrief: boolean }): unknown {
  const choose = (code: string): void => {
    remember(code);
    void changeLanguage(code);
  };
  return languageSwitch([...offered.add(spoken().code)], choose, look);
}
