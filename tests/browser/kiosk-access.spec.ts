// Everyone can use a kiosk, and staff can look after it.

import { readFileSync } from 'node:fs';
import { expect, running, test } from './fixtures.ts';
import { addressOf, downloadBy, enterStaffPage, fakeClock, holdStill, startListener } from './kiosks.ts';

test.beforeEach(({ page }) => holdStill(page));

const focusedName = (page) =>
  page.evaluate(() => {
    const control = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
    return control.ariaLabel ?? control.textContent.trim();
  });

async function choose(page, name, key = 'ArrowRight') {
  for (let presses = 0; presses < 60 && (await focusedName(page)) !== name; presses++) await page.keyboard.press(key);
  expect(await focusedName(page)).toBe(name);
  await page.keyboard.press('Enter');
}

test('four arrows and Enter work every aid, and the next visitor starts afresh', async ({ page, host, visit }) => {
  await fakeClock(page);
  await page.addInitScript(() => {
    window.read = [];
    window.SpeechSynthesisUtterance = function (text) {
      this.text = text;
    };
    speechSynthesis.getVoices = () => [false, true].map((localService) => ({ lang: 'en-GB', localService }));
    speechSynthesis.speak = ({ text, voice }) => read.push(voice.localService ? text : 'sent to a server');
  });
  host.files['locales/it.ftl'] = 'exhibit-startAgain = Ricomincia';
  host.files['kiosk.json'] = JSON.stringify({
    playlist: [{ demo: 'dec338/sketchpad', placard: 'A light pen.', description: 'A boat.' }],
    languages: ['en', 'it'],
    wording: { 'exhibit.showMe': 'Watch' },
    translations: { it: { 'exhibit.showMe': 'Guarda' } },
  });
  await page.setViewportSize({ width: 675, height: 1200 });
  await visit('index.html?kiosk=kiosk.json');
  const placardSize = () =>
    page.getByText('A light pen.').evaluate((text) => parseFloat(getComputedStyle(text).fontSize));
  const usual = await placardSize();
  await page.keyboard.press('Enter');
  await choose(page, 'Larger text');
  expect(await placardSize()).toBeGreaterThan(1.3 * usual);
  await choose(page, 'Read aloud');
  expect(await page.evaluate(() => read.slice(-2))).toEqual(['A light pen.', 'A boat.']);
  await choose(page, 'Lower the controls', 'ArrowLeft');
  const tops = await page
    .locator('button:visible, input:visible, .glass:visible')
    .evaluateAll((controls) => controls.map((control) => control.getBoundingClientRect().top));
  expect(tops.length).toBeGreaterThan(15);
  expect(Math.min(...tops)).toBeGreaterThanOrEqual(600);

  await choose(page, await page.locator('.keys').getAttribute('aria-label'));
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.evaluate(() => exhibit.exhibit.view.cursor?.isDown)).toBe(true);
  await page.keyboard.down('Enter');
  await expect(page.getByText('The arrows choose')).toBeVisible();
  await page.keyboard.up('Enter');
  await choose(page, 'Italiano');
  await expect(page.locator('.actions')).toContainText(/Guarda[^]*Ricomincia/);

  await page.clock.fastForward(80_000);
  await expect(page.locator('.actions')).toContainText('Start again');
  await expect(page.locator('.aid[aria-pressed=true]')).toHaveCount(0);
  expect(await placardSize()).toBe(usual);
});

test('a mapped key or gamepad button does that, and only that', async ({ page, host, visit }) => {
  await page.addInitScript(() => (navigator.getGamepads = () => window.pads ?? []));
  const controls = [
    { key: 'KeyA', exhibit: 'dec338/duel', button: 8 },
    { pad: 0, padButton: 0, button: 1 },
    { pad: 0, padButton: 20, exhibit: 'vt8e/life' },
  ];
  host.files['kiosk.json'] = JSON.stringify({ playlist: ['dec338/duel', 'vt8e/life'], controls });
  await visit('index.html?kiosk=kiosk.json');
  const held = () => page.evaluate(() => exhibit.exhibit.view.held);
  const press = (down) =>
    page.evaluate((down) => {
      window.pads = [{ axes: [], buttons: Array.from({ length: 24 }, (_, at) => ({ pressed: at === down })) }];
    }, down);
  await page.keyboard.down('a');
  await expect.poll(held).toEqual([8]);
  await page.keyboard.up('a');
  await press(0);
  await expect.poll(held).toEqual([1]);
  await press(-1);
  await expect.poll(held).toEqual([]);
  await press(20);
  await expect(page).toHaveTitle(/^Life/);
});

