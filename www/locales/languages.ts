// Finds and fetches languages, and keeps the one that the page has chosen. docs/languages.md is its manual.

import { FluentBundle, FluentResource } from '@fluent/bundle';
import files from 'virtual:languages';
import { ENGLISH, speaking, type Language } from './index.ts';

/** The codes of the languages that come with the museum. */
export const LANGUAGES = [...files.keys()];

/** Each is called when the page's language has changed. */
export const languageListeners = new Set<() => void>();

/** Nothing waits longer than this for a language. One that comes later still takes over. */
const PATIENCE_MS = 3000;
/** For a file that does not give its direction. */
const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/;

const fetched = new Map<string, Promise<Language | undefined>>();
let choices = 0;

/** Nothing, if it is not a language's tag at all. */
export function soundTag(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.replace(/_/g, '-'))[0];
  } catch {
    return undefined;
  }
}

function baseOf(tag: string): string {
  return tag.toLowerCase().replace(/[-_].*/, '');
}

/** Whether it is one of the museum's own, as `fr-CA` is. */
export function isBuiltIn(tag: string): boolean {
  return LANGUAGES.includes(baseOf(tag));
}

async function read(code: string): Promise<Language | undefined> {
  const response = await fetch(files.get(code) ?? new URL(`${code}.ftl`, files.get('en')));
  const resource = new FluentResource(response.ok ? await response.text() : '');
  // Some hosts answer with a page of their own where a file is missing.
  if (!resource.body.some(({ id }) => id.includes('-'))) return undefined;
  const given = resource.body.find(({ id }) => id === 'language-direction')?.value;
  const isRightToLeft = given ? given === 'rtl' : RIGHT_TO_LEFT.test(code);
  const phrases = new FluentBundle(code, { useIsolating: isRightToLeft });
  phrases.addResource(resource, { allowOverrides: true });
  return { code, tag: code, numbers: code, direction: isRightToLeft ? 'rtl' : 'ltr', phrases };
}

async function fileOf(code: string): Promise<Language | undefined> {
  const reading = fetched.get(code) ?? read(code).catch(() => undefined);
  fetched.set(code, reading);
  const language = await reading;
  if (!language) fetched.delete(code);
  return language;
}

/** It never fails: a language whose file is missing or broken comes out as English. */
export async function loadLanguage(given: string): Promise<Language> {
  const tag = soundTag(given) ?? 'en';
  const base = baseOf(tag);
  if (base === 'en') return ENGLISH;
  const exact = tag === base || isBuiltIn(tag) ? undefined : await fileOf(tag);
  const language = exact ?? (await fileOf(base));
  return language ? { ...language, numbers: tag } : ENGLISH;
}

/** English phrases, for a page that is marked as another language and writes numbers in its way. */
export function untranslated(tag: string): Language {
  return { ...ENGLISH, tag, numbers: soundTag(tag) ?? 'en' };
}

/** Makes it the page's language at once, and overtakes any that is on its way. */
export function speak(language: Language): void {
  choices++;
  speaking.page = language;
  Object.assign(document.documentElement, { lang: language.tag, dir: language.direction });
  for (const listener of [...languageListeners]) listener();
}

export function patiently(work: Promise<unknown>): Promise<unknown> {
  return Promise.race([work, new Promise((wake) => setTimeout(wake, PATIENCE_MS))]);
}

/** Fetches a language and makes it the page's, unless another is chosen meanwhile. */
export async function chooseLanguage(tag: string): Promise<void> {
  const choice = ++choices;
  const language = await loadLanguage(tag);
  if (choice === choices) speak(language);
}
