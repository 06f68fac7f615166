#!/usr/bin/env node
// Serves the built site on this computer only. With --reload, each line on standard input reloads the open pages.

import { createReadStream, existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';
import { createInterface } from 'node:readline';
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
  options: { port: { type: 'string', default: '8338' }, reload: { type: 'boolean', default: false } },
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

// A page asks, rather than holding a connection open: a browser has only six for all its tabs and frames.
const RELOADER = `<script>
  setInterval(async () => {
    const answer = await fetch('/build-id', { method: 'POST' }).catch(() => undefined);
    if (answer?.ok && (await answer.text()) !== 'BUILD_ID') location.reload();
  }, 500);
</script>`;
/** It takes the place of the offline worker, which would go on showing an old build. */
const IDLE_WORKER = 'skipWaiting();';
let buildId = String(Date.now());

/** What --reload sends in place of a file. @param {string} address @param {string | undefined} file */
function reloadingAnswer(address, file) {
  if (address === '/build-id') return buildId;
  if (file === join(root, 'offline.js')) return IDLE_WORKER;
  return file?.endsWith('.html') ? readFileSync(file, 'utf8') + RELOADER.replace('BUILD_ID', buildId) : undefined;
}

if (values.reload) {
  createInterface({ input: process.stdin })
    .on('line', () => (buildId = String(Date.now())))
    .on('close', () => process.exit());
}

const server = createServer((request, response) => {
  const address = request.url ?? '/';
  const file = fileAt(address);
  const answer = values.reload ? reloadingAnswer(address, file) : undefined;
  response.writeHead(file || answer ? 200 : 404, {
    'Content-Type': TYPES[extname(file ?? '')] ?? 'text/plain; charset=utf-8',
    'Cache-Control': 'no-cache',
    // So that a page on another origin can embed the element.
    'Access-Control-Allow-Origin': '*',
  });
  if (answer) return void response.end(answer);
  if (!file) return void response.end('Not found\n');
  createReadStream(file)
    .on('error', () => response.destroy())
    .pipe(response);
});
server.on('error', (error) => {
  console.error(`Cannot serve on port ${values.port}: ${error.message}. Choose another with --port.`);
  process.exit(1);
});
server.listen(Number(values.port), '127.0.0.1', () => {
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`Afterglow is at http://localhost:${port}/`);
});
