// "Side by side". With reduced motion its tubes wait paused, which spares the software GPU.

import AxeBuilder from '@axe-core/playwright';
import { launchOptions } from './chromium.ts';
import { expect, running, test } from './fixtures.ts';

const options = launchOptions('webgpu');
test.use({
  viewport: { width: 390, height: 660 },
  contextOptions: { reducedMotion: 'reduce', permissions: ['camera'] },
  launchOptions: { ...options, args: [...options.args, '--use-fake-device-for-media-stream'] },
});

const MACHINES = ['cdc270', 'dec338', 'saskatchewan', 'vt8e', 'hp1349'];

function onTubes(page, read) {
  return page.locator('.machine afterglow-exhibit').evaluateAll(read);
}

function programs(page) {
  return onTubes(page, (tubes) => tubes.map(({ exhibit }) => (exhibit.isRunning ? exhibit.engine.source() : '')));
}

/** Waits until every tube has another program than it had, and gives them. */
async function redrawn(page, before = MACHINES.map(() => '')) {
  const changed = async () => (await programs(page)).filter((now, index) => now && now !== before[index]).length;
  await expect.poll(changed, { timeout: 60_000 }).toBe(5);
  await expect(page.getByRole('status')).not.toHaveText(/…$/);
  return programs(page);
}

/** Keeps every track that the page is given, and refuses when `window.refusal` names an error. */
function watchCamera() {
  const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
  window.tracks = [];
  navigator.mediaDevices.getUserMedia = async (wanted) => {
    if (window.refusal) throw new DOMException('', window.refusal);
    const stream = await open(wanted);
    window.tracks.push(...stream.getTracks());
    return stream;
  };
}

function trackStates(page) {
  return page.evaluate(() => tracks.map(({ readyState }) => readyState));
}

test('five tubes follow a word and a scribble, slow down together, and travel in a link', async ({ page, host }) => {
  await page.goto(`${host.url}index.html#/compare/1/<img src=x>`);
  const first = await redrawn(page);
  await expect(page.getByRole('alert')).toHaveText(/^This link has been cut short or altered/);
  expect(await onTubes(page, (tubes) => tubes.map((tube) => tube.paused && tube.state().machine))).toEqual(MACHINES);
  const rates = await onTubes(page, (tubes) => tubes.map((tube) => Math.round(tube.state().refresh_hz)));
  await expect(page.locator('.figures')).toHaveText(
    rates.map((rate) => RegExp(`\\d words of memory\\s+${rate} redraws`)),
  );
  for (const shown of await page.locator('.plinth, .pad, .word').all())
    await expect(shown).toBeInViewport({ ratio: 1 });
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.getByRole('switch').check();
  // A raster machine fills its shapes anyway.
  const isShaded = async () => (await programs(page)).map((now, index) => now !== first[index]);
  await expect.poll(isShaded).toEqual([true, true, false, false, true]);

  const shaded = await programs(page);
  await page.getByRole('textbox', { name: 'Type a word' }).fill('<b>Hé');
  const worded = await redrawn(page, shaded);
  const wordLink = page.url();

  // Turned a quarter clockwise, a line down the page runs along the pad from left to right.
  await page.locator('.easel').evaluate((easel) => (easel.style.rotate = '90deg'));
  const pad = await page.locator('.pad').boundingBox();
  await page.mouse.move(pad.x + pad.width / 2, pad.y + pad.height / 4);
  await page.mouse.down();
  await page.mouse.move(pad.x + pad.width / 2, pad.y + (pad.height * 3) / 4);
  await page.mouse.up();
  await expect(page.locator('.pad path')).toHaveAttribute('d', 'M100 150L300 150h0');
  const lined = await redrawn(page, worded);
  for (const key of ['Space', 'ArrowUp', 'ArrowUp', 'Space']) await page.keyboard.press(key);
  const scribbled = await redrawn(page, lined);

  await page.getByRole('slider').fill('3');
  expect(await onTubes(page, (tubes) => tubes.map(({ speed }) => speed))).toEqual(Array(5).fill(0.001));
  // At this speed two of the HP's refreshes would take over half a minute, if its waits were not skipped.
  const hpTime = () => onTubes(page, (tubes) => tubes[4].state().time_ns);
  const start = await hpTime();
  await page.getByRole('button', { name: 'Run' }).click();
  await expect.poll(hpTime).toBeGreaterThan(start + 33e6);
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('img', { name: /QR/ })).toBeVisible();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  expect(link.length - host.url.length).toBeLessThan(150);
  await page.keyboard.press('Escape');

  await page.goto(wordLink);
  expect(await redrawn(page, scribbled)).toEqual(worded);
  await expect(page.getByRole('textbox', { name: 'Type a word' })).toHaveValue('<b>Hé');
  await page.goto(link);
  expect(await redrawn(page, worded)).toEqual(scribbled);
  await page.getByRole('link', { name: 'Open as an exhibit: HP 1349' }).click();
  await running(page);
  expect(await page.evaluate(() => exhibit.exhibit.engine.source())).toBe(scribbled[4]);
});

