// "How it works": the live drawing beside the glass. Its readings are tested natively, in crate/player.

import AxeBuilder from '@axe-core/playwright';
import { expect, onPage, test } from './fixtures.ts';

const part = (page, name) => page.locator(`[data-part=${name}]`);
const opener = (page) => page.getByRole('button', { name: 'How it works', exact: true });

async function violations(page) {
  const results = await new AxeBuilder({ page }).analyze();
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

test('on a phone, the x-ray stands with the glass, follows a word, and shows the pen answering', async ({
  page,
  visit,
}) => {
  await page.setViewportSize({ width: 390, height: 660 });
  await visit('index.html#/dec338/sketchpad');
  await page.evaluate(() => (exhibit.pause(), exhibit.advance(600)));
  await opener(page).click();
  const drawing = page.getByRole('img', { name: /live drawing.*Push-down list/ });
  await expect(drawing).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.glass')).toBeInViewport({ ratio: 1 });
  await expect(part(page, 'word')).toContainText(/\d,000words a second/);
  await expect(page.getByRole('heading', { name: 'What we assumed' })).toBeVisible();
  expect(await violations(page)).toEqual([]);

  const { x, y } = await onPage(page, 500, 300);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.evaluate(() => exhibit.advance(100));
  await expect(part(page, 'pen')).toContainText('a flash!');
  await page.mouse.up();

  await page.getByRole('button', { name: 'Word by word' }).click();
  await page.evaluate(() => exhibit.pause());
  expect(await page.evaluate(() => exhibit.speed)).toBe(1e-5);
  await page.evaluate(() => {
    exhibit.speed = 1;
    exhibit.send('skipRest');
    exhibit.speed = 1e-5;
  });
  await expect(page.getByText('This word says')).toBeVisible();
  const start = await page.locator('.capsule').boundingBox();
  await page.evaluate(() => exhibit.advance(1500));
  await expect.poll(async () => (await page.locator('.capsule').boundingBox()).y).toBeGreaterThan(start.y + 100);

  const { address } = await page.evaluate(() => exhibit.exhibit.view.xRay.word);
  await expect(part(page, 'displayFile')).toContainText(`word ${address.toLocaleString('en')}`);
  await page.getByRole('checkbox', { name: /octal/ }).check();
  await expect(part(page, 'displayFile')).toContainText(`word ${address.toString(8).padStart(5, '0')}`);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(page.locator('.capsule')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(drawing).toHaveCount(0);
  await expect(opener(page)).toBeFocused();
});

test('in a kiosk it stands beside the glass, has no way out, and is tidied away', async ({ page, host, visit }) => {
  await page.setViewportSize({ width: 960, height: 540 });
  const wording = { 'xRay.names.drum': 'Trommel', 'machines.cdc270.diagram.1': 'Trommel' };
  host.files['kiosk.json'] = JSON.stringify({ playlist: ['cdc270/lag'], wording });
  await visit('index.html?kiosk=kiosk.json');
  await page.keyboard.press('Shift');
  await page.evaluate(() => (exhibit.pause(), exhibit.advance(100)));
  await opener(page).click();
  await expect(part(page, 'drum')).toContainText(/Trommel\s*30 turns a second/);
  const drawing = await page.locator('.x-ray-drawing').boundingBox();
  expect(drawing.x + drawing.width).toBeLessThan((await page.locator('.glass').boundingBox()).x);
  await expect(page.locator('.x-ray a')).toHaveCount(0);
  expect(await violations(page)).toEqual([]);
  await page.evaluate(() => exhibit.exhibit.tidy());
  await expect(page.locator('.x-ray')).toHaveCount(0);
});
