import { readFileSync } from 'node:fs';
import { expect, isDrawn, running, test } from './fixtures.ts';
import { drawAndLeave, liveAWeek } from './kiosk-week.ts';
import { downloadBy, DRAWING, fakeClock, holdStill } from './kiosks.ts';

test.use({ serviceWorkers: 'allow' });

test('a week of visitors leaves memory and storage level, and nothing of theirs', async ({ page, host, errors }) => {
  const days = await liveAWeek(page, host, 2);
  const [settled, last] = [days[3], days[6]];
  expect(last.heap - settled.heap).toBeLessThan(1e6);
  expect(last.wasm - settled.wasm).toBeLessThan(4e6);
  expect(last.files).toBe(settled.files);
  expect(last.stored).toBeLessThan(4000);
  // Each day has its two who draw and one who only looks, and three days have one more who poses.
  const csv = readFileSync(await downloadBy(page, 'as CSV'), 'utf8');
  // The fourth day's clock leaps five hours, which ends one more visit.
  for (const [index, visits] of [4, 3, 3, 5, 3, 3, 4].entries())
    expect(csv).toContain(`2027-03-0${index + 1},all,"",${visits},`);
  errors.splice(0, Infinity, ...errors.filter((error) => !/net::|fetching the script/.test(error)));
});

test('the stores keep to their bounds, and drop what an old version left', async ({ page, host }) => {
  await holdStill(page);
  host.files['blank.html'] = '<!doctype html>';
  host.files['kiosk.json'] = JSON.stringify({ playlist: ['hp1349/sampler'], idleSeconds: 1, warningSeconds: 0 });
  await page.goto(`${host.url}blank.html`);
  await page.evaluate(async (folder) => {
    const old = await caches.open(`workbox-runtime-${folder}`);
    for (const file of ['assets/old-12345678.wasm', 'ours/logo.png']) await old.put(file, new Response(''));
    const row = (_, index) => ({ day: '2020-01-01', exhibit: `own/${index}`, title: '', visits: 1, seconds: 1 });
    localStorage['afterglow:1:kiosk:counts'] = JSON.stringify(Array.from({ length: 6000 }, row));
  }, host.url);
  await page.goto(`${host.url}index.html?kiosk=kiosk.json`);
  await running(page);
  const isKept = (file) => page.evaluate(async (file) => Boolean(await caches.match(file)), file);
  await expect.poll(() => isKept('assets/old-12345678.wasm')).toBe(false);
  expect(await isKept('ours/logo.png')).toBe(true);
  await page.keyboard.press('x');
  const counts = () => page.evaluate(() => JSON.parse(localStorage['afterglow:1:kiosk:counts']));
  await expect.poll(async () => (await counts()).at(-1).exhibit).toBe('hp1349/sampler');
  expect((await counts()).length).toBe(6000);
});

test.describe('with no offline copy', () => {
  test.use({ serviceWorkers: 'block' });

  test('a drawing is wiped even if the next program cannot be fetched', async ({ page, host, visit, errors }) => {
    await fakeClock(page);
    await holdStill(page);
    host.files['kiosk.json'] = JSON.stringify({ playlist: ['dec338/sketchpad', 'vt8e/life'] });
    await visit('index.html?kiosk=kiosk.json');
    host.isDown = true;
    await drawAndLeave(page);
    await expect.poll(() => errors.length).toBeGreaterThan(0);
    await page.evaluate(() => exhibit.advance(100));
    expect([await isDrawn(page, 500, 330), await isDrawn(page, 350, 930, DRAWING)]).toEqual([true, false]);
    await page.close();
    errors.splice(0, Infinity, ...errors.filter((error) => !error.includes('503')));
  });
});
