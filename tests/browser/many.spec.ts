// More exhibits on one page than a browser has graphics contexts for.

import { PNG } from 'pngjs';
import { expect, hostPage, test } from './fixtures.ts';

const tubes = (count, style) =>
  `<afterglow-exhibit demo="hp1349/sampler" chrome="tube" style="${style}"></afterglow-exhibit>`.repeat(count);

const opened = (page) => page.evaluate(() => window.opened.size);

async function isLit(exhibit) {
  const { data } = PNG.sync.read(await exhibit.screenshot());
  return data.some((value, index) => index % 4 === 1 && value > 70 && value > data[index - 1] + 20);
}

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    window.opened = new Set();
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      // The shell's own look at whether there is WebGL2 passes no options.
      if (kind === 'webgpu' || (kind === 'webgl2' && options)) window.opened.add(this);
      return getContext.call(this, kind, options);
    };
  }),
);

test('thirty in a column hand a few contexts on, and keep their last pictures', async ({ page, host }) => {
  await hostPage(page, host, tubes(30, 'width: 120px; margin-bottom: 200px'));
  const exhibits = page.locator('afterglow-exhibit');
  for (let index = 0; index < 30; index += 2) {
    await exhibits.nth(index).scrollIntoViewIfNeeded();
    await expect.poll(() => exhibits.nth(index).evaluate((exhibit) => exhibit.state().time_ns)).toBeGreaterThan(50e6);
  }
  expect(await opened(page)).toBeLessThan(8);
  const greenInStill = await exhibits
    .nth(4)
    .locator('canvas')
    .evaluate((still) => {
      const { data } = still.getContext('2d').getImageData(0, 0, still.width, still.height);
      return Math.max(...data.filter((_, index) => index % 4 === 1));
    });
  expect(greenInStill).toBeGreaterThan(70);
  expect((await exhibits.nth(1).evaluate((exhibit) => exhibit.measure(690, 1160))).Y).toBeGreaterThan(0);
});

test('an exhibit stands still through a jerky scroll, and goes on after it', async ({ page, host }) => {
  await hostPage(page, host, tubes(1, 'width: 120px; margin-bottom: 2000px'));
  const now = () => page.evaluate(() => exhibit.state().time_ns);
  await expect.poll(now).toBeGreaterThan(0);
  const moments = await page.evaluate(async () => {
    const moments = [];
    while (moments.length < 12) {
      await new Promise(requestAnimationFrame);
      scrollBy(0, 2);
      moments.push(exhibit.state().time_ns);
      for (const start = performance.now(); performance.now() < start + 70;);
    }
    return moments;
  });
  expect(moments.at(-1)).toBe(moments.at(-6));
  await expect.poll(now).toBeGreaterThan(moments.at(-1));
});

test('eighteen in sight all get a picture, and then stop taking turns', async ({ page, host }) => {
  test.skip(test.info().project.name !== 'webgl2', 'Only WebGL2 has a limit that low.');
  await hostPage(page, host, tubes(18, 'width: 90px; float: left'));
  const exhibits = page.locator('afterglow-exhibit');
  await expect(exhibits.locator('canvas')).toHaveCount(18, { timeout: 90_000 });
  for (const index of [0, 9, 17]) await expect.poll(() => isLit(exhibits.nth(index))).toBe(true);
  expect(await opened(page)).toBe(12);
});