test('the camera is open only for the countdown, and its picture is in no link', async ({ page, host }) => {
  await page.addInitScript(watchCamera);
  await page.goto(`${host.url}index.html#/compare`);
  const first = await redrawn(page);
  // The first picture is ready-made.
  expect(page.workers()).toEqual([]);
  const drawMe = page.getByRole('button', { name: 'Draw me' });
  for (const [refusal, sentence] of [
    ['NotAllowedError', /not allowed/],
    ['NotFoundError', /no camera/],
  ]) {
    await page.evaluate((name) => (window.refusal = name), refusal);
    await drawMe.click();
    await expect(page.getByRole('alert')).toHaveText(sentence);
  }
  await page.evaluate(() => delete window.refusal);
  expect(await trackStates(page)).toEqual([]);

  await drawMe.click();
  await expect(page.getByRole('status')).toContainText('nothing leaves this browser');
  await redrawn(page, first);
  expect(await trackStates(page)).toEqual(['ended']);
  await expect(page.getByRole('status')).toContainText('never put in a link');
  await expect(page.getByRole('link', { name: /exhibit/ })).toHaveCount(0);
  await page.getByRole('button', { name: 'Open as an exhibit: DEC VT8-E' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('VT8-E');
  await expect(page.getByRole('button', { name: 'Share' })).toHaveCount(0);
  expect(page.url()).toBe(`${host.url}index.html#/compare`);
  await page.getByRole('button', { name: 'Back to all five' }).click();

  await drawMe.click();
  await expect(page.locator('.viewfinder')).toContainText('3');
  const leave = () =>
    new Promise((left) => {
      addEventListener('hashchange', () => left(tracks.map(({ readyState }) => readyState)));
      location.hash = '#/';
    });
  expect(await page.evaluate(leave)).toEqual(['ended', 'ended']);
});

test('a kiosk offers no files or links, and the camera only if asked, and forgets the visitor', async ({
  page,
  host,
}) => {
  const settings = { playlist: ['compare'], idleSeconds: 600, tourSeconds: 600 };
  host.files['plain.json'] = JSON.stringify(settings);
  host.files['camera.json'] = JSON.stringify({ ...settings, camera: true });
  await page.goto(`${host.url}index.html?kiosk=plain.json`);
  await expect(page.getByRole('textbox', { name: 'Type a word' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Draw me' })).toHaveCount(0);

  await page.goto(`${host.url}index.html?kiosk=camera.json`);
  const first = await redrawn(page);
  await expect(page.locator('a, input[type=file]')).toHaveCount(0);
  await page.getByRole('button', { name: 'Draw me' }).click();
  const portraits = await redrawn(page, first);
  await page.evaluate(() => {
    const later = Date.now() + 700_000;
    Date.now = () => later;
  });
  expect(await redrawn(page, portraits)).toEqual(first);
});
