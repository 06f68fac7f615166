// Reads the phrases of each language from its folder. The English of the demos comes from their TOML files.

import { readFileSync, readdirSync } from 'node:fs';
import { parse } from 'smol-toml';

const FOLDER = 'www/locales';

/** @typedef {{ number: number, label: string }} Control */
/** @typedef {Record<string, string> & { button?: Control[], knob?: Control[], seat?: { name: string }[] }} Demo */

/** The codes of the languages besides English. */
export function translations() {
  const folders = readdirSync(FOLDER, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders.map(({ name }) => name).filter((code) => code !== 'en');
}

/** @param {string} file */
function demoPhrases(file) {
  const demo = /** @type {Demo} */ (parse(readFileSync(`demos/${file}`, 'utf8')));
  const parts = [
    ...['title', 'invitation', 'placard', 'description'].map((part) => [part, demo[part]]),
    ...(demo.button ?? []).map(({ number, label }) => [`button-${number}`, label]),
    ...(demo.knob ?? []).map(({ number, label }) => [`knob-${number}`, label]),
    ...(demo.seat ?? []).map(({ name }, index) => [`seat-${index}`, name]),
  ];
  const start = `demo-${file.replace(/\.toml$/, '').replace(/\W/g, '-')}`;
  const escaped = (text = '') => text.replace(/[{}]/g, '{"$&"}').replace(/\n/g, ' ');
  return parts.flatMap(([part, text]) => (text ? `${start}-${part} = ${escaped(text)}\n` : [])).join('');
}

/** Each of a language's files by its name, with language.ftl, which is the head, first. @param {string} code */
export function filesOf(code) {
  const names = new Set(['language.ftl', ...readdirSync(`${FOLDER}/${code}`).sort()]);
  const files = new Map([...names].map((name) => [name, readFileSync(`${FOLDER}/${code}/${name}`, 'utf8')]));
  if (code !== 'en') return files;
  const demos = readdirSync('demos', { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.toml'));
  const heading = '## The demos. Words in capitals are drawn by the machine, and stay as they are.\n';
  return files.set('demos.ftl', [heading, ...demos.sort().map(demoPhrases)].join('\n'));
}

/** The whole language as one file. @param {string} code */
export function joined(code) {
  return [...filesOf(code).values()].join('\n');
}
