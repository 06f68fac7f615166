// Each figure's control is worked, and what the text claims for it is checked.

import AxeBuilder from '@axe-core/playwright';
import { openStory, reach } from './figures.ts';
import { expect, running, test } from './fixtures.ts';

test.use({ viewport: { width: 420, height: 480 } });

const light = (page, x, y) => page.evaluate(([x, y]) => exhibit.measure(x, y), [x, y]);
const hertz = (page) => page.evaluate(() => exhibit.state().refresh_hz);
const numbersIn = async (reading) =>
  [...(await reading.textContent()).matchAll(/\d[\d,]*(\.\d+)?/g)].map(([text]) => Number(text.replaceAll(',', '')));

/** The claims, by figure. Each is given the figure's handle, and the page. */
const CLAIMS = {
  async whole({ press, reading }, page) {
    await press('Slow it down');
    await expect(reading).toHaveText('500 × slower. One second now takes 8 minutes.');
    expect(await page.evaluate(() => exhibit.exhibit.view.followsBeam)).toBe(true);
    await page.evaluate(() => exhibit.pause());
  },

  async boat({ slide, run }, page) {
    // At full speed the bow and the masthead flash alike. Slowed, there is only ever one spot.
    const flashes = async () => [(await light(page, 852, 330)).flash.Y, (await light(page, 500, 890)).flash.Y];
    await run(100);
    const steady = await flashes();
    expect(Math.max(...steady)).toBeLessThan(3 * Math.min(...steady));
    await slide(3);
    await page.evaluate(() => exhibit.reset());
    await run(820);
    const [bow, masthead] = await flashes();
    expect(bow).toBeGreaterThan(20 * masthead);
  },

  async steer({ slide, run, reading }, page) {
    await slide(1);
    await slide(0, 1);
    await expect(reading).toHaveText('The beam is at 1948 across and 100 up.');
    await run(400);
    expect((await light(page, 1948, 100)).Y).toBeGreaterThan(20 * (await light(page, 747, 1394)).Y);
  },

  async fade({ press, run, reading }, page) {
    // The ring is drawn for the first half second of every three and a half.
    const lightAfterRing = async () => {
      await page.evaluate(() => exhibit.reset());
      await run(800);
      return (await light(page, 484, 1024)).Y;
    };
    const p7 = await lightAfterRing();
    await expect(reading).toContainText('lingers');
    await press(/P4/);
    await expect(reading).toContainText('gone almost the moment');
    expect(p7).toBeGreaterThan(100 * (await lightAfterRing()));
  },

  async redraw({ figure, press, slide, reading }, page) {
    await expect(figure.getByRole('slider')).toBeDisabled();
    await press(/can flicker/);
    await slide(10);
    await expect(reading).toHaveText('Refreshes each second: 10. The boat flickers.');
    await slide(40);
    await expect(reading).toContainText('looks steady');
    expect(Math.abs((await hertz(page)) - 40)).toBeLessThan(2);
  },

  async strings({ press, slide, reading }, page) {
    await press(/can flicker/);
    await slide(16);
    await expect(reading).toContainText('keeping up');
    const few = await hertz(page);
    await slide(128);
    await expect(reading).toContainText('cannot keep up');
    // Eight times the lines take about eight times as long.
    expect(few / (await hertz(page))).toBeCloseTo(8, -0.3);
  },

  async dots({ press, run, reading }) {
    // Sixteen words on each of 200 lines, against the thirty-odd in boat.pal.
    await run(300);
    await expect(reading).toContainText('3,200 words');
    await press('Only the lines');
    await expect(reading).toContainText(/reads 3[2-4] words/);
  },

  async price({ slide, reading }) {
    // An eighth of $2,642,412, which is eighteen times $18,000; and an eighth of $0.0078.
    await expect(reading).toHaveText('In 1965, memory for the whole screen cost $330,000.');
    await slide(12);
    await expect(reading).toContainText(/2015.*\$0\.00098/);
  },

  async list({ figure, slide, reading }) {
    await slide(5);
    await expect(reading).toHaveText('Entry 5 of 10: Draw a line that goes 560 up.');
    await expect(figure.locator('.marks')).toHaveAttribute('d', /^M/);
  },

  async word({ slide, reading }, page) {
    await expect(reading).toContainText('12 words are the whole house');
    await slide(1900);
    await expect(reading).toHaveText('1 of the 12 words has changed. The top of the roof is at 1900.');
    expect(await page.evaluate(() => exhibit.inspect(1024, 1890))).not.toBeNull();
  },

  async drum({ figure, slide, reading }) {
    await slide(3);
    await expect(reading).toContainText(/turns 30 times.*takes 33 seconds/);
    await expect(figure.locator('.diagram')).toContainText('Drum');
  },

  async forest({ slide, run, reading }) {
    const words = async (trees) => {
      await slide(trees);
      await run(600);
      return (await numbersIn(reading)).slice(1);
    };
    const [fewKept, fewRead] = await words(10);
    const [kept, read] = await words(30);
    // A tree costs five words to keep, but all seventeen of the subroutine's have to be read again.
    expect(kept - fewKept).toBe(20 * 5);
    expect(read - fewRead).toBeGreaterThan(20 * (5 + 17));
  },

  async steal({ slide, run, reading }) {
    const stolen = async (trees) => {
      await slide(trees);
      await run(600);
      return (await numbersIn(reading))[0];
    };
    const few = await stolen(4);
    const many = await stolen(40);
    expect(many).toBeGreaterThan(3 * few);
    expect(many).toBeLessThanOrEqual(25);
  },

  async glimpse({ press, run, reading }) {
    // Forty refreshes a second.
    await run(200);
    await expect(reading).toContainText('4 flashes');
    await press('In the sky');
    await expect(reading).toContainText('Nothing');
  },

  async pick({ press, reading }, page) {
    await expect(reading).toContainText('nothing yet');
    await press('The diamond');
    await expect(reading).toContainText('The diamond it is');
    await press('The square');
    await expect(reading).toContainText('The square it is');
    expect((await light(page, 280, 580)).Y).toBeGreaterThan(3 * (await light(page, 740, 580)).Y);
  },

  async cross({ press, run, reading }, page) {
    await press('Draw for me');
    await page.evaluate(() => exhibit.pause());
    await run(1100 - (await page.evaluate(() => exhibit.state().time_ns / 1e6)));
    await expect(reading).toHaveText('The pen can see the cross.');
  },

  async sweep({ slide, run, reading }, page) {
    await slide(3);
    await expect(reading).toContainText(/60 times.*17 seconds/);
    const line = () => page.evaluate(() => exhibit.exhibit.view.word?.marks.at(0)[0].y);
    await page.evaluate(() => exhibit.advance(17_400 - ((exhibit.state().time_ns / 1000) % (1e6 / 60)) + 2500));
    const higher = await line();
    await run(1500);
    expect(await line()).toBeLessThan(higher);
  },

  async letter({ slide, reading }) {
    // An L is an upright of seven dots and four more along its foot, and a hyphen is five.
    await slide(76);
    await expect(reading).toHaveText('Code 76 is “L”. From that one word, the chip lights 11 dots.');
    await slide(45);
    await expect(reading).toContainText('lights 5 dots');
  },

  async stripes({ slide, reading }, page) {
    const isLit = (stripe) => page.evaluate((x) => exhibit.inspect(x, 216) !== null, 28 + 26 * (stripe - 1));
    await slide(7);
    await expect(reading).toContainText('takes 14 of');
    expect(await isLit(8)).toBe(false);
    await slide(10);
    await expect(reading).toContainText('so you get 8');
    expect([await isLit(8), await isLit(9)]).toEqual([true, false]);
  },

  async colour({ press, run, reading }, page) {
    const hues = async () => {
      const lights = [await light(page, 100, 160), await light(page, 150, 160)];
      return Math.abs(lights[0].X / lights[0].Y - lights[1].X / lights[1].Y);
    };
    await run(100);
    expect(await hues()).toBeLessThan(0.01);
    await press(/built for/);
    await expect(reading).toContainText('six colours');
    expect(await hues()).toBeGreaterThan(0.1);
  },

  async needle({ slide, reading }) {
    await slide(0);
    await expect(reading).toContainText(/4 words.*1,401 squares/);
    await slide(90);
    await expect(reading).toContainText(/4 words.*1,861 squares/);
  },

  async yours({ figure, slide, reading }) {
    // 420 by 480 squares of 24 bits are 0.58 MiB, at $2,642,412.
    await expect(reading).toContainText(/0\.2 million.*\$1,500,000/);
    await slide(1);
    await expect(figure.locator('.lamps')).toHaveAttribute('viewBox', / 8 8$/);
  },

  async scale({ figure, press }) {
    const heightOf = async (part) => (await figure.locator(part).first().boundingBox()).height;
    const person = (await heightOf('circle.person')) + (await heightOf('path.person'));
    expect((await heightOf('.known')) / person).toBeCloseTo(64.5 / 67, 1);
    await press('1973');
    expect((await heightOf('.picture')) / person).toBeCloseTo(7.625 / 67, 1);
  },

  async sandbox({ slide, press, reading }, page) {
    await press(/P31/);
    const { X, Y } = await light(page, 445, 330);
    expect(X / Y).toBeLessThan(0.6);
    await slide(2);
    await expect(reading).toContainText(/one now takes [12]\.?\d? seconds/);
  },
};

