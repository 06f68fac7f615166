// Keyboards of any layout, styluses, swipes and gamepads.

import { expect, hostPage, isDrawn, onPage, running, test } from './fixtures.ts';

const DRAWING = 0o10000;
const held = (page) => page.evaluate(() => exhibit.exhibit.view.held);

test('after a click on any control, typing reaches the terminal, and Tab still reaches the tools', async ({
  page,
  visit,
}) => {
  await visit('embed.html#/vt8e/typewriter');
  for (const [index, name] of ['Start again', 'Mute the bell', 'Show me', 'Tube'].entries()) {
    await page.getByRole('button', { name }).click();
    await page.keyboard.type(`q ${index}`);
    await expect(page.locator('.glass pre')).toContainText(`Q ${index}`);
  }
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: '1', exact: true })).toBeFocused();
  for (const key of ['ArrowDown', 'ArrowRight', 'Enter', 'Tab']) await page.keyboard.press(key);
  await expect(page.locator('.glass pre')).toContainText('Q 3W');
  await expect(page.locator('.side').getByRole('slider', { name: 'Brightness' })).toBeFocused();
  await page.getByRole('button', { name: 'Mute the bell' }).press('Space');
  await expect(page.getByRole('button', { name: 'Mute the bell', pressed: false })).toBeFocused();
});

test('whatever an invitation names can be found on the cabinet', async ({ page, visit }) => {
  await visit('index.html#/vt8e/typewriter');
  await expect(page.locator('.lead')).toContainText('Press =');
  await expect(page.locator('.keyboard').getByText('=')).toBeVisible();
  await visit('index.html?next#/dec338/curves');
  await expect(page.locator('.lead')).toContainText('second screen');
  await expect(page.locator('.panel').getByText('Second screen')).toBeVisible();
});

test('the Digigraphic’s latching keys are one stop for Tab', async ({ page, visit }) => {
  await visit('embed.html?paused#/cdc270/drafting');
  await page.getByRole('button', { name: 'Grid' }).press('ArrowRight');
  await expect(page.getByRole('button', { name: 'Square' })).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Accept' }).first()).toBeFocused();
});

test('a panel shows only what its demo explains, and every legend fits', async ({ page, visit }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await visit('embed.html?paused#/dec338/fractal');
  await expect(page.getByRole('button', { name: 'Honeycomb' })).toBeVisible();
  await expect(page.getByRole('button', { name: /Reset|Interrupt/ })).toHaveCount(0);
  const spilt = await page
    .locator('.push .legend')
    .evaluateAll((legends) =>
      legends
        .filter((legend) => legend.scrollWidth > legend.parentElement.clientWidth)
        .map(({ innerText }) => innerText),
    );
  expect(spilt).toEqual([]);
  await visit('embed.html?paused&next#/hp1349/direct');
  await expect(page.locator('.toggle').getByText('1349A', { exact: true })).toBeVisible();
});

test('a page is told of use at once, and then at most once in five seconds', async ({ page, host }) => {
  await hostPage(page, host, '<afterglow-exhibit demo="vt8e/typewriter" chrome="tube" paused></afterglow-exhibit>');
  await page.evaluate(() => {
    const start = performance.now();
    Object.assign(window, { uses: [], ms: 0 });
    performance.now = () => start + window.ms;
    exhibit.addEventListener('afterglow-use', () => uses.push(window.ms));
  });
  await page.locator('.glass').click();
  for (const ms of [4900, 5100, 6000]) {
    await page.evaluate((ms) => (window.ms = ms), ms);
    await page.keyboard.press('a');
  }
  expect(await page.evaluate(() => uses)).toEqual([0, 5100]);
});

test('on an upright monitor the tallest panel fits without scrolling', async ({ page, visit }) => {
  await page.setViewportSize({ width: 1080, height: 1920 });
  await visit('embed.html?paused#/cdc270/lag');
  await expect(page.getByRole('button', { name: 'How it works' })).toBeInViewport({ ratio: 1 });
});

test('a key that means nothing to the Digigraphic does nothing', async ({ page, visit }) => {
  await visit('index.html#/cdc270/lag');
  await page.locator('.glass').press('F9');
  expect(await page.evaluate(() => exhibit.recording())).toBe('');
});

