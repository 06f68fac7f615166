// A demo names its keys as a US keyboard does. They go by their place, and show what the visitor's own keyboard says.

const PLACES: Record<string, string> = {
  ' ': 'Space',
  '-': 'Minus',
  '=': 'Equal',
  '[': 'BracketLeft',
  ']': 'BracketRight',
  '\\': 'Backslash',
  ';': 'Semicolon',
  "'": 'Quote',
  '`': 'Backquote',
  ',': 'Comma',
  '.': 'Period',
  '/': 'Slash',
};

const SIGNS: Record<string, string> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Enter: '↵',
  ' ': '␣',
};

/** What each place types, as far as is known. */
const legends = new Map<string, string>();

/** The `code` that browsers give to the place of this key. */
export function placeOf(key: string): string {
  if (/^[a-z]$/i.test(key)) return `Key${key.toUpperCase()}`;
  return /^\d$/.test(key) ? `Digit${key}` : (PLACES[key] ?? key);
}

/** Digits are printed on their keys in nearly every layout, even where they need Shift. */
export function legendOf(key: string): string {
  const own = /^\d$/.test(key) ? undefined : legends.get(placeOf(key));
  return SIGNS[key] ?? (own ?? key).toUpperCase();
}

/** Not every browser tells its layout, but each key tells its own legend. Says whether that was news. */
export function learnLegend({ code, key, shiftKey, altKey, ctrlKey }: KeyboardEvent): boolean {
  const isPlain = key.length === 1 && !shiftKey && !altKey && !ctrlKey;
  if (!isPlain || legends.get(code) === key) return false;
  legends.set(code, key);
  return true;
}

export async function askForLegends(): Promise<void> {
  const { keyboard } = navigator as { keyboard?: { getLayoutMap(): Promise<Map<string, string>> } };
  // A frame may be forbidden to ask.
  const layout = await keyboard?.getLayoutMap().catch(() => undefined);
  layout?.forEach((legend, place) => legends.has(place) || legends.set(place, legend));
}
