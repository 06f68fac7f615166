// Drawing with a real mouse, finger and keyboard.

import { colourAt, drag, emulated, expect, isDrawn, onPage, running, test } from './fixtures.ts';

/** The sketchpad's drawing is in field 1. */
const DRAWING = 0o10000;

test('the mouse draws pale blue lines that leave a yellow-green trail', async ({ page, visit }) => {
  await page.setViewportSize({ width: 1100, height: 700 });
  await visit('index.html#/dec338/sketchpad');
  expect(await page.evaluate(() => exhibit.backend)).toBe('webgpu');
  await drag(page, [100, 930], [600, 930]);
  await page.mouse.move(0, 0);
  await emulated(page, 1500);
  await page.evaluate(() => exhibit.pause());
  const line = await colourAt(page, 350, 930);
  expect(line.blue).toBeGreaterThan(150);
  expect([line.blue > line.green, line.green > line.red, line.red > 0.4 * line.blue]).toEqual([true, true, true]);
  expect((await colourAt(page, 350, 870)).green).toBeLessThan(80);

  await page.getByRole('button', { name: 'Clear' }).click();
  await page.evaluate(() => exhibit.advance(250));
  const trail = await colourAt(page, 350, 930);
  expect(trail.green).toBeGreaterThan(70);
  expect([trail.green > trail.red, trail.red > trail.blue]).toEqual([true, true]);
});

test('keys and buttons are the function box, and its lamps follow the machine', async ({ page, visit }) => {
  await visit('index.html#/dec338/sketchpad');
  const lit = page.locator('.function-box [aria-pressed=true]');
  await expect(lit).toHaveAccessibleName('Draw');
  await page.keyboard.press('2');
  await expect(lit).toHaveCount(1);
  await expect(lit).toHaveAccessibleName('Line');
  await page.getByRole('button', { name: 'Erase' }).click();
  await expect(page.getByRole('button', { name: 'Draw', pressed: false })).toBeVisible();
  await drag(page, [345, 535]);
  await expect.poll(() => isDrawn(page, 330, 500, DRAWING)).toBe(false);
});

test('the keyboard alone can draw, and no key sticks when the window is left', async ({ page, visit }) => {
  await visit('index.html#/dec338/sketchpad');
  for (const key of [
    ...Array(12).fill('ArrowLeft'),
    ...Array(20).fill('ArrowUp'),
    ' ',
    ...Array(9).fill('ArrowRight'),
    ' ',
  ])
    await page.keyboard.press(key);
  await expect.poll(() => isDrawn(page, 380, 861, DRAWING)).toBe(true);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Draw' })).toBeFocused();

  await visit('index.html#/hp1349/flight');
  await expect(page.getByRole('button', { name: 'Left' })).toBeVisible();
  await page.keyboard.down('ArrowLeft');
  await expect(page.locator('.push.lit')).toHaveCount(1);
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  await expect(page.locator('.push.lit')).toHaveCount(0);
});

test('the pen lifts with the main button, though another is still held', async ({ page, visit }) => {
  await visit('embed.html?paused#/dec338/sketchpad');
  const at = await onPage(page, 300, 900);
  await page.mouse.move(at.x, at.y);
  await page.mouse.down();
  await page.mouse.down({ button: 'middle' });
  await expect(page.locator('.pen.down')).toHaveCount(1);
  await page.mouse.up();
  await expect(page.locator('.pen.down')).toHaveCount(0);
});

