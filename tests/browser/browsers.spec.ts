// Browsers that are older, or lack something, or are set up for other eyes.

import { chromium } from '@playwright/test';
import { launchOptions } from './chromium.ts';
import { bareTube, expect, test } from './fixtures.ts';

test('it runs, kiosk and all, without what Safari 16.4 and Firefox 115 lack', async ({ page, host, visit }) => {
  await page.addInitScript(() => {
    for (const [owner, name] of [
      [Promise, 'withResolvers'],
      [URL, 'parse'],
      [URL, 'canParse'],
      [Object, 'groupBy'],
      [Array, 'fromAsync'],
      [AbortSignal, 'any'],
      [Element.prototype, 'role'],
      [Navigator.prototype, 'userActivation'],
      [Navigator.prototype, 'keyboard'],
      [PointerEvent.prototype, 'getCoalescedEvents'],
    ])
      Reflect.deleteProperty(owner, name);
  });
  host.files['kiosk.json'] = JSON.stringify({ playlist: ['vt8e/life'], publicAddress: 'https://museum.example/' });
  await visit('index.html?kiosk=kiosk.json');
  await expect(page).toHaveTitle(/^Life/);
});

test('an older one gets the demo’s still picture and a sentence', async ({ page, host }) => {
  await page.addInitScript(() => {
    delete window.OffscreenCanvas;
    delete Array.prototype.findLast;
    delete Array.prototype.at;
    delete Object.hasOwn;
  });
  await page.goto(`${host.url}index.html#/dec338/duel`);
  await expect(page.getByRole('alert')).toContainText('too old');
  await expect
    .poll(() => page.getByRole('img', { name: 'Duel' }).evaluate((still) => still.naturalWidth))
    .toBeGreaterThan(200);
  expect(host.requests.filter((path) => path.endsWith('.wasm'))).toEqual([]);
});

test('WebGL2 with only half floats to draw into gives nearly the same light', async ({ host }) => {
  const browser = await chromium.launch(launchOptions('webgl2'));
  const light = [];
  for (const hidden of ['', 'EXT_color_buffer_float']) {
    const page = await browser.newPage();
    await page.addInitScript((hidden) => {
      const { getSupportedExtensions, getExtension } = WebGL2RenderingContext.prototype;
      Object.assign(WebGL2RenderingContext.prototype, {
        getSupportedExtensions() {
          return getSupportedExtensions.call(this).filter((name) => name !== hidden);
        },
        getExtension(name) {
          return name === hidden ? null : getExtension.call(this, name);
        },
      });
    }, hidden);
    await bareTube(page, host);
    light.push(
      await page.evaluate(async () => {
        await Object.assign(exhibit, { demo: 'dec338/sketchpad' }).ready;
        await exhibit.advance(400);
        return (await exhibit.measure(445, 330)).Y;
      }),
    );
  }
  await browser.close();
  expect(light[0]).toBeGreaterThan(0.05);
  expect(light[1] / light[0]).toBeCloseTo(1, 1);
});

test('a kiosk asks for its wake lock again at the first touch', async ({ page, host, visit }) => {
  await page.addInitScript(() => {
    navigator.wakeLock.request = async () => {
      if (!window.isTouched) throw new DOMException('', 'NotAllowedError');
      return (window.lock = { released: false });
    };
    addEventListener('pointerdown', () => (window.isTouched = true), true);
  });
  host.files['kiosk.json'] = JSON.stringify({ playlist: ['hp1349/sampler'] });
  await visit('index.html?kiosk=kiosk.json');
  await page.mouse.click(5, 300);
  expect(await page.evaluate(() => window.lock)).toEqual({ released: false });
});

test('text grows with every step of zoom to twice its size, and with the browser’s font size', async ({
  page,
  host,
  visit,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const session = await page.context().newCDPSession(page);
  for (const [open, text] of [
    [() => page.goto(`${host.url}index.html`), page.locator('.why').first()],
    [() => visit('embed.html?paused#/hp1349/sampler'), page.locator('.placard p')],
  ]) {
    await open();
    // Zoom makes each CSS pixel larger, so that fewer fit the window.
    const sizeAt = async (zoom) => {
      await page.setViewportSize({ width: Math.round(1280 / zoom), height: Math.round(720 / zoom) });
      return zoom * (await text.evaluate((text) => parseFloat(getComputedStyle(text).fontSize)));
    };
    const sizes = [];
    for (const zoom of [1, 1.25, 1.5, 1.75, 2]) sizes.push(await sizeAt(zoom));
    expect(sizes.filter((size, step) => size < 1.05 * sizes[step - 1])).toEqual([]);
    expect(sizes[4] / sizes[0]).toBeGreaterThanOrEqual(1.999);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(640);

    await session.send('Page.setFontSizes', { fontSizes: { standard: 32 } });
    await expect.poll(async () => (await sizeAt(1)) / sizes[0]).toBeGreaterThanOrEqual(1.999);
    await session.send('Page.setFontSizes', { fontSizes: { standard: 16 } });
  }
});
