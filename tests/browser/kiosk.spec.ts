import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { drag, expect, isDrawn, running, test } from './fixtures.ts';

const DRAWING = 0o10000;

test('it tours, hands over at a touch, warns, and wipes what was made', async ({ page, host, visit }) => {
  host.files['own.hp1349'] = 'move 0, 0; draw 2047, 2047';
  host.files['kiosk.json'] = `\ufeff${JSON.stringify({
    playlist: [
      { src: 'own.hp1349', title: 'Unser Bild' },
      { demo: 'dec338/sketchpad', placard: '<b>Größe</b>' },
    ],
    tourSeconds: 4,
    idleSeconds: 6,
    warningSeconds: 3,
    language: 'de',
    publicAddress: 'https://museum.example/afterglow/',
    wording: { 'kiosk.touch': 'Bitte berühren' },
  })}`;
  await visit('index.html?kiosk=kiosk.json');
  await expect(page).toHaveTitle(/Unser Bild/);
  await expect(page.getByText('Bitte berühren')).toBeVisible();
  await expect(page.getByText('<b>Größe</b>')).toBeVisible();
  await drag(page, [100, 930], [600, 930]);
  await expect(page.getByText('Bitte berühren')).toBeHidden();
  await expect.poll(() => isDrawn(page, 350, 930, DRAWING)).toBe(true);

  await expect(page.locator('a[href^=http], input[type=file]')).toHaveCount(0);
  await expect(page.getByRole('button', { name: /Save a picture|Look inside|Full screen/ })).toHaveCount(0);
  expect(
    await page.evaluate(() => document.body.dispatchEvent(new MouseEvent('contextmenu', { cancelable: true }))),
  ).toBe(false);
  const isAllowed = (key) =>
    page.evaluate((key) => dispatchEvent(new KeyboardEvent('keydown', { ...key, cancelable: true })), key);
  const keys = [
    { key: 'F5' },
    { key: 'p', ctrlKey: true },
    { key: 'ArrowLeft', altKey: true },
    { key: 'v', ctrlKey: true },
  ];
  expect(await Promise.all(keys.map(isAllowed))).toEqual([false, false, false, true]);
  expect(await page.evaluate(() => exhibit.permalink())).toMatch(/^https:\/\/museum.example\/afterglow\/#\/p\/1\//);
  await page.getByRole('button', { name: 'Take it home' }).click();
  await expect(page.getByRole('img', { name: /QR/ })).toBeVisible();

  await expect(page.getByRole('alert')).toContainText('Still there?');
  await expect(page.getByText('Bitte berühren')).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(page).toHaveTitle(/Unser Bild/);
  await expect(page).toHaveTitle(/Sketchpad/);
  expect(await isDrawn(page, 350, 930, DRAWING)).toBe(false);
});

test('attract mode shows no flicker', async ({ page, host, visit }) => {
  host.files['kiosk.json'] = JSON.stringify({ playlist: ['cdc270/chain'] });
  await visit('index.html?kiosk=kiosk.json');
  const light = await page.evaluate(async () => {
    exhibit.pause();
    await exhibit.advance(1500);
    const light = [];
    for (let frame = 0; frame < 10; frame++)
      light.push(
        await exhibit
          .advance(16.7)
          .then(() => exhibit.measure(1920, 0))
          .then(({ Y }) => Y),
      );
    return light;
  });
  expect(Math.max(...light) / Math.min(...light)).toBeLessThan(1.03);
});

test('a mistake in the settings names its key, in the kiosk and in the builder', async ({ page, host }) => {
  host.files['kiosk.json'] = '{ "playlist": ["dec338/duel", { "demo": "dec338/nope" }] }';
  await page.goto(`${host.url}index.html?kiosk=kiosk.json`);
  await expect(page.getByRole('alert')).toContainText('“playlist[1].demo” must be one of the demos');

  await page.goto(`${host.url}kiosk-builder.html`);
  await page.getByLabel('Duel').uncheck();
  await page.getByLabel('Left alone').fill('90');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save' }).click(),
  ]);
  const saved = JSON.parse(readFileSync(await download.path(), 'utf8'));
  expect([saved.idleSeconds, saved.playlist.includes('dec338/duel'), saved.playlist.includes('dec338/solid')]).toEqual([
    90,
    false,
    true,
  ]);
  for (const [json, key] of [
    ['{ "idle": 5 }', '“idle” is not'],
    ['{ "sound": "yes" }', '“sound” must'],
    ['{ "wording": { "kiosk.tuch": "" } }', '“wording.kiosk.tuch”'],
  ]) {
    await page.getByLabel('The file').fill(json);
    await expect(page.getByRole('status')).toContainText(key);
  }
});

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('it works offline after one visit, and takes an update whole, between visitors', async ({
    page,
    host,
    visit,
    errors,
  }) => {
    host.files['kiosk.json'] = JSON.stringify({
      playlist: ['hp1349/sampler', 'vt8e/life'],
      tourSeconds: 2,
      idleSeconds: 8,
      warningSeconds: 0,
    });
    host.headers.Vary = 'Accept, Origin';
    await visit('index.html?kiosk=kiosk.json');
    const isKept = () => page.evaluate(async () => Boolean(await caches.match('kiosk.json', { ignoreVary: true })));
    await expect.poll(isKept).toBe(true);
    host.isDown = true;
    await page.reload();
    await running(page);
    host.isDown = false;
    host.fails = () => true;
    await page.reload();
    await running(page);
    await expect(page).toHaveTitle(/Life/);

    // Version two has a new page. A visitor is at the kiosk when it arrives.
    host.fails = () => false;
    const hash = (text) => createHash('sha256').update(text).digest('base64');
    const one = readFileSync('dist/index.html', 'utf8');
    const two = one.replace('<body', '<body id="two"');
    host.files['offline.js'] = readFileSync('dist/offline.js', 'utf8')
      .replace(/("revision":")(\w+","url":"index.html")/, '$1two$2')
      .replace(hash(one), hash(two));
    const halfUploaded = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      return new Promise((settled) => (installing.onstatechange = () => settled(installing.state)));
    });
    expect(halfUploaded).toBe('redundant');
    host.files['index.html'] = two;
    await page.mouse.click(5, 300);
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect
      .poll(() => page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting)))
      .toBe(true);
    await expect(page.locator('#two')).toHaveCount(0);
    await expect(page.locator('#two')).toHaveCount(1);
    await running(page);
    errors.length = 0;
  });
});
