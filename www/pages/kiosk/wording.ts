// A kiosk's own wording names each phrase by a path, such as `kiosk.touch`. That is its id, with dots for hyphens.

import demos from 'virtual:catalogue';
import about from '../../locales/en/about.ftl?raw';
import compare from '../../locales/en/compare.ftl?raw';
import editorHelp from '../../locales/en/editor-help.ftl?raw';
import pictures from '../../locales/en/pictures.ftl?raw';
import story from '../../locales/en/story.ftl?raw';
import workbench from '../../locales/en/workbench.ftl?raw';
import xRay from '../../locales/en/x-ray.ftl?raw';
import { idsFrom, learn, reword } from '../../locales/index.ts';

for (const phrases of [about, compare, editorHelp, pictures, story, workbench, xRay]) learn(phrases);

/** Phrases that the museum no longer says. A kiosk's file may still reword them. */
const RETIRED = [
  /^machines\.(cdc270|dec338|saskatchewan|vt8e|hp1349)\.(diagram\.[0-3]|back)$/,
  /^builder\.(intro|language)$/,
  /^workbench\.(tabs\.picture|pictureHint|typeWord|scribble|clearScribble|converting|wordsUsed)$/,
  /^workbench\.(leftOut|nothingLost|skipped|use|preview)$/,
];

/** Phrases that have another id than they had. */
const RENAMED = new Map([['hostHelp-HIDE', 'hostHelp-HIDE-UNHIDE']]);

/** Where several words share one phrase of help, a path has spaces between them. */
export function idOf(path: string): string {
  const id = path.replace(/[. ]/g, '-');
  return RENAMED.get(id) ?? id;
}

/** A demo's words come from its TOML, so no English file lists them. */
function isDemoPhrase(path: string): boolean {
  const [, demo] = /^demo-(.+?)-(title|invitation|placard|description|(button|knob|seat)-\d+)$/.exec(idOf(path)) ?? [];
  return demos.some(({ id }) => id.replace('/', '-') === demo);
}

export function isPhrase(path: string): boolean {
  if (isDemoPhrase(path)) return true;
  return idsFrom(idOf(path)).includes(idOf(path)) || RETIRED.some((retired) => retired.test(path));
}

/** The names that could follow the longest part of a path that is right. */
export function namesNear(path: string): string[] {
  const names = idOf(path).split('-');
  const starts = names.map((_, index) => `${names.slice(0, index + 1).join('-')}-`);
  const start = starts.findLast((known) => idsFrom(known).length > 0) ?? '';
  return [...new Set(idsFrom(start).map((id) => id.slice(start.length).replace(/-.*/, '')))];
}

export function rewordPath(path: string, phrase: string, code: string): void {
  reword(idOf(path), phrase, code);
}
