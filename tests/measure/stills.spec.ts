// Takes the stills in www/stills: one of each demo, and one of each of the story's figures.

import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { openStory, reach } from '../browser/figures.ts';
import { bareTube, test } from '../browser/fixtures.ts';
import { changeDemo, DEMOS } from './probes.ts';

/** A demo is taken this far into its tour, unless it is listed here. */
const USUAL_MS = 1000;
const MOMENTS_MS = {
  'cdc270/toolpath': 6000,
  'dec338/curves': 3000,
  'dec338/duel': 4000,
  'dec338/fractal': 5000,
  'saskatchewan/soundings': 5000,
  'cdc270/picking': 2000,
  'cdc270/drafting': 500,
  'dec338/overload': 5000,
  'dec338/sketchpad': 500,
  'vt8e/notes': 300,
  'saskatchewan/thesis': 9000,
  'vt8e/chart': 4000,
  'vt8e/life': 2000,
};
/** A figure's slider is left where it starts, unless it is listed here. */
const SLIDERS = { boat: 3, drum: 2.5, forest: 24, steal: 40, stripes: 9, strings: 48, redraw: 30, yours: 0.75 };

const JPEG = { type: 'jpeg', quality: 72 };

test.use({ deviceScaleFactor: 1 });

test('demos', async ({ page, host }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await bareTube(page, host, 400);
  await page.addStyleTag({ content: 'body { background: #000 }' });
  for (const demo of DEMOS) {
    await changeDemo(page, demo);
    await page.evaluate((ms) => {
      exhibit.input(exhibit.exhibit.source.demo.tour);
      return exhibit.advance(ms);
    }, MOMENTS_MS[demo] ?? USUAL_MS);
    const path = `www/stills/${demo}.jpg`;
    mkdirSync(dirname(path), { recursive: true });
    await page.locator('.glass').screenshot({ ...JPEG, path });
  }
});

test('figures', async ({ page, host }) => {
  await page.setViewportSize({ width: 860, height: 640 });
  await openStory(page, host);
  for (const name of await page.locator('afterglow-figure').evaluateAll((all) => all.map(({ name }) => name))) {
    const { figure, hasTube, run, slide, press } = await reach(page, name);
    if (name === 'redraw' || name === 'strings') await press(/flicker/);
    if (name === 'pick') await press('The triangle');
    if (name in SLIDERS) await slide(SLIDERS[name]);
    if (hasTube) await run({ whole: 3000, boat: 2500, fade: 3900 }[name] ?? 600);
    await figure.locator('.panes').screenshot({ ...JPEG, path: `www/stills/story/${name}.jpg` });
  }
});
