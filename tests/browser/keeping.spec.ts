// Nothing that a visitor has made is lost. The player's own tests have the finer points.

import { drag, emulated, expect, isDrawn, running, test } from './fixtures.ts';

const DRAWING = 0o10000;

test('a sketch outlasts its own tab, another demo, a reload and Clear', async ({ page, visit }) => {
  const isThere = () => expect.poll(() => isDrawn(page, 350, 930, DRAWING));
  await visit('index.html#/dec338/sketchpad');
  await drag(page, [100, 930], [600, 930]);
  await isThere().toBe(true);
  const before = await page.evaluate(() => exhibit.state().time_ns);
  await page.getByRole('button', { name: 'Sketchpad' }).click();
  await page.evaluate(() => exhibit.ready);
  expect(await page.evaluate(() => exhibit.state().time_ns)).toBeGreaterThanOrEqual(before);

  await page.getByRole('button', { name: 'Duel' }).click();
  await expect(page).toHaveTitle(/Duel/);
  await page.goBack();
  await expect(page).toHaveTitle(/Sketchpad/);
  await isThere().toBe(true);
  await page.reload();
  await running(page);
  await isThere().toBe(true);

  await page.getByRole('button', { name: 'Clear' }).click();
  await isThere().toBe(false);
  await page.getByRole('button', { name: 'Undo' }).click();
  await isThere().toBe(true);
});

test('two tabs of Drafting both keep their drawings', async ({ page, context, host }) => {
  const tabs = [
    [page, 1100],
    [await context.newPage(), 900],
  ];
  for (const [tab] of tabs) {
    await tab.goto(`${host.url}embed.html?paused#/cdc270/drafting`);
    await running(tab);
  }
  for (const [tab, y] of tabs) {
    await tab.evaluate(() => exhibit.resume());
    await drag(tab, [-1000, y], [1000, y]);
    await emulated(tab, 1800);
    await tab.evaluate(() => exhibit.pause());
  }
  for (const [tab, y] of tabs) {
    await tab.reload();
    await running(tab);
    await tab.evaluate(() => exhibit.advance(300));
    expect([await isDrawn(tab, 0, y), await isDrawn(tab, 0, 2000 - y)]).toEqual([true, false]);
  }
});
