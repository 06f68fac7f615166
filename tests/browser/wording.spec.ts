// On a phone, every phrase can be translated, and fits in every language.

import { readdirSync } from 'node:fs';
import { expect, running, test } from './fixtures.ts';
import { faultsOfWording, pseudoLanguage } from './wording.ts';

const DEMOS = readdirSync('demos', { recursive: true }).flatMap((file) => /^(.*)\.toml$/.exec(file)?.[1] ?? []);

test.use({ viewport: { width: 390, height: 660 }, reducedMotion: 'reduce' });
test.beforeEach(({ host }) => void (host.files['locales/qps.ftl'] = pseudoLanguage()));

async function openPaused(page, host, demo) {
  await page.goto(`${host.url}index.html?lang=qps#/${demo}`);
  await page.locator('main > afterglow-exhibit').evaluate((element) => element.pause());
  await running(page);
}

function change(page, demo) {
  return page.evaluate((demo) => Object.assign(exhibit, { demo }).ready, demo);
}

test('the hall, in which the searches do find faults that are put there', async ({ page, host }) => {
  await page.goto(`${host.url}index.html?lang=qps`);
  await page.locator('.hall').waitFor();
  expect(await faultsOfWording(page, 'hall')).toEqual([]);

  await page.locator('.hall header').evaluate((header) => {
    header.insertAdjacentHTML('beforeend', '<button style="width: 20px">Untranslatable</button>');
    header.insertAdjacentHTML('beforeend', '<svg><text y="20">Under</text><text y="20">Over</text></svg>');
    header.insertAdjacentHTML('beforeend', '<p class="legend" style="width: 20px; word-break: break-all">Split</p>');
  });
  const faults = await faultsOfWording(page, 'hall');
  expect(faults).toContain('hall: “Untranslatable” cannot be translated');
  expect(faults).toContain('hall, de: “Untranslatable” overflows');
  expect(faults).toContain('hall, de: “Over” is cramped');
  expect(faults).toContain('hall, de: “Split” is cramped');
});

test('every demo', async ({ page, host }) => {
  await openPaused(page, host, DEMOS[0]);
  const faults = [];
  for (const demo of DEMOS) {
    await change(page, demo);
    faults.push(...(await faultsOfWording(page, demo)));
  }
  expect(faults).toEqual([]);
});

test('the x-ray of each machine, the cards, the workbench, a message and Share', async ({ page, host }) => {
  await openPaused(page, host, 'dec338/sketchpad');
  const faults = [];
  const look = async (place, request, shown) => {
    await page.evaluate((request) => exhibit.send(request), request);
    await page.locator(shown).first().waitFor();
    faults.push(...(await faultsOfWording(page, place)));
  };
  for (const demo of ['cdc270/drafting', 'hp1349/analyser', 'saskatchewan/paint', 'vt8e/notes', 'dec338/sketchpad']) {
    await change(page, demo);
    await page.evaluate(() => exhibit.send({ showXRay: true }));
    await page.evaluate(() => exhibit.advance(40));
    await look(`x-ray of ${demo}`, { setSpeed: 1 }, '.x-ray-drawing');
    await look(`slow x-ray of ${demo}`, { setSpeed: 1e-5 }, '.x-ray-drawing');
  }
  await look('slow motion', { showXRay: false }, '.slow-line');
  for (const tool of ['word', 'meter', 'tube']) await look(tool, { chooseTool: tool }, '.card');
  await look('source', { intent: 'show', panels: { isInsideOpen: true } }, '.cm-editor');
  for (const tab of [1, 2]) {
    await page.locator('afterglow-workbench .choice button').nth(tab).click();
    faults.push(...(await faultsOfWording(page, `workbench tab ${tab}`)));
  }
  await page.evaluate(() => exhibit.load('', { name: '1', machine: 'dec338' }).catch(() => undefined));
  await look('message', { intent: 'show', panels: { isInsideOpen: false } }, '.message');
  await look('share', { intent: 'share' }, '.sharing');
  expect(faults).toEqual([]);
});

test('the story', async ({ page, host }) => {
  await page.goto(`${host.url}index.html?lang=qps#/story/list`);
  await expect(page.locator('#figure-list .reading')).toContainText('1');
  expect(await faultsOfWording(page, 'story')).toEqual([]);
});

test('the comparison', async ({ page, host }) => {
  await page.goto(`${host.url}index.html?lang=qps#/compare`);
  await page.locator('afterglow-compare .speed button').click();
  await expect(page.locator('afterglow-compare a.more')).toHaveCount(5);
  expect(await faultsOfWording(page, 'comparison')).toEqual([]);
});
