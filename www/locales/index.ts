// Every phrase that a visitor sees, by its id. The phrases are in Fluent files, a folder to a language.

import { FluentBundle, FluentNumber, FluentResource, type FluentVariable } from '@fluent/bundle';
import type { Message } from '../types.ts';

type Values = Message['values'];

/** The files that only one page needs come with that page. */
const AT_FIRST = import.meta.glob<string>(
  ['./en/*.ftl', '!**/{editor-help,kiosk,pictures,story,workbench,x-ray}.ftl'],
  {
    eager: true,
    query: '?raw',
    import: 'default',
  },
);

const english = new FluentBundle('en', { useIsolating: false });
const ids = new Set<string>();
/** A curator's own phrases. They are plain text, with `{name}` where a value goes. */
const rewordings = new Map<string, string>();

export function learn(fluent: string): void {
  const resource = new FluentResource(fluent);
  english.addResource(resource, { allowOverrides: true });
  for (const { id } of resource.body) ids.add(id);
}

for (const fluent of Object.values(AT_FIRST)) learn(fluent);

export function reword(id: string, phrase: string): void {
  rewordings.set(id, phrase);
}

/** The ids that start in this way, in the order of their files. */
export function idsFrom(start: string): string[] {
  return [...ids].filter((id) => id.startsWith(start));
}

/** A machine's numbers are written without separators. */
function variableOf(value: Values[string]): FluentVariable {
  if (typeof value === 'number') return new FluentNumber(value, { useGrouping: false, maximumFractionDigits: 12 });
  return typeof value === 'string' ? value : tell(value);
}

export function say(id: string, values: Values = {}): string {
  const reworded = rewordings.get(id);
  if (reworded !== undefined) {
    return reworded.replace(/\{(\w+)\}/g, (blank, name: string) => {
      const value = values[name] ?? blank;
      return typeof value === 'object' ? tell(value) : String(value);
    });
  }
  const pattern = english.getMessage(id)?.value;
  const variables = Object.entries(values).map(([name, value]) => [name, variableOf(value)] as const);
  return pattern ? english.formatPattern(pattern, Object.fromEntries(variables), []) : id;
}

/** What Rust has said, in words. */
export function tell({ code, values }: Message): string {
  return say(code, values);
}

/** The phrase for a key that comes from a machine, or failing that the key itself. */
export function lookUp(table: string, key: string, values?: Values): string {
  return ids.has(`${table}-${key}`) ? say(`${table}-${key}`, values) : key;
}
