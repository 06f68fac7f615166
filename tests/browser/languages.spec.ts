// How a language is chosen, fetched and changed.

import { expect, hostPage, isDrawn, onPage, running, test } from './fixtures.ts';
import { pseudoLanguage } from './wording.ts';

const fetchedLanguages = (host) => host.requests.filter((path) => path.endsWith('.ftl'));

test.use({ reducedMotion: 'reduce' });

test.describe('with a Canadian French browser', () => {
  test.use({ locale: 'fr-CA' });

  test('the address comes before the last choice, and that before the browser', async ({ page, host }) => {
    const heading = page.locator('.galleries h2');
    await page.goto(`${host.url}index.html`);
    await expect(heading).toHaveText('Toute l’exposition');
    await expect(page.locator('footer')).toContainText('modèle de langage');
    expect(fetchedLanguages(host)).toEqual(['locales/fr.ftl']);

    await page.getByRole('button', { name: 'English' }).click();
    await page.reload();
    await expect(heading).toHaveText('Everything on show');
    expect(fetchedLanguages(host)).toEqual(['locales/fr.ftl']);
    expect(await page.evaluate(() => localStorage.getItem('afterglow:1:language'))).toBe('en');

    await page.goto(`${host.url}index.html?lang=es`);
    await expect(heading).toHaveText('Toda la exposición');
    await page.getByRole('button', { name: 'Deutsch' }).click();
    await page.reload();
    await expect(heading).toHaveText('Die ganze Ausstellung');
  });
});

test('one touch changes an exhibit’s language, and keeps the drawing', async ({ page, visit }) => {
  await page.setViewportSize({ width: 390, height: 660 });
  await visit('index.html#/cdc270/drafting');
  const time = await page.evaluate(async () => {
    exhibit.pause();
    exhibit.input('100ms pen 700 1050\n+300ms glide 900 1050 300ms\n+200ms pen off');
    await exhibit.advance(1200);
    exhibit.speed = 0.001;
    return exhibit.state().time_ns;
  });
  const link = await page.evaluate(() => exhibit.permalink());
  expect(link).toContain('#/p/');

  await page.getByRole('button', { name: 'Deutsch' }).click();
  await expect(page).toHaveTitle('Reißbrett · CDC Digigraphic 270 · Afterglow');
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(page.getByRole('button', { name: 'Raster' })).toBeVisible();
  await expect(page.locator('.slow-line')).toHaveText('1.000 × langsamer: Eine Sekunde dauert jetzt 17 Minuten.');
  expect(await page.evaluate(() => [exhibit.state().time_ns, exhibit.permalink()])).toEqual([time, link]);
});

test('the story keeps the reader’s place, and writes money in the language', async ({ page, host }) => {
  await page.setViewportSize({ width: 390, height: 660 });
  await page.goto(`${host.url}index.html#/story/price`);
  const heading = page.locator('#story-price h2');
  await expect(heading).toBeFocused();
  // Safari does not hold a page still by itself.
  await page.addStyleTag({ content: 'html { overflow-anchor: none }' });
  const top = async () => (await heading.boundingBox()).y;
  const before = await top();
  await page.getByRole('button', { name: 'Deutsch' }).click();
  await expect(heading).toHaveText('Was Erinnern kostet');
  await expect.poll(top).toBeCloseTo(before, -1);
  await expect(page.locator('#figure-price .reading')).toContainText('330.000 $');
});

test('each element on a page has its own language, and one that we lack is English', async ({ page, host }) => {
  const exhibit = (attributes) => `<afterglow-exhibit demo="dec338/duel" paused ${attributes}></afterglow-exhibit>`;
  await hostPage(page, host, `<html lang="ja"><div>${exhibit('')}</div>${exhibit('lang="fr-CA"')}`);
  const tours = page.locator('.tour');
  await expect(tours).toHaveText(['Show me', 'Montre-moi']);
  expect(fetchedLanguages(host)).toEqual(['locales/fr.ftl']);

  const mark = (tag) => page.evaluate((tag) => (exhibit.parentElement.lang = tag), tag);
  await mark('es');
  await expect(tours).toHaveText(['Muéstrame', 'Montre-moi']);
  await page.getByRole('button', { name: 'Compartir' }).click();
  await expect(page.getByRole('dialog')).toContainText('Enlace');
  await page.keyboard.press('Escape');
  await page.evaluate(() => (exhibit.demo = 'none'));
  await expect(page.getByRole('alert')).toContainText('No existe la demo «none».');
  await mark('en_US');
  await expect(tours).toHaveText(['Show me', 'Montre-moi']);
  await expect(page.getByRole('alert')).toContainText('There is no demo “none”.');
});

test('a curator’s file is a language, and whatever is missing or broken is English', async ({ page, host, errors }) => {
  host.files['locales/it.ftl'] = '\ufeffsite-demos = In mostra\r\nsite-tagline = { $none }\r\nsite-footer = { oops\r\n';
  host.files['locales/nl.ftl'] = '<!doctype html><title>Not found</title>';
  await page.goto(`${host.url}index.html?lang=it`);
  for (const text of ['In mostra', 'Five early computer displays', 'Each machine is emulated'])
    await expect(page.getByText(text)).toBeVisible();
  await expect(page.getByRole('button', { name: 'Italiano', pressed: true })).toBeVisible();

  for (const code of ['nl', 'sv', 'not a tag']) {
    await page.goto(`${host.url}index.html?lang=${code}`);
    await expect(page.getByText('Everything on show')).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  }
  expect(errors.splice(0)).toEqual([expect.stringContaining('404')]);
});

test('a right-to-left language turns the page round, and not the machine', async ({ page, host }) => {
  host.files['locales/qps.ftl'] = pseudoLanguage('rtl');
  await page.goto(`${host.url}index.html?lang=qps#/dec338/sketchpad`);
  await running(page);
  await page.evaluate(() => {
    exhibit.pause();
    return exhibit.advance(100);
  });
  const left = async (selector, index = 0) => (await page.locator(selector).nth(index).boundingBox()).x;
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  expect(await left('.lead')).toBeGreaterThan(await left('.glass'));
  expect(await left('.strip button')).toBeGreaterThan(await left('.strip button', 1));
  expect(await left('.push')).toBeLessThan(await left('.push', 6));
  expect((await onPage(page, 100, 500)).x).toBeLessThan((await onPage(page, 900, 500)).x);
  expect(await isDrawn(page, 500, 330)).toBe(true);

  const direction = (selector) => expect(page.locator(selector).first()).toHaveCSS('direction', 'ltr');
  await page.evaluate(() => exhibit.send({ showXRay: true }));
  await direction('.x-ray-drawing');
  await page.evaluate(() => exhibit.send({ intent: 'show', panels: { isInsideOpen: true } }));
  await direction('.cm-editor');
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('every language is kept, and one that is corrected in place shows at once', async ({ page, host }) => {
    host.files['locales/fr.ftl'] = 'site-demos = Corrigé';
    await page.goto(`${host.url}index.html`);
    await page.evaluate(() => navigator.serviceWorker.register('./offline.js'));
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    host.files['locales/fr.ftl'] = 'site-demos = Corrigé encore';
    await page.getByRole('button', { name: 'Français' }).click();
    await expect(page.getByText('Corrigé encore')).toBeVisible();

    host.fails = () => true;
    await page.getByRole('button', { name: 'Español' }).click();
    await expect(page.getByText('Toda la exposición')).toBeVisible();
  });
});
