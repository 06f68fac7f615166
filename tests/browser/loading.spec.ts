// Loads that overlap, stall, or need another module.

import { readFileSync } from 'node:fs';
import { drag, emulated, expect, running, test } from './fixtures.ts';

const LINE = '# machine: hp1349\nmove 0, 1024; draw 2047, 1024';
const machine = (page) => page.evaluate(() => exhibit.state().machine);
const modules = (host) =>
  host.requests.filter((path) => path.endsWith('.wasm')).map((path) => /\w+(?=_bg)/.exec(path)[0]);
const outcome = (page, source) => page.evaluate((source) => exhibit.load(source).then(() => 'loaded', String), source);

test('another machine’s module is fetched once, when a file needs it, and until then the old program goes on', async ({
  page,
  host,
  visit,
  errors,
}) => {
  await visit('index.html#/dec338/sketchpad');
  expect(modules(host)).toEqual(['pdp8']);
  host.fails = (path) => path.includes('hp1349_bg');
  expect(await outcome(page, LINE)).toMatch(/hp1349.*could not be fetched/);
  [host.fails, host.requests.length, errors.length] = [() => false, 0, 0];
  expect(await outcome(page, `${LINE}\ndraw`)).toMatch(/input:3:/);
  await emulated(page, 100);
  expect(await machine(page)).toBe('dec338');

  await page.getByRole('button', { name: 'Light meter' }).click();
  await drag(page, [512, 512]);
  await page.evaluate(() => Object.assign(exhibit, { paused: true, speed: 0.5 }));
  for (const source of [LINE, 'JMP .', LINE]) expect(await outcome(page, source)).toBe('loaded');
  await page.evaluate(() => exhibit.advance(200));
  expect(await page.evaluate(() => exhibit.state())).toMatchObject({ machine: 'hp1349', time_ns: 100e6 });
  expect((await page.evaluate(() => exhibit.measure(1024, 1024))).Y).toBeGreaterThan(0.02);
  expect(await page.evaluate(() => exhibit.exhibit.chart)).toBeDefined();
  await expect(page.locator('.picture canvas')).toHaveCount(1);
  expect(modules(host)).toEqual(['hp1349']);
});

test('of two loads the later wins, unless it is refused', async ({ page, bareTube }) => {
  await bareTube();
  for (const [later, winner] of [
    ['/ machine: vt8e\nJMP .', 'vt8e'],
    ['JMP NOWHERE', 'saskatchewan'],
  ]) {
    await page.evaluate(async (later) => {
      // This file takes until the later load is over to read.
      const [slow, over] = [new Blob(['/ machine: saskatchewan\nJMP .']), Promise.withResolvers()];
      const bytes = await slow.arrayBuffer();
      slow.slice = () => ({ arrayBuffer: () => over.promise.then(() => bytes) });
      await Promise.all([exhibit.load(slow), exhibit.load(later).then(over.resolve, over.resolve)]);
    }, later);
    expect(await machine(page)).toBe(winner);
  }
});

test('a fetch that stalls is given up, and tried again', async ({ page, host }) => {
  await page.addInitScript(() => {
    const set = setTimeout;
    window.setTimeout = (work, ms) => set(work, ms === 20_000 ? 3000 : ms);
  });
  let tries = 0;
  await page.route('**/*.pal', async (route) => {
    if (tries++ > 0) await route.continue();
  });
  await page.goto(`${host.url}index.html#/dec338/sketchpad`);
  await running(page);
  expect(tries).toBeGreaterThan(1);
});

test('an exhibit that is taken out and put back during a load runs again', async ({ page, visit }) => {
  await visit('index.html#/dec338/sketchpad');
  const request = new Promise((held) => page.route('**/hp1349_bg*', held));
  await page.evaluate((source) => void (window.loading = exhibit.load(source)), LINE);
  const held = await request;
  await page.evaluate(async () => {
    const { parentNode } = exhibit;
    exhibit.remove();
    await new Promise((wake) => setTimeout(wake));
    parentNode.append(exhibit);
  });
  await held.continue();
  await page.evaluate(() => loading.then(() => exhibit.ready));
  await emulated(page, 200);
});

test('the cabinet, the placard and a still stand in for a demo until its module has come', async ({ page, host }) => {
  const request = new Promise((held) => page.route('**/cdc270_bg*', held));
  await page.goto(`${host.url}index.html#/cdc270/drafting`, { waitUntil: 'commit' });
  await expect(page.locator('.placard')).toContainText(/\w+ \w+/);
  await expect
    .poll(() => page.locator('.arriving img').evaluate(({ naturalWidth }) => naturalWidth))
    .toBeGreaterThan(0);
  await (await request).continue();
  await running(page);
  await expect(page.locator('.arriving')).toHaveCount(0);
});

test('a link to a program fetches only its own machine’s module', async ({ host, visit }) => {
  const fragment = readFileSync('tests/released/links/hp1349-source.txt', 'utf8')
    .trim()
    .replace(/^[^#]*/, '');
  await visit(`index.html${fragment}`);
  expect(modules(host)).toEqual(['hp1349']);
});
