// Writes dist/NOTICES.txt: the licence of everything in the site that is not Afterglow's own.
// The build fails if a notice is missing.

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

interface Notice {
  name: string;
  version: string;
  licence: string;
  /** Where its source can be had. */
  address: string;
  texts: string[];
}

interface Crate {
  name: string;
  version: string;
  license: string;
  authors: string[];
  /** Afterglow's own crates have none. */
  source: string | null;
  manifest_path: string;
}

const TARGET = 'wasm32-unknown-unknown';
const LICENCE_FILE = /^(licen[cs]e|copying|copyright|notice|ofl)(?!.*\.(rs|js|ts|spdx)$)/i;
const TYPEFACE = 'node_modules/@fontsource-variable/jost';
const RUST_NOTICES = 'NOTICES-Rust.html';

const NATURAL_EARTH: Notice = {
  name: 'Natural Earth',
  version: '1:50m',
  licence: 'public domain',
  address: 'https://www.naturalearthdata.com/',
  texts: ['The map of Canada is made with Natural Earth, whose data is in the public domain.'],
};

/** The folders of the npm packages that have gone into a bundle, a worker's included. */
const bundledPackages = new Set([TYPEFACE]);

function run(program: string, words: string): string {
  return execFileSync(program, words.split(' '), { encoding: 'utf8', maxBuffer: 1 << 26 });
}

/** Afterglow's own licence is the MIT one, so its terms will serve under another's name. */
function mitLicence(holders: string): string {
  return readFileSync('LICENSE', 'utf8').replace(/^Copyright .*/m, () => `Copyright (c) ${holders}`);
}

/** TypeScript's package has that licence's terms, with no name in them. */
function apacheLicence(holders: string): string {
  return `Copyright (c) ${holders}\n\n${readFileSync('node_modules/typescript/LICENSE.txt', 'utf8').trim()}`;
}

function licenceTexts(folder: string, licence: string, authors: string[]): string[] {
  const files = readdirSync(folder, { withFileTypes: true });
  const texts = files
    .filter((file) => file.isFile() && LICENCE_FILE.test(file.name))
    .map((file) => readFileSync(join(folder, file.name), 'utf8').trim());
  if (texts.length > 0) return texts;
  const allowsMit = licence.split(/ OR |\//).includes('MIT');
  if (allowsMit && authors.length > 0) return [mitLicence(authors.join(', '))];
  if (licence === 'Apache-2.0' && authors.length > 0) return [apacheLicence(authors.join(', '))];
  throw new Error(`${folder} has no licence file, so its notice cannot be written`);
}

function packageNotice(folder: string): Notice {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    name: string;
    version: string;
    license: string;
    author?: string | { name: string };
  };
  const authors = author ? [typeof author === 'string' ? author : author.name] : [];
  // Only Vite's own helpers reach the site, and none of what Vite is built from.
  const texts = licenceTexts(folder, license, authors).map((text) =>
    text.replace(/\n# Licenses of bundled dependencies[^]*/, ''),
  );
  return { name, version, licence: license, address: `npm package ${name}`, texts };
}

function crateNotices(): Notice[] {
  const tree = `tree --locked -p afterglow-web --target ${TARGET} --all-features --edges normal,no-proc-macro --prefix none`;
  const linked = new Set(run('cargo', tree).match(/^\S+ v\S+/gm));
  const metadata = run('cargo', `metadata --locked --format-version 1 --all-features --filter-platform ${TARGET}`);
  return (JSON.parse(metadata) as { packages: Crate[] }).packages
    .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
    .map(({ name, version, license, authors, manifest_path }) => ({
      name,
      version,
      licence: license,
      address: `Rust crate ${name}`,
      texts: licenceTexts(dirname(manifest_path), license, authors),
    }));
}

/** Copies the compiler's own list of the library's parts too, where it has one. */
function standardLibraryNotice(): Notice {
  const parts = join(run('rustc', '--print sysroot').trim(), 'share/doc/rust/COPYRIGHT-library.html');
  let text = mitLicence('The Rust Project Contributors');
  if (existsSync(parts)) {
    cpSync(parts, `dist/${RUST_NOTICES}`);
    text += `\nThe notices of its parts are in ${RUST_NOTICES}.`;
  }
  return {
    name: 'The Rust standard library',
    version: run('rustc', '--version').split(' ')[1] ?? '',
    licence: 'MIT OR Apache-2.0',
    address: 'https://github.com/rust-lang/rust',
    texts: [text],
  };
}

/** A second witness: a crate that can panic leaves the path of its source in the module. */
function checkModules(listed: Notice[]): void {
  const files = readdirSync('dist', { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((file) => file.endsWith('.wasm'))) {
    const bytes = readFileSync(join('dist', file));
    const module = bytes.toString('latin1', 0, 4) === '\0asm' ? bytes : gunzipSync(bytes);
    const paths = module.toString('latin1').matchAll(/registry[/\\]src[/\\][\w.-]+[/\\]([\w.+-]+)/g);
    for (const [, crate] of paths) {
      const isListed = listed.some(({ name, version }) => `${name}-${version}` === crate);
      if (!isListed) throw new Error(`${file} holds ${String(crate)}, which has no notice`);
    }
  }
}

/** Those that share a text are listed together above it. */
function format(all: Notice[]): string {
  const headings = new Map<string, Set<string>>();
  for (const { name, version, licence, address, texts } of all) {
    for (const text of texts) {
      const sharers = headings.get(text) ?? new Set();
      headings.set(text, sharers.add(`${name} ${version} (${licence}). Source: ${address}`));
    }
  }
  const sections = [...headings].map(([text, sharers]) => `${[...sharers].join('\n')}\n\n${text.trim()}`);
  const preface = "Afterglow's own licence is in LICENSE.txt. It includes the following work by others.";
  return `${[preface, ...sections].join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}

/** Notes the npm packages in a bundle. A worker's bundle needs it by itself. */
export function noticeCollector(): Plugin {
  return {
    name: 'notice-collector',
    generateBundle(_, bundle) {
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
      );
      for (const source of sources) {
        const folder = /^\0?(.*node_modules\/(@[^/]+\/)?[^/]+)/.exec(source.replaceAll('\\', '/'))?.[1];
        const helper = /^\0(vite|rolldown)[/:]/.exec(source)?.[1];
        if (folder) bundledPackages.add(folder);
        if (helper) bundledPackages.add(`node_modules/${helper}`);
      }
    },
  };
}

/** It must follow the plug-in that writes the offline worker. */
export function notices(): Plugin[] {
  const write = (): void => {
    const packages = [...bundledPackages].map(packageNotice);
    packages.sort((a, b) => a.name.localeCompare(b.name, 'en'));
    const all = [NATURAL_EARTH, ...packages, standardLibraryNotice(), ...crateNotices()];
    checkModules(all);
    writeFileSync('dist/NOTICES.txt', format(all));
  };
  return [noticeCollector(), { name: 'notices', writeBundle: { order: 'post', sequential: true, handler: write } }];
}
