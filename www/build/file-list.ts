// Writes dist/site-files.json: every file of the site with its hash, for the kiosk builder's download.

import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const LIST = 'site-files.json';
/** A host may add a banner to a page, and a curator may correct a translation. */
const MAY_CHANGE = /\.(html|ftl)$/;

function hashOf(file: string): string {
  if (MAY_CHANGE.test(file)) return '';
  return `sha256-${createHash('sha256')
    .update(readFileSync(`dist/${file}`))
    .digest('base64')}`;
}

/** It must follow every plug-in that writes a file. */
export function fileList(): Plugin {
  const write = (): void => {
    const paths = readdirSync('dist', { recursive: true, encoding: 'utf8' }).map((path) => path.replaceAll('\\', '/'));
    const files = paths.filter((path) => path !== LIST && statSync(`dist/${path}`).isFile()).sort();
    writeFileSync(`dist/${LIST}`, JSON.stringify(Object.fromEntries(files.map((file) => [file, hashOf(file)]))));
  };
  return { name: 'file-list', writeBundle: { order: 'post', sequential: true, handler: write } };
}
