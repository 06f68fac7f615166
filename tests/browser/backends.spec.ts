import { chromium } from '@playwright/test';
import { launchOptions } from './chromium.ts';
import { bareTube, emulated, expect, hostPage, photograph, test } from './fixtures.ts';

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

test('a slow GPU costs sharpness, but never what the smallest lettering needs', async ({ page, host }) => {
  await page.setViewportSize({ width: 1000, height: 600 });
  // This GPU takes a fifth of a second over every frame.
  await page.addInitScript(() => {
    GPUQueue.prototype.onSubmittedWorkDone = () => new Promise((done) => setTimeout(done, 200));
  });
  await hostPage(page, host, '<afterglow-exhibit chrome="tube" demo="hp1349/flight" style="width: 900px">');
  const width = () => page.locator('canvas').evaluate(({ width }) => width);
  await expect.poll(width).toBe(720);
  await page.waitForTimeout(2000);
  expect(await width()).toBe(720);
  await page.evaluate(() => exhibit.pause());
  await expect.poll(width).toBe(900);
});

/** Counts the frames that reach a canvas, and keeps the canvas's last configuration. */
function watchCanvas(page) {
  return page.addInitScript(() => {
    const { configure, getCurrentTexture } = GPUCanvasContext.prototype;
    window.drawn = 0;
    GPUCanvasContext.prototype.getCurrentTexture = function () {
      window.drawn++;
      return getCurrentTexture.call(this);
    };
    GPUCanvasContext.prototype.configure = function (given) {
      window.configured = [given.format, given.colorSpace ?? 'srgb', given.toneMapping?.mode ?? 'standard'];
      configure.call(this, given);
    };
  });
}

test('a picture that is settled or paused is not drawn, and one that changes is', async ({ page, host }) => {
  await watchCanvas(page);
  await hostPage(page, host, '<afterglow-exhibit chrome="tube" demo="hp1349/sampler" style="width: 200px">');
  const drawnIn = async (wait) => {
    await page.evaluate(() => (window.drawn = 0));
    await wait();
    return page.evaluate(() => window.drawn);
  };
  await emulated(page, 1500);
  expect(await drawnIn(() => emulated(page, 1000))).toBe(0);
  const turn = () => page.evaluate(() => exhibit.input('0 knob 0 1')).then(() => emulated(page, 1000));
  expect(await drawnIn(turn)).toBeGreaterThan(0);

  await page.evaluate(() => Object.assign(exhibit, { demo: 'hp1349/flight' }).ready);
  await emulated(page, 300);
  await page.evaluate(() => exhibit.pause());
  await page.waitForTimeout(500);
  expect(await drawnIn(() => page.waitForTimeout(500))).toBe(0);
});

test('a monitor’s wide gamut and headroom are used, unless the visitor says otherwise', async ({ page, visit }) => {
  await watchCanvas(page);
  await page.addInitScript(() => {
    const ask = matchMedia;
    window.matchMedia = (query) => ask(/color-gamut: p3|dynamic-range: high/.test(query) ? 'all' : query);
  });
  const configured = () => page.evaluate(() => window.configured);
  const seen = async () => [
    await photograph(page).then(({ data }) => data),
    await page.evaluate(() => exhibit.measure(1024, 1024)),
  ];
  await visit('embed.html?paused#/hp1349/smith');
  await page.evaluate(() => exhibit.advance(300));
  await expect.poll(configured).toEqual(['rgba16float', 'display-p3', 'extended']);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(configured).toEqual([expect.stringContaining('8unorm'), 'display-p3', 'standard']);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.getByRole('button', { name: 'Tube' }).click();
  const [vividPicture, vividLight] = await seen();
  await page.getByRole('button', { name: 'Vivid light' }).click();
  await expect.poll(configured).toEqual([expect.stringContaining('8unorm'), 'srgb', 'standard']);
  const [picture, light] = await seen();
  expect(light).toEqual(vividLight);
  expect(picture.equals(vividPicture)).toBe(true);
});
