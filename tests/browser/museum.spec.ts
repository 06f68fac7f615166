import AxeBuilder from '@axe-core/playwright';
import { readdirSync } from 'node:fs';
import { emulated, expect, onPage, photograph, running, test } from './fixtures.ts';

const MACHINES = ['cdc270', 'dec338', 'saskatchewan', 'vt8e', 'hp1349'];

for (const [door, machine] of MACHINES.entries()) {
  test(`from the hall through every tour of ${machine}`, async ({ page, host }) => {
    await page.setViewportSize({ width: 700, height: 400 });
    const origins = new Set();
    page.on('request', (request) => origins.add(new URL(request.url()).origin));
    await page.goto(`${host.url}index.html`);
    await page.locator('.doors a').nth(door).click();
    await running(page);
    const demos = page.getByRole('navigation').getByRole('button');
    await expect(demos).toHaveCount(readdirSync(`demos/${machine}`).filter((file) => file.endsWith('.toml')).length);
    for (const demo of await demos.all()) {
      await demo.click();
      await expect(demo).toHaveAttribute('aria-current', 'true');
      expect([page.url(), await page.title()]).toEqual([
        expect.stringContaining(`#/${machine}/`),
        expect.stringContaining((await demo.textContent()).trim()),
      ]);
      await page.getByRole('button', { name: 'Show me' }).click();
      await page.evaluate(async () => {
        exhibit.pause();
        do await exhibit.advance(1000);
        while (exhibit.exhibit.view.isScripted);
      });
      expect(
        (await photograph(page)).data.filter((value, index) => index % 4 < 3 && value > 110).length,
      ).toBeGreaterThan(30);
    }
    expect([...origins]).toEqual([new URL(host.url).origin]);
  });
}

test('back, forward and reload work, and a wrong address says so', async ({ page, host }) => {
  await page.goto(`${host.url}index.html`);
  await page.getByRole('link', { name: /HP 1349/ }).click();
  await page.getByRole('button', { name: 'Smith chart' }).click();
  await expect(page).toHaveTitle('Smith chart · HP 1349 · Afterglow');
  await page.reload();
  await expect(page).toHaveTitle(/^Smith chart/);
  await page.goBack();
  await expect(page).toHaveTitle(/^Spectrum/);
  await page.goBack();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Afterglow');
  await page.goForward();
  await expect(page).toHaveTitle(/^Spectrum/);
  await page.goto(`${host.url}index.html#/dec338/nothing`);
  await expect(page.getByRole('alert')).toContainText('Nothing in the museum');
});

test('"Show me" has a ghost pen, and stops at the first touch', async ({ page, visit }) => {
  await visit('index.html#/dec338/sketchpad');
  await page.getByRole('button', { name: 'Show me' }).click();
  await expect(page.locator('.pen.ghost')).toBeVisible();
  await page.mouse.click(5, 300);
  await expect(page.getByRole('button', { name: 'Show me' })).toBeVisible();
  await expect(page.locator('.pen.ghost')).toHaveCount(0);
});

test('"Which word?" explains what is pointed at on all five tubes, and follows a slowed beam', async ({
  page,
  visit,
}) => {
  const cases = [
    ['dec338/sketchpad', 500, 330, 'Draw a line that goes 390 to the right.'],
    ['cdc270/drafting', 1400, 0, /Send the beam 1\d up/],
    ['saskatchewan/canada', 130, 130, /On line 1\d\d, start \w+ at \d+/],
    ['vt8e/typewriter', 20, 63, /Show the character “\w”/],
    ['hp1349/sampler', 690, 1160, /Draw a line to height 1180/],
  ];
  for (const [demo, x, y, meaning] of cases) {
    await visit(`index.html?${x}#/${demo}`);
    await page.getByRole('button', { name: 'Which word?' }).click();
    const at = await onPage(page, x, y);
    await page.mouse.move(at.x, at.y);
    await expect(page.locator('.meaning')).toHaveText(meaning);
    await expect(page.locator('.marks')).toHaveAttribute('d', /^M/);
  }
  await page.keyboard.press('Escape');
  await page.getByRole('slider', { name: 'Speed' }).fill('-4');
  await expect(page.getByRole('heading', { name: /The beam is/ })).toBeVisible();
  await page.evaluate(async () => {
    exhibit.pause();
    await exhibit.load('move 0, 0; draw 2047, 0', { machine: 'hp1349' });
    await exhibit.advance(40 / 1e-4);
  });
  await page.getByRole('button', { name: 'Skip the wait' }).click();
  await expect(page.getByRole('heading', { name: 'The beam is drawing this' })).toBeVisible();
  // The third refresh of 60 Hz begins at 50 ms.
  expect(await page.evaluate(() => exhibit.state().time_ns / 1e6)).toBeCloseTo(50, 0);
});

test('the light meter sees a flash for each refresh', async ({ page, visit }) => {
  await visit('index.html#/cdc270/drafting');
  await page.getByRole('button', { name: 'Light meter' }).click();
  const at = await onPage(page, 1400, 0);
  await page.mouse.click(at.x, at.y);
  await emulated(page, 300);
  await expect(page.getByRole('img', { name: /against time: 3 flashes/ })).toBeVisible();
});

test('axe finds no violation of WCAG 2.2 AA', async ({ page, host, visit }) => {
  const check = async (what) => {
    const { violations } = await new AxeBuilder({ page })
      .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
      .analyze();
    expect
      .soft(
        violations.map(
          ({ id, nodes }) => `${id}: ${nodes.slice(0, 2).map(({ html, failureSummary }) => html + failureSummary)}`,
        ),
        what,
      )
      .toEqual([]);
  };
  await page.emulateMedia({ reducedMotion: 'reduce' });
  for (const address of ['index.html', 'kiosk-builder.html']) {
    await page.goto(host.url + address);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    await check(address);
  }
  for (const machine of MACHINES) {
    await visit(`index.html?${machine}#/${machine}`);
    await page.evaluate(() => exhibit.pause());
    for (const [width, height] of [
      [360, 700],
      [1280, 720],
    ]) {
      await page.setViewportSize({ width, height });
      await check(`${machine} at ${width}`);
    }
  }
  await visit('index.html#/dec338/sketchpad');
  await page.evaluate(() => exhibit.pause());
  for (const name of ['How it works', 'Share', 'Which word?', 'Tube', 'Look inside', 'Machine', 'Files']) {
    await page.getByRole('button', { name, exact: true }).click();
    if (name === 'Share') await expect(page.getByRole('img', { name: /QR/ })).toBeVisible();
    if (name === 'Look inside') await expect(page.locator('.cm-editor')).toBeVisible();
    await check(name);
    await page.keyboard.press('Escape');
  }
});