test('every figure bears out its text', async ({ page, host }) => {
  test.slow();
  await openStory(page, host);
  const names = await page.locator('afterglow-figure').evaluateAll((figures) => figures.map(({ name }) => name));
  expect(Object.keys(CLAIMS)).toEqual(names);
  for (const name of process.env.FIGURES?.split(',') ?? names)
    await test.step(name, async () => CLAIMS[name](await reach(page, name), page));

  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
  const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(420);
});

test('only the first figure is fetched before it glows, only those in sight run, and one control pauses them', async ({
  page,
  host,
}) => {
  await page.addInitScript(() =>
    addEventListener(
      'afterglow-ready',
      () => (window.fetched ??= performance.getEntriesByType('resource').map(({ name }) => name)),
      true,
    ),
  );
  await page.goto(`${host.url}index.html#/story`);
  const { figure } = await reach(page, 'whole');
  const fetched = await page.evaluate(() => window.fetched);
  expect(fetched.filter((name) => /\.(wasm|jpg|webp)$|later/.test(name))).toEqual([expect.stringContaining('pdp8')]);

  const time = () => figure.evaluate(({ probe }) => probe.element.state().time_ns);
  const standsStill = async () => {
    const before = await time();
    await page.waitForTimeout(300);
    return before === (await time());
  };
  await expect.poll(standsStill).toBe(false);
  await page.getByRole('button', { name: 'Pause the figures' }).click();
  await expect.poll(standsStill).toBe(true);
  await page.getByRole('button', { name: 'Run the figures' }).click();
  await expect.poll(standsStill).toBe(false);
  await page.locator('#figure-price').scrollIntoViewIfNeeded();
  await expect.poll(standsStill).toBe(true);
});

