#!/usr/bin/env node
// Serves the built site on this computer only.

import { createReadStream, existsSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

/** @type {Record<string, string>} */
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

const { values, positionals } = parseArgs({
  options: { port: { type: 'string', default: '8338' } },
  allowPositionals: true,
});
// A copy of this file lies in the site itself.
const here = fileURLToPath(new URL('.', import.meta.url));
const root = resolve(positionals[0] ?? (existsSync(join(here, 'afterglow.js')) ? here : join(here, '../dist')));

/** @param {string} address @returns {string | undefined} */
function fileAt(address) {
  try {
    const path = decodeURIComponent(new URL(address, 'http://localhost').pathname);
    const file = join(root, path.endsWith('/') ? `${path}index.html` : path);
    return file.startsWith(root + sep) && statSync(file).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

const server = createServer((request, response) => {
  const file = fileAt(request.url ?? '/');
  response.writeHead(file ? 200 : 404, {
    'Content-Type': TYPES[extname(file ?? '')] ?? 'text/plain; charset=utf-8',
    'Cache-Control': 'no-cache',
    // So that a page on another origin can embed the element.
    'Access-Control-Allow-Origin': '*',
  });
  if (!file) return void response.end('Not found\n');
  createReadStream(file)
    .on('error', () => response.destroy())
    .pipe(response);
});
server.on('error', (error) => {
  console.error(`Cannot serve on port ${values.port}: ${error.message}. Choose another with --port.`);
  process.exitCode = 1;
});
server.listen(Number(values.port), '127.0.0.1', () => {
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`Afterglow is at http://localhost:${port}/`);
});