test('the staff page needs its gesture and PIN, and its titles stay text', async ({ page, host, visit }) => {
  await fakeClock(page);
  const playlist = [{ demo: 'hp1349/sampler', title: '=1+1, "two"' }];
  host.files['kiosk.json'] = JSON.stringify({ playlist, staffPin: '2468' });
  await visit('index.html?kiosk=kiosk.json');
  await page.mouse.move(895, 5);
  await page.mouse.down();
  await page.clock.fastForward(3000);
  await page.mouse.up();
  await page.keyboard.type('1111');
  await expect(page.getByText('Wrong PIN')).toBeVisible();
  for (const digit of '2468') await page.getByRole('dialog').getByRole('button', { name: digit }).click();
  await expect(page.getByRole('dialog')).toContainText(/Version\s*\d+\.\d+[^]*WebGPU\s*Frames a second\s*\d+/);
  await page.keyboard.press('q');
  await expect(page.getByText('KeyQ')).toBeVisible();
  const csv = readFileSync(await downloadBy(page, 'as CSV'), 'utf8');
  expect(csv).toMatch(/^\d{4}-\d\d-\d\d,hp1349\/sampler,"'=1\+1, ""two""",1,\d+\r$/m);
});

test('a kiosk that cannot start says so in its heartbeat', async ({ page, host }) => {
  const listener = await startListener();
  await fakeClock(page);
  host.files['kiosk.json'] = JSON.stringify({ playlist: [{ link: '#/dec338/nope' }], heartbeat: listener.url });
  await page.goto(`${host.url}index.html?kiosk=kiosk.json`);
  await expect(page.getByRole('alert')).toBeVisible();
  await page.clock.fastForward(10_000);
  await expect.poll(() => listener.heard).toMatchObject([{ state: 'fault', fault: expect.stringContaining('nope') }]);
  listener.stop();
});

test('a heartbeat and the camera in an address wait for a person’s word', async ({ page, host, errors }) => {
  const listener = await startListener();
  await fakeClock(page);
  const playlist = ['hp1349/sampler', 'compare'];
  const controls = [{ key: 'KeyC', exhibit: 'compare' }];
  const settings = { playlist, controls, name: 'Foyer', heartbeat: listener.url, camera: true, staffPin: '2468' };
  await page.goto(host.url + addressOf({ ...settings, tourSeconds: 9000, idleSeconds: 600 }));
  await running(page);
  await page.getByRole('button', { name: 'Start', exact: true }).click();
  await page.keyboard.press('c');
  await expect(page.locator('afterglow-compare .desk')).toBeVisible();
  await page.clock.fastForward(70_000);
  await expect(page.getByRole('button', { name: 'Draw me' })).toHaveCount(0);
  await enterStaffPage(page, '2468');
  await page.getByRole('button', { name: 'Set up this kiosk' }).click();
  await page.getByLabel('Let it report').check();
  await page.getByLabel('Let visitors use the camera').check();
  expect(listener.heard).toEqual([]);
  await page.getByRole('button', { name: 'Start', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Draw me' })).toHaveCount(1);
  await page.clock.fastForward(10_000);
  await expect.poll(() => listener.heard).toMatchObject([{ name: 'Foyer', state: 'in-use', exhibit: 'compare' }]);

  // The answer is remembered, and an address that never answers holds nobody up.
  listener.hangs = true;
  await page.reload();
  await running(page);
  await page.clock.fastForward(10_000);
  await expect.poll(() => listener.heard[1]?.state).toBe('alive');
  await page.getByRole('button', { name: 'Larger text' }).click();
  await expect(page.locator('html')).toHaveClass(/large/);
  await page.goto(host.url + addressOf({ ...settings, name: 'Another' }));
  await expect(page.getByLabel('Let it report')).not.toBeChecked();
  listener.stop();
  errors.splice(0, Infinity, ...errors.filter((error) => !error.includes('net::')));
});
