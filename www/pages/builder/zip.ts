// The download: the whole site, the curator's settings, and a start-up script for each kind of computer.

import { zipSync, type ZippableFile } from 'fflate/browser';
import { say } from '../../locales/index.ts';
import { isBuiltIn, loadLanguage } from '../../locales/languages.ts';
import { SITE } from '../../shell/modules.ts';
import { writeSettings, type Settings } from '../kiosk/settings.ts';

export const ZIP_NAME = 'afterglow-kiosk';
const LIST = 'site-files.json';
const AT_ONCE = 6;
/** A Unix file that anyone may run. */
const RUNNABLE = { os: 3, attrs: 0o100755 * 0x10000 };

/** They come with the builder, since a web host may refuse to send a script, or may run it. */
const SCRIPTS = import.meta.glob<string>('./scripts/**/*', { eager: true, query: '?raw', import: 'default' });

function bytes(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** The offline copy may be of an older version than the host's, so it is passed by. */
async function fetchAfresh(path: string, integrity?: string): Promise<Uint8Array> {
  const response = await fetch(SITE + path, { cache: 'no-store', integrity }).catch(() => undefined);
  if (!response?.ok) throw new Error(say('builder-zipFailed', { file: path }));
  return new Uint8Array(await response.arrayBuffer());
}

async function siteFiles({ languages }: Settings, progress: (share: number) => void): Promise<Map<string, Uint8Array>> {
  const list = await fetchAfresh(LIST);
  const hashes = JSON.parse(new TextDecoder().decode(list)) as Record<string, string>;
  for (const tag of languages.filter((tag) => !isBuiltIn(tag)))
    hashes[`locales/${(await loadLanguage(tag)).code}.ftl`] = '';
  const waiting = Object.entries(hashes);
  const total = waiting.length;
  const files = new Map([[LIST, list]]);
  const work = async (): Promise<void> => {
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      files.set(next[0], await fetchAfresh(...next));
      progress(1 - waiting.length / total);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work)).finally(() => waiting.splice(0));
  return files;
}

export async function makeZip(settings: Settings, progress: (share: number) => void): Promise<Uint8Array<ArrayBuffer>> {
  const entries: Record<string, ZippableFile> = {};
  for (const [path, content] of await siteFiles(settings, progress)) entries[`${ZIP_NAME}/site/${path}`] = content;
  entries[`${ZIP_NAME}/site/kiosk.json`] = bytes(writeSettings(settings));
  entries[`${ZIP_NAME}/READ-ME.txt`] = bytes(`${say('builder-readMe')}\n`.replace(/\n/g, '\r\n\r\n'));
  for (const [path, script] of Object.entries(SCRIPTS)) {
    const lineEnd = /\.(bat|ps1)$/.test(path) ? '\r\n' : '\n';
    entries[path.replace('./scripts', ZIP_NAME)] = [bytes(script.replace(/\r?\n/g, lineEnd)), RUNNABLE];
  }
  return new Uint8Array(zipSync(entries));
}