test('a knob obeys only the main button, and only its first finger', async ({ page, visit }) => {
  await visit('embed.html?paused#/dec338/sketchpad');
  await page.getByRole('button', { name: 'Tube' }).click();
  const knob = page.getByRole('slider', { name: 'Brightness' });
  await knob.click({ button: 'middle', position: { x: 8, y: 18 } });
  const { x, y, width, height } = await knob.boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...places) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: places.map((across, id) => ({ id, x: x + across * width, y: y + height / 2 })),
    });
  await touch('touchStart', 0.3);
  await touch('touchStart', 0.3, 0.7);
  await touch('touchMove', 1.3, 0.7);
  await touch('touchMove', 1.3, -1.3);
  await touch('touchEnd');
  // From a half, by one of the four widths that turn it all the way.
  await expect(knob).toHaveAttribute('aria-valuenow', '75');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true });

  test('a finger draws where it touches, and the page does not scroll', async ({ page, visit }) => {
    await visit('index.html#/dec338/sketchpad');
    const session = await page.context().newCDPSession(page);
    for (const [type, y] of [
      ['touchStart', 300],
      ['touchMove', 450],
      ['touchMove', 600],
      ['touchMove', 900],
    ]) {
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: [await onPage(page, 80, y)] });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(() => isDrawn(page, 80, 850, DRAWING)).toBe(true);
    await page.evaluate(() => exhibit.pause());
    expect((await colourAt(page, 80, 500)).blue).toBeGreaterThan(150);
    expect(await page.evaluate(() => [scrollY, document.documentElement.scrollWidth])).toEqual([0, 360]);
    expect(await page.locator('canvas').evaluate(({ width, clientWidth }) => width / clientWidth)).toBeCloseTo(2, 1);
  });
});

test('a drafted line survives a reload, a tour, and the journey in a link', async ({ page, visit }) => {
  await visit('index.html#/cdc270/drafting');
  await drag(page, [-1000, 1100], [1000, 1100]);
  await expect
    .poll(() => page.evaluate(() => localStorage.getItem('afterglow:1:drawing:cdc270/drafting')))
    .toMatch(/line -?\d+, 1[01]\d\d/);
  await page.reload();
  await running(page);
  await expect.poll(() => isDrawn(page, 0, 1100)).toBe(true);

  await page.getByRole('button', { name: 'Show me' }).click();
  await expect.poll(() => isDrawn(page, 0, 1100)).toBe(false);
  await page.getByRole('button', { name: 'My turn' }).click();
  await expect.poll(() => isDrawn(page, 0, 1100)).toBe(true);

  const link = await page.evaluate(() => exhibit.permalink());
  await page.getByRole('button', { name: 'Start again' }).click();
  await page.getByRole('button', { name: 'Wipe my drawing?' }).click();
  await emulated(page, 200);
  expect(await isDrawn(page, 0, 1100)).toBe(false);
  await page.goto(link);
  await expect.poll(() => isDrawn(page, 0, 1100)).toBe(true);
});

test('the VT8-E takes any layout, paste and its own keys, and rings its bell', async ({ page, visit }) => {
  await page.addInitScript(() => {
    const start = OscillatorNode.prototype.start;
    OscillatorNode.prototype.start = function (...times) {
      window.tone = this.frequency.value;
      start.apply(this, times);
    };
  });
  await visit('index.html#/vt8e/typewriter');
  const glass = page.getByRole('textbox', { name: 'DEC VT8-E screen' });
  await glass.dispatchEvent('keydown', { key: 'a', code: 'KeyQ' });
  await glass.dispatchEvent('keydown', { key: '@', code: 'KeyQ', ctrlKey: true, altKey: true });
  await glass.dispatchEvent('keydown', { key: 'l', code: 'KeyL', ctrlKey: true });
  await page.keyboard.insertText('été');
  for (const name of ['SHIFT', '!', 'Z', 'Z', 'RUB OUT']) await page.getByRole('button', { name, exact: true }).click();
  await expect(page.locator('.glass pre')).toContainText(/A@ETE!Z\s/);
  await page.evaluate(() => {
    window.typed = [];
    exhibit.exhibit.send = (command) => typed.push(...(command.type ?? []));
  });
  for (const name of ['EOL', 'LOCK', 'EOS', 'EOS', 'CTRL', 'Space', '`'])
    await page.getByRole('button', { name, exact: true }).click();
  expect(await page.evaluate(() => delete exhibit.exhibit.send && typed)).toEqual([0o37, 0, 0o140]);
  await page.keyboard.insertText('x'.repeat(30));
  await expect.poll(() => page.evaluate(() => window.tone)).toBe(1560);
});
