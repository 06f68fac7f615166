// All of the shell's wording is in this folder. Each demo's own is in its TOML file.

import { en } from './en.ts';

export const words = structuredClone(en);

/** Fills each `{name}` in a phrase. */
export function say(phrase: string, values: Record<string, string | number>): string {
  return phrase.replace(/\{(\w+)\}/g, (blank, name: string) => String(values[name] ?? blank));
}

/** A phrase from a table whose keys come from the engine, or failing that the key itself. */
export function lookUp(table: Record<string, string>, key: string): string {
  return (Object.hasOwn(table, key) ? table[key] : undefined) ?? key;
}
