// What the kiosk's tests share.

import { createServer } from 'node:http';
import { deflateRawSync } from 'node:zlib';
import { expect } from './fixtures.ts';

export const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="30"><path d="M0 0h80v30z"/></svg>';
export const DRAWING = 0o10000;

/** It is packed by another library than the kiosk's own. */
export function addressOf(settings) {
  const json = typeof settings === 'string' ? settings : JSON.stringify(settings);
  return `index.html?kiosk#/k/1/${deflateRawSync(json).toString('base64url')}`;
}

export function base64(text) {
  return Buffer.from(text).toString('base64');
}

/** A server on this computer that notes what it is sent. With `hangs`, it never answers. */
export async function startListener() {
  const listener = { heard: [], hangs: false };
  const server = createServer(async (request, response) => {
    let body = '';
    for await (const part of request) body += part;
    listener.heard.push(body ? JSON.parse(body) : request.url);
    if (!listener.hangs) response.writeHead(204).end();
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  return Object.assign(listener, { url: `http://127.0.0.1:${server.address().port}/`, stop });
}

/** A software GPU is slow, so each program of the kiosk is paused as soon as it, or its tour, has started. */
export function holdStill(page) {
  return page.addInitScript(() =>
    addEventListener('afterglow-ready', ({ target }) => setTimeout(() => target.pause?.())),
  );
}

/** Playwright's fake frames have ids too large for WebAssembly's 32 bits, so they are given small ones. */
export async function fakeClock(page, options = {}) {
  await page.clock.install(options);
  await page.addInitScript(() => {
    const { requestAnimationFrame: request, cancelAnimationFrame: cancel } = window;
    const ids = new Map();
    let last = 0;
    window.requestAnimationFrame = (draw) => {
      const id = ++last;
      ids.set(
        id,
        request((time) => ids.delete(id) && draw(time)),
      );
      return id;
    };
    window.cancelAnimationFrame = (id) => {
      cancel(ids.get(id));
      ids.delete(id);
    };
  });
}

export async function enterStaffPage(page, pin) {
  await page.keyboard.press('Control+Shift+Enter');
  await page.keyboard.type(pin);
  await expect(page.getByRole('heading', { name: 'Staff page' })).toBeVisible();
}

export async function downloadBy(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return download.path();
}
