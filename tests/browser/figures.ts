// Working the story's figures. They are held paused, so that each test decides how much time passes.

import { expect } from '@playwright/test';

/** Opens the story as a reader who wants no motion would see it. */
export async function openStory(page, host) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(`${host.url}index.html#/story`);
  await expect(page.locator('#figure-yours').getByRole('slider')).toBeAttached();
}

/** Scrolls to a figure and waits for its machine, which is left in `window.exhibit`. */
export async function reach(page, name) {
  const figure = page.locator(`#figure-${name}`);
  await figure.evaluate((figure) => figure.scrollIntoView({ block: 'center' }));
  const hasTube = (await figure.locator('.tube').count()) > 0;
  const run = (ms) =>
    figure.evaluate(async (figure, ms) => {
      while (!figure.probe) await new Promise(requestAnimationFrame);
      await (window.exhibit = figure.probe.element).advance(ms);
    }, ms);
  if (hasTube) await run(0);
  return {
    figure,
    hasTube,
    run,
    reading: figure.locator('.reading'),
    slide: (value, index = 0) => figure.getByRole('slider').nth(index).fill(String(value)),
    press: (name) => figure.getByRole('button', { name }).click(),
  };
}
