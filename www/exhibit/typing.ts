// Keys go by the character that they type, so that any layout, AltGr, dead keys and paste all work.

import type { Exhibit } from './exhibit.ts';

const ON_EVERY_KEYBOARD = { Enter: 0o15, Backspace: 0o177, Escape: 0o33 };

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

/** Listeners for a text area that stands for a keyboard. One without cursor keys is a Teletype, which has only capitals. */
export function typist(
  exhibit: Exhibit,
  cursorKeys?: Record<string, number>,
): Record<'keydown' | 'input', (event: Event) => void> {
  const send = (text: string): void => type(exhibit, codesOf(cursorKeys ? text : text.toUpperCase()));
  const named: Record<string, number> = { ...ON_EVERY_KEYBOARD, ...cursorKeys };
  return {
    keydown(event) {
      const { key, ctrlKey, metaKey, altKey, isComposing } = event as KeyboardEvent;
      const code = Object.hasOwn(named, key) ? named[key] : undefined;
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
