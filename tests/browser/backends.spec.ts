import { chromium } from '@playwright/test';
import { launchOptions } from './chromium.ts';
import { bareTube, expect, photograph, test } from './fixtures.ts';

test('WebGPU and WebGL2 draw the same picture, and only one of them is fetched', async ({ page, host }) => {
  const other = await chromium.launch(launchOptions('webgl2'));
  const pages = [page, await other.newPage()];
  for (const demo of ['dec338/duel', 'saskatchewan/canada', 'vt8e/typewriter']) {
    const pictures = [];
    for (const each of pages) {
      host.requests.length = 0;
      await bareTube(each, host, 400);
      const backend = await each.evaluate(async (demo) => {
        exhibit.demo = demo;
        await exhibit.ready;
        await exhibit.advance(600);
        return exhibit.backend;
      }, demo);
      expect(host.requests.filter((path) => path.endsWith('.wasm'))).toEqual([
        expect.stringContaining(backend === 'webgpu' ? 'pdp8' : 'webgl'),
      ]);
      expect(backend).toBe(each === page ? 'webgpu' : 'webgl2');
      pictures.push((await photograph(each)).data);
    }
    const lit = [...pictures[0].keys()].filter((index) => index % 4 < 3 && pictures[0][index] > 40);
    const difference =
      lit.reduce((sum, index) => sum + Math.abs(pictures[0][index] - pictures[1][index]), 0) / lit.length;
    console.log(`${demo}: ${difference.toFixed(2)} of 255`);
    expect(lit.length).toBeGreaterThan(1000);
    expect(difference).toBeLessThan(2);
  }
  await other.close();
});

test('the half floats of a real GPU draw the same picture', async ({ page, host }) => {
  const pictures = [];
  for (const isSoftware of [true, false]) {
    await page.addInitScript(
      (value) => Object.defineProperty(GPUAdapterInfo.prototype, 'isFallbackAdapter', { value, configurable: true }),
      isSoftware,
    );
    await bareTube(page, host, 400);
    await page.evaluate(() => Object.assign(exhibit, { demo: 'dec338/duel' }).ready.then(() => exhibit.advance(600)));
    pictures.push((await photograph(page)).data);
    const features = await page
      .locator('canvas')
      .evaluate((canvas) => [...canvas.getContext('webgpu').getConfiguration().device.features]);
    expect(features.includes('float32-filterable')).toBe(isSoftware);
  }
  expect(
    pictures[0].reduce((most, value, index) => Math.max(most, Math.abs(value - pictures[1][index])), 0),
  ).toBeLessThan(4);
});

test('with neither, the page says so', async ({ page, host }) => {
  await page.addInitScript(() => {
    delete Navigator.prototype.gpu;
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await page.goto(`${host.url}index.html#/dec338/sketchpad`);
  await expect(page.getByRole('alert')).toContainText('neither WebGPU nor WebGL2');
});

test('a slow GPU costs sharpness, not time', async ({ page, visit }) => {
  await page.setViewportSize({ width: 1000, height: 600 });
  // This GPU takes a tenth of a second over every frame.
  await page.addInitScript(() => {
    GPUQueue.prototype.onSubmittedWorkDone = () => new Promise((done) => setTimeout(done, 200));
  });
  await visit('index.html#/hp1349/sampler');
  const canvas = page.locator('canvas');
  await expect
    .poll(() => canvas.evaluate(({ width, clientWidth }) => width > 16 && width < 0.7 * clientWidth))
    .toBe(true);
  await page.evaluate(() => exhibit.pause());
  await expect.poll(() => canvas.evaluate(({ width, clientWidth }) => Math.abs(width - clientWidth))).toBeLessThan(2);
});
