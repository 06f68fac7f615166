// Every phrase that a visitor sees, by its id. The phrases are in Fluent files, a folder to a language.

import { FluentBundle, FluentNumber, FluentResource, type FluentVariable } from '@fluent/bundle';
import type { Message } from '../types.ts';

type Values = Message['values'];

export interface Language {
  /** The name of its file, without `.ftl`. */
  code: string;
  /** What `lang` attributes say, and whose way of writing numbers is followed. */
  tag: string;
  numbers: string;
  direction: 'ltr' | 'rtl';
  phrases: FluentBundle;
}

/** The files that only one page needs come with that page. */
const AT_FIRST = import.meta.glob<string>(
  [
    './en/*.ftl',
    '!**/{about,builder,compare,editor-help,kiosk,kiosk-more,pictures,story,take-home,workbench,x-ray}.ftl',
  ],
  {
    eager: true,
    query: '?raw',
    import: 'default',
  },
);

const english = new FluentBundle('en', { useIsolating: false });
export const ENGLISH: Language = { code: 'en', tag: 'en', numbers: 'en', direction: 'ltr', phrases: english };

/** The page's language, once it has chosen one, and that of the element that is being drawn, which comes first. */
export const speaking: { page?: Language; element?: Language } = {};

const ids = new Set<string>();
/** A curator's own phrases. They are plain text, with `{name}` where a value goes. */
const rewordings = new Map<string, string>();

export function learn(fluent: string): void {
  const resource = new FluentResource(fluent);
  english.addResource(resource, { allowOverrides: true });
  for (const { id } of resource.body) ids.add(id);
}

for (const fluent of Object.values(AT_FIRST)) learn(fluent);

/** In the language with this code, or else in all of them. */
export function reword(id: string, phrase: string, code = ''): void {
  rewordings.set(`${code}/${id}`, phrase);
}

/** The ids that start in this way, in the order of their files. */
export function idsFrom(start: string): string[] {
  return [...ids].filter((id) => id.startsWith(start));
}

/** The language that `say` is using. */
export function spoken(): Language {
  return speaking.element ?? speaking.page ?? ENGLISH;
}

/** For an element's words that are made outside its drawing, such as after a wait. */
export function inLanguage<T>(language: Language, work: () => T): T {
  const before = speaking.element;
  speaking.element = language;
  try {
    return work();
  } finally {
    speaking.element = before;
  }
}

/** A machine's numbers are written without separators. */
function variableOf(value: Values[string]): FluentVariable {
  if (typeof value === 'number') return new FluentNumber(value, { useGrouping: false, maximumFractionDigits: 12 });
  return typeof value === 'string' ? value : tell(value);
}

/** A translation that asks for a value that it is not given counts as missing. */
function formatted(phrases: FluentBundle, id: string, values: Values): string | undefined {
  const pattern = phrases.getMessage(id)?.value;
  if (!pattern) return undefined;
  const variables = Object.entries(values).map(([name, value]) => [name, variableOf(value)] as const);
  const faults: Error[] = [];
  const phrase = phrases.formatPattern(pattern, Object.fromEntries(variables), faults);
  return faults.length === 0 || phrases === english ? phrase : undefined;
}

/** Like `say`, but it gives nothing where there is no such phrase. */
export function phraseFor(id: string, values: Values = {}): string | undefined {
  const { code, phrases } = spoken();
  const reworded = rewordings.get(`${code}/${id}`) ?? rewordings.get(`/${id}`);
  if (reworded === undefined) return formatted(phrases, id, values) ?? formatted(english, id, values);
  return reworded.replace(/\{(\w+)\}/g, (blank, name: string) => {
    const value = values[name] ?? blank;
    return typeof value === 'object' ? tell(value) : String(value);
  });
}

export function say(id: string, values?: Values): string {
  return phraseFor(id, values) ?? id;
}

/** What Rust has said, in words. */
export function tell({ code, values }: Message): string {
  return say(code, values);
}

/** The phrase for a key that comes from a machine, or failing that the key itself. */
export function lookUp(table: string, key: string, values?: Values): string {
  return phraseFor(`${table}-${key}`, values) ?? key;
}
