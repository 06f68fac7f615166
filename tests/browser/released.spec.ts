// What the first release stored in a browser, or was given by a curator, still opens whole.

import { readFileSync, readdirSync } from 'node:fs';
import { expect, onPage, test } from './fixtures.ts';

const frozen = (name) => readFileSync(`tests/released/${name}`, 'utf8');

test('a stored drawing opens with every item', async ({ page, visit }) => {
  const drawing = frozen('stored-drawing.txt');
  await page.addInitScript((text) => localStorage.setItem('afterglow:1:drawing:cdc270/drafting', text), drawing);
  await visit('embed.html?paused#/cdc270/drafting');
  const kept = await page.evaluate(() => {
    const { content } = exhibit.exhibit.runner.runtime.wasm.readLink(exhibit.permalink());
    return new TextDecoder().decode(content);
  });
  const items = (text) => text.split('\n').filter((line) => !line.startsWith('fcp'));
  expect(items(kept)).toEqual(items(drawing));
});

test('a draft comes back in the tab that was writing it', async ({ page, visit }) => {
  await page.addInitScript(
    (stores) => Object.entries(stores).forEach(([name, items]) => Object.assign(window[name], items)),
    JSON.parse(frozen('draft.json')),
  );
  await visit('embed.html?paused#/hp1349/sampler');
  await page.getByRole('button', { name: 'Look inside' }).click();
  await expect(page.locator('.cm-content')).toContainText('# A draft, “kept”.');
  await expect(page.getByText('Your draft is back.')).toBeVisible();
});

test('each kind of link opens on its machine', async ({ page, bareTube }) => {
  await bareTube();
  const machines = {};
  for (const name of readdirSync('tests/released/links')) {
    const link = frozen(`links/${name}`).trim();
    machines[name] = await page.evaluate(
      (link) => Object.assign(exhibit, { link }).ready.then(() => exhibit.state().machine),
      link,
    );
  }
  expect(machines).toMatchObject({
    'cdc270-words.txt': 'cdc270',
    'hp1349-source.txt': 'hp1349',
    'kept-paint.txt': 'saskatchewan',
    'kept-sketchpad.txt': 'dec338',
    'vt8e-source.txt': 'vt8e',
  });
});

test('a kiosk file with every setting means what it did', async ({ page, host, visit }) => {
  host.files['kiosk.json'] = frozen('kiosk.json');
  host.files['own.oct'] = '7420 5377';
  host.files['logo.svg'] = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>';
  await visit('index.html?kiosk=kiosk.json');
  await expect(page).toHaveTitle('Skizzenblock · Typ 338 · Afterglow');
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(page.locator('img.logo')).toHaveAttribute('src', `${host.url}logo.svg`);
  await expect(page.getByRole('img', { name: 'Ein Segelboot.' })).toBeVisible();
  for (const text of ['Bitte berühren', 'Zeichne auf dem Glas.', 'Ein Lichtgriffel.'])
    await expect(page.getByText(text)).toBeVisible();
  await expect(page.getByRole('button', { name: 'Line', pressed: true })).toBeVisible();
  expect(await page.evaluate(() => exhibit.permalink())).toBe('https://museum.example/afterglow/#/dec338/sketchpad');
  expect(await page.evaluate(() => exhibit.inspect(500, 330).text)).toBe('Eine Linie: 390 nach rechts.');
  expect(await page.evaluate(() => exhibit.exhibit.venue.shelf.map(({ machine }) => machine))).toEqual([
    'dec338',
    'vt8e',
    'cdc270',
    'hp1349',
  ]);
  await expect(page.locator('.tools')).toContainText(/Look inside|Hineinschauen/);
  await page.evaluate(() => (exhibit.speed = 0.001));
  await expect(page.getByText('1.000-mal langsamer').first()).toBeVisible();
  const at = await onPage(page, 100, 900);
  await page.mouse.click(at.x, at.y);
  await expect(page.getByRole('alert')).toContainText(/Noch \d+ Sekunden \{unknown\}/);
});

test('every wording path is still accepted, and its phrase still has the same values', async ({ page, host }) => {
  const rows = frozen('wording-paths.txt')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  await page.goto(`${host.url}kiosk-builder.html`);
  await page
    .getByLabel('The file')
    .fill(JSON.stringify({ wording: Object.fromEntries(rows.map(([path]) => [path, ''])) }));
  await expect(page.getByRole('status')).toHaveText('These settings are good.');

  const english = readdirSync('www/locales/en').map((file) => readFileSync(`www/locales/en/${file}`, 'utf8'));
  const phrases = new Map(
    [...english.join('').matchAll(/^([\w-]+) =(.*(?:\n +.*)*)/gm)].map((match) => match.slice(1)),
  );
  const lost = rows.flatMap(([path, ...names]) =>
    names.filter((name) => phrases.get(path.replace(/[. ]/g, '-'))?.includes(`$${name.slice(1, -1)}`) === false),
  );
  expect(lost).toEqual([]);
});
