// A host for the built site, in a sub-folder, and a visitor who must meet no console error.

import { test as base, expect } from '@playwright/test';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

const packed = new Map();

/** As a host would have it ready. */
export function gzipped(path, body) {
  if (!packed.has(path)) packed.set(path, gzipSync(body, { level: 9 }));
  return packed.get(path);
}

/** It sends wasm with the wrong MIME type, as many hosts do. `files` are served in place of the site's own. */
async function startHost() {
  const host = { files: {}, headers: {}, requests: [], fails: () => false, isDown: false, gzips: false };
  const server = createServer((request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname.replace(/^\/museum\//, '');
    const file = join('dist', path);
    host.requests.push(path);
    if (host.fails(path)) return response.destroy();
    if (host.isDown) return response.writeHead(503).end();
    const body =
      path in host.files ? host.files[path] : existsSync(file) && statSync(file).isFile() ? readFileSync(file) : null;
    const headers = {
      'Content-Type': TYPES[extname(path)] ?? 'text/plain',
      'Access-Control-Allow-Origin': '*',
      'Cache-Control': 'no-cache',
    };
    if (host.gzips) headers['Content-Encoding'] = 'gzip';
    response
      .writeHead(body === null && path !== '/favicon.ico' ? 404 : 200, { ...headers, ...host.headers })
      .end(host.gzips ? gzipped(path, body ?? '') : (body ?? ''));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address();
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  return Object.assign(host, {
    url: `http://localhost:${port}/museum/`,
    otherOrigin: `http://127.0.0.1:${port}/museum/`,
    stop,
  });
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const host = await startHost();
    await use(host);
    host.stop();
  },

  /** A test that expects errors takes them out. */
  errors: [
    async ({ page }, use) => {
      const errors = [];
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      page.on('pageerror', (error) => errors.push(String(error)));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],

  /** Opens an address of the site, and leaves its element in `window.exhibit`. */
  visit: async ({ page, host }, use) => {
    await use(async (address) => {
      await page.goto(host.url + address);
      await running(page);
    });
  },

  /** A page with nothing on it but a paused tube of this width. */
  bareTube: async ({ page, host }, use) => {
    await use((width) => bareTube(page, host, width));
  },
});

export async function running(page) {
  await page.waitForSelector('main > afterglow-exhibit');
  await page.evaluate(() => (window.exhibit = document.querySelector('main > afterglow-exhibit')).ready);
}

export async function bareTube(page, host, width = 200) {
  host.files['bare.html'] = `<!doctype html><script type="module" src="afterglow.js"></script>
    <main><afterglow-exhibit chrome="tube" paused style="width: ${width}px"></afterglow-exhibit></main>`;
  await page.goto(`${host.url}bare.html`);
  await running(page);
}

/** A page of someone else's, with the element's script and this markup. Its first exhibit is in `window.exhibit`. */
export async function hostPage(page, host, markup) {
  host.files['page.html'] = `<!doctype html><script type="module" src="afterglow.js"></script>${markup}`;
  await page.goto(`${host.url}page.html`);
  await page.evaluate(async () => {
    await customElements.whenDefined('afterglow-exhibit');
    await (window.exhibit = document.querySelector('afterglow-exhibit')).ready;
  });
}

export function onPage(page, x, y) {
  return page.evaluate(([x, y]) => exhibit.toClient(x, y), [x, y]);
}

/** Waits for this much emulated time to pass, however slow the computer. */
export async function emulated(page, ms) {
  const until = (await page.evaluate(() => exhibit.state().time_ns)) + ms * 1e6;
  await page.waitForFunction((until) => exhibit.state().time_ns >= until, until);
}

export async function drag(page, ...places) {
  for (const [index, [x, y]] of places.entries()) {
    const at = await onPage(page, x, y);
    await page.mouse.move(at.x, at.y, { steps: index === 0 ? 1 : 6 });
    if (index === 0) await page.mouse.down();
  }
  await page.mouse.up();
}

export function isDrawn(page, x, y, fromAddress = 0) {
  return page.evaluate(([x, y, from]) => exhibit.inspect(x, y)?.address >= from, [x, y, fromAddress]);
}

/** The brightest pixel that the browser shows near a place of the machine's. */
export async function colourAt(page, x, y) {
  const at = await onPage(page, x, y);
  const { data } = PNG.sync.read(await page.screenshot({ clip: { x: at.x - 4, y: at.y - 4, width: 8, height: 8 } }));
  const pixels = Array.from({ length: data.length / 4 }, (_, index) => ({
    red: data[4 * index],
    green: data[4 * index + 1],
    blue: data[4 * index + 2],
  }));
  return pixels.sort((a, b) => b.green - a.green)[0];
}

export async function photograph(page) {
  const bytes = await page.evaluate(async () => [...new Uint8Array(await (await exhibit.screenshot()).arrayBuffer())]);
  return PNG.sync.read(Buffer.from(bytes));
}

export { expect };
