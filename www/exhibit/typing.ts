// Keys go by the character that they type, so that any layout, AltGr, dead keys and paste all work.

import type { Exhibit } from './exhibit.ts';

export const CODES = { left: 0o10, down: 0o13, right: 0o30, up: 0o32, home: 0o35, eraseLine: 0o36, eraseScreen: 0o37 };

const NAMED: Record<string, number> = {
  Enter: 0o15,
  Backspace: 0o177,
  Escape: 0o33,
  ArrowLeft: CODES.left,
  ArrowRight: CODES.right,
  ArrowUp: CODES.up,
  ArrowDown: CODES.down,
  Home: CODES.home,
  Delete: CODES.eraseLine,
  End: CODES.eraseScreen,
};

/** Accents are dropped, and so is anything else that ASCII lacks. */
function codesOf(text: string): number[] {
  const plain = text
    .normalize('NFKD')
    .replace(/\r?\n/g, '\r')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replaceAll('ß', 'ss');
  return [...plain].map((character) => character.charCodeAt(0)).filter((code) => code < 0o200);
}

export function type(exhibit: Exhibit, codes: number[]): void {
  exhibit.act((engine) => engine.type_in(Uint8Array.from(codes)));
}

/** Listeners for a text area that stands for a keyboard. A Teletype has only capitals. */
export function typist(exhibit: Exhibit, hasOnlyCapitals = false): Record<'keydown' | 'input', (event: Event) => void> {
  const send = (text: string): void => type(exhibit, codesOf(hasOnlyCapitals ? text.toUpperCase() : text));
  return {
    keydown(event) {
      const { key, ctrlKey, metaKey, altKey, isComposing } = event as KeyboardEvent;
      const code = Object.hasOwn(NAMED, key) ? NAMED[key] : undefined;
      // AltGr is reported as Ctrl and Alt on Windows. Every other chord stays the browser's.
      const isAltGr = (ctrlKey && altKey) || (event as KeyboardEvent).getModifierState('AltGraph');
      if (isComposing || ((ctrlKey || metaKey || altKey) && !isAltGr) || (code === undefined && key.length > 1)) return;
      event.preventDefault();
      if (code === undefined) send(key);
      else type(exhibit, [code]);
    },
    input(event) {
      const area = event.target as HTMLTextAreaElement;
      if ((event as InputEvent).isComposing) return;
      send(area.value);
      area.value = '';
    },
  };
}