test('a chapter has an address, and a figure opens in the workbench with eighty columns', async ({ page, host }) => {
  await page.setViewportSize({ width: 1280, height: 600 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(`${host.url}index.html#/story/pen`);
  await expect(page.getByRole('heading', { name: 'A pen that only sees' })).toBeInViewport();
  await page.locator('#figure-glimpse').getByRole('link', { name: 'Open this' }).click();
  await running(page);
  await page.evaluate(() => exhibit.pause());
  await expect(page.locator('.cm-content')).toContainText('Draws the boat once');
  const columns = await page.locator('.cm-scroller').evaluate((scroller) => {
    const pen = new OffscreenCanvas(1, 1).getContext('2d');
    pen.font = getComputedStyle(scroller).font;
    return (scroller.clientWidth - scroller.querySelector('.cm-gutters').offsetWidth - 8) / pen.measureText('0').width;
  });
  expect(columns).toBeGreaterThanOrEqual(80);
});

test('a kiosk shows the story, with no way out of the museum', async ({ page, host }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  host.files['kiosk.json'] = JSON.stringify({ playlist: ['story', 'vt8e/life'], tourSeconds: 600 });
  await page.goto(`${host.url}index.html?kiosk=kiosk.json`);
  await reach(page, 'whole');
  await expect(page.getByRole('link', { name: 'Open this' })).toHaveCount(0);
  await page.getByRole('button', { name: 'All machines' }).click();
  await expect(page.getByRole('link')).toHaveText([/How to draw with light/, /VT8-E/, 'Life']);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the story is an article with stills', async ({ page, host }) => {
    await page.goto(`${host.url}index.html#/story`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('How to draw with light');
    await expect(page.getByRole('img')).toHaveCount(Object.keys(CLAIMS).length);
    await expect(page.getByText('There never was a picture.')).toBeVisible();
  });
});

test('the buttons in the corner never stand on the text', async ({ page, host }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(`${host.url}index.html?lang=de#/story`);
  for (const width of [1160, 1280, 1540]) {
    await page.setViewportSize({ width, height: 400 });
    const [button, text] = await Promise.all(
      ['.pause-all', '.story section > p'].map((part) => page.locator(part).first().boundingBox()),
    );
    expect(button.x, `${width}`).toBeGreaterThan(text.x + text.width);
  }
});