test('the page hears only the keys that the exhibit has no use for', async ({ page, host }) => {
  await hostPage(page, host, '<afterglow-exhibit demo="vt8e/typewriter" paused></afterglow-exhibit>');
  await page.evaluate(() => {
    window.heard = [];
    for (const name of ['keydown', 'keypress', 'keyup']) document.addEventListener(name, ({ key }) => heard.push(key));
  });
  await page.locator('.glass').click();
  await page.keyboard.type('and/or');
  await page.keyboard.press('ArrowLeft');
  await page.getByRole('button', { name: 'Look inside' }).click();
  await page.locator('.cm-content').click();
  await page.keyboard.type('/ ');
  await page.evaluate(() => Object.assign(exhibit, { demo: 'dec338/duel' }).ready);
  await page.locator('.glass').click();
  for (const key of ['ArrowRight', '/', 'k']) await page.keyboard.press(key);
  expect([...new Set(await page.evaluate(() => heard))]).toEqual(['k']);
});

test('game keys go by their place, and show the layout’s own legend', async ({ page, visit }) => {
  await page.addInitScript(() => (navigator.keyboard.getLayoutMap = async () => new Map([['KeyA', 'q']])));
  await visit('index.html#/dec338/duel');
  const rocket = page.getByRole('group', { name: 'Rocket' });
  await expect(rocket.getByRole('button', { name: 'Left' })).toContainText('Q');
  await page.locator('.keys').dispatchEvent('keydown', { key: 'ц', code: 'KeyW' });
  expect(await held(page)).toEqual([2]);
  await expect(rocket.getByRole('button', { name: 'Thrust' })).toContainText('Ц');
});

test('with Drafting’s TEXT chosen, letters are lettering and not shortcuts', async ({ page, visit }) => {
  await visit('embed.html?paused#/cdc270/drafting');
  await page.evaluate(async () => {
    exhibit.input('300ms pen -1680 -690\n+300ms pen off\n+400ms pen -600 1100\n+400ms pen off');
    await exhibit.advance(2000);
  });
  await page.getByRole('heading', { level: 1 }).click();
  await page.keyboard.type('cad');
  const drawing = await page.evaluate(async () => {
    await exhibit.advance(600);
    return new TextDecoder().decode(exhibit.exhibit.runner.runtime.wasm.readLink(exhibit.permalink()).content);
  });
  expect(drawing).toContain('"CAD"');
});

test('the pen is where the pointer is, inside a turned ancestor', async ({ page, host }) => {
  await hostPage(
    page,
    host,
    `<div style="width: 380px; margin: 90px 200px; transform: rotate(110deg) scale(0.9)">
      <afterglow-exhibit demo="dec338/sketchpad" chrome="tube" paused></afterglow-exhibit></div>`,
  );
  // A place a quarter of the way across and a tenth of the way down, found by the browser's own layout.
  const at = await page.locator('.glass').evaluate((glass) => {
    const mark = glass.appendChild(document.createElement('b'));
    mark.style.cssText = 'position: absolute; left: 25%; top: 10%';
    return mark.getBoundingClientRect().toJSON();
  });
  await page.mouse.move(at.x, at.y);
  const { cursor, screen } = await page.evaluate(() => exhibit.exhibit.view);
  expect(cursor.at.x / screen.face.width).toBeCloseTo(-0.25, 2);
  expect(cursor.at.y / screen.face.height).toBeCloseTo(0.4, 2);
  const { origin, pitch } = screen.grids[0];
  const back = await onPage(page, (cursor.at.x - origin.x) / pitch.x, (cursor.at.y - origin.y) / pitch.y);
  expect(Math.hypot(back.x - at.x, back.y - at.y)).toBeLessThan(1.5);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 660 }, hasTouch: true, isMobile: true });

  async function swipe(page, places, lifts = true) {
    const session = await page.context().newCDPSession(page);
    for (const [index, place] of places.entries())
      await session.send('Input.dispatchTouchEvent', {
        type: index ? 'touchMove' : 'touchStart',
        touchPoints: [place],
      });
    if (lifts) await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    return session;
  }

  async function stroke(session, from, to) {
    const stylus = { button: 'left', pointerType: 'pen' };
    await session.send('Input.dispatchMouseEvent', { ...stylus, ...from, type: 'mousePressed', buttons: 1 });
    await session.send('Input.dispatchMouseEvent', { ...stylus, ...to, type: 'mouseMoved', buttons: 1 });
    await session.send('Input.dispatchMouseEvent', { ...stylus, ...to, type: 'mouseReleased', buttons: 0 });
  }

  test('both of Duel’s players are in sight, and a swipe on its glass scrolls the page', async ({ page, visit }) => {
    await visit('index.html#/dec338/duel');
    await page.evaluate(() => exhibit.pause());
    for (const name of ['Rocket', 'Dart']) await expect(page.getByRole('group', { name })).toBeInViewport({ ratio: 1 });
    await swipe(page, await Promise.all([200, 400, 600, 800].map((y) => onPage(page, 500, y))));
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  });

  test('a stylus draws though a palm has landed first', async ({ page, visit }) => {
    await visit('index.html#/dec338/sketchpad');
    const session = await swipe(page, [await onPage(page, 900, 100)], false);
    await stroke(session, await onPage(page, 100, 930), await onPage(page, 600, 930));
    await expect.poll(() => isDrawn(page, 350, 930, DRAWING)).toBe(true);
  });

  test('so it does on the scribble pad, where the palm leaves no mark', async ({ page, host }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(`${host.url}index.html#/compare`);
    await page.locator('.pad').scrollIntoViewIfNeeded();
    const { x, y, width, height } = await page.locator('.pad').boundingBox();
    const at = (across, down) => ({ x: x + across * width, y: y + down * height });
    await stroke(await swipe(page, [at(0.9, 0.9)], false), at(0.25, 0.5), at(0.75, 0.5));
    await expect(page.locator('.pad path')).toHaveAttribute('d', 'M100 150L300 150h0');
  });
});

test.describe('with two gamepads', () => {
  test.beforeEach(({ page }) =>
    page.addInitScript(() => {
      const pad = () => ({ axes: [0, 0], buttons: Array.from({ length: 16 }, () => ({ pressed: false })) });
      window.pads = [pad(), null, pad()];
      navigator.getGamepads = () => window.pads;
    }),
  );

  const press = (page, pad, button, pressed = true) =>
    page.evaluate(([pad, button, pressed]) => (pads[pad].buttons[button] = { pressed }), [pad, button, pressed]);

  test('they open a door, choose Duel and fly both ships', async ({ page, host }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(`${host.url}index.html`);
    await page.getByRole('link', { name: /Digigraphic/ }).focus();
    await press(page, 0, 15);
    await expect(page.getByRole('link', { name: /DEC 338/ })).toBeFocused();
    await press(page, 0, 15, false);
    await press(page, 0, 1);
    await running(page);
    await press(page, 0, 1, false);
    await press(page, 0, 9);
    await expect(page).toHaveTitle(/^Duel/);
    await page.evaluate(() => (pads[0].axes = [-1, 0]));
    await press(page, 2, 0);
    await expect.poll(() => held(page)).toEqual([0, 9]);
    await page.evaluate(() => (window.pads = []));
    await expect.poll(() => held(page)).toEqual([]);
  });

  test('Start leaves a bare tube its own program', async ({ page, host }) => {
    await hostPage(page, host, '<afterglow-exhibit demo="dec338/duel" chrome="tube"></afterglow-exhibit>');
    await press(page, 0, 9);
    await press(page, 2, 0);
    await expect.poll(() => held(page)).toEqual([9]);
    expect(await page.evaluate(() => exhibit.demo)).toBe('dec338/duel');
  });

  test('using one takes a kiosk out of its attract mode', async ({ page, host, visit }) => {
    host.files['kiosk.json'] = JSON.stringify({ playlist: ['vt8e/snake'] });
    await visit('index.html?kiosk=kiosk.json');
    await expect(page.getByText('Touch the screen')).toBeVisible();
    await press(page, 0, 14);
    await expect(page.getByText('Touch the screen')).toBeHidden();
  });
});
