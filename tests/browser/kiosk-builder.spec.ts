// From the builder to a running kiosk, by both routes.

import { chromium } from '@playwright/test';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchOptions } from './chromium.ts';
import { expect, running, test } from './fixtures.ts';
import { addressOf, base64, downloadBy, holdStill, LOGO, startListener } from './kiosks.ts';

const file = (name, text) => ({ name, mimeType: 'image/svg+xml', buffer: Buffer.from(text) });
const written = async (page) => JSON.parse(await page.getByLabel('The file').inputValue());

test.beforeEach(({ page }) => holdStill(page));

test('a curator makes a kiosk, and its address carries all of it', async ({ page, host }) => {
  await page.setViewportSize({ width: 1100, height: 600 });
  await page.goto(`${host.url}kiosk-builder.html`);
  await page.getByRole('button', { name: 'Tick none' }).click();
  await page.getByLabel('Duel').check();
  await page.getByLabel('a drawing or a program').setInputFiles(file('Our wedge.svg', LOGO));
  await expect(page.getByText('1. Our wedge')).toBeVisible();
  await page.getByRole('button', { name: 'Move Duel earlier' }).click();
  await page.getByLabel('your logo').setInputFiles(file('ours.svg', LOGO));
  await page.getByLabel('Public address').fill('https://museum.example/');
  await page.getByRole('button', { name: 'Map a key' }).click();
  await page.keyboard.press('z');
  await page.getByLabel('Key Z').selectOption('Go to Our wedge');

  const preview = page.frameLocator('iframe');
  await expect(preview.locator('img.logo')).toBeAttached();
  await page.getByRole('button', { name: 'Point at a phrase' }).click();
  await expect(preview.locator('html.finding .beckon')).toBeVisible();
  await preview.getByText('Touch the screen').dispatchEvent('click');
  await page.getByLabel('kiosk.touch').fill('<b>Come and play</b>');
  await expect(preview.getByText('<b>Come and play</b>')).toBeVisible();
  await page.getByLabel('Search the phrases').fill('two ships circle');
  await page.getByLabel('demo.dec338.duel.placard').fill('Two ships.');

  await page.getByRole('button', { name: 'Make the labels' }).click();
  await expect(page.locator('.label')).toHaveText([/Duel[^]*Two ships\./, /Our wedge/]);
  await expect(page.locator('.label .qr')).toHaveCount(2);
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(page.getByRole('img', { name: /QR/ })).toBeVisible();
  const address = await page.getByLabel('The kiosk’s address', { exact: true }).inputValue();
  const settings = await written(page);
  await page.getByLabel('The file').fill('{}');
  await page.getByLabel('Or paste a kiosk').fill(address);
  await expect.poll(() => written(page)).toEqual(settings);

  await page.goto(address);
  await page.getByRole('button', { name: 'Start', exact: true }).click();
  await expect(page.getByText('Two ships.')).toBeVisible();
  expect(await page.locator('img.logo').evaluate(({ naturalWidth }) => naturalWidth)).toBe(80);
  await page.keyboard.press('z');
  await expect(page).toHaveTitle(/^Our wedge/);
  const { data, errors } = await (await page.context().newCDPSession(page)).send('Page.getAppManifest');
  expect([JSON.parse(data), errors]).toMatchObject([{ start_url: address, display: 'fullscreen' }, []]);
});

test('an address can make the kiosk fetch nothing, and unpack only so much', async ({ page, host }) => {
  const elsewhere = await startListener();
  const toml = readFileSync('demos/dec338/duel.toml', 'utf8').replace('duel.pal', `${elsewhere.url}x.pal`);
  for (const [address, mistake] of [
    [addressOf({ logo: `${elsewhere.url}logo.png` }), '“logo” must be a file on this same site'],
    [addressOf({ playlist: [{ src: 'own.oct' }] }), 'own.oct, but does not carry it'],
    [addressOf({ playlist: [{ src: 'a.toml' }], files: { 'a.toml': base64(toml) } }), 'playlist[0]'],
    [addressOf({ heartbeat: 'javascript:1' }), '“heartbeat” must be a web address'],
    [addressOf(`{${' '.repeat(5e6)}}`), 'more than 4 MB'],
    [addressOf({ name: 'A name that is cut short' }).slice(0, -9), 'cut short or damaged'],
    ['index.html?kiosk#/k/2/AAAA', 'newer Afterglow'],
  ]) {
    await page.goto('about:blank');
    await page.goto(host.url + address);
    await expect(page.getByRole('alert')).toContainText(mistake);
  }
  elsewhere.stop();
  expect(elsewhere.heard).toEqual([]);
});

test('the Linux script runs an old kiosk file from the downloaded zip', async ({ page, host }, testInfo) => {
  test.skip(process.platform !== 'linux');
  host.files['own.hp1349'] = 'move 0, 0; draw 2047, 2047';
  await page.goto(`${host.url}kiosk-builder.html`);
  const old = JSON.stringify({ playlist: [{ src: 'own.hp1349', title: 'Our line' }] });
  await page.getByLabel('Open a kiosk.json').setInputFiles(file('kiosk.json', old));
  await expect(page.getByText('The settings are open')).toBeVisible();
  const zip = await downloadBy(page, 'Download the zip');
  await page.goto('about:blank');
  host.isDown = true;

  // The computer has Python, no Node.js, and at first no browser.
  const home = testInfo.outputPath('a home');
  const tools = join(home, 'bin');
  mkdirSync(tools, { recursive: true });
  execFileSync('unzip', ['-q', zip, '-d', home]);
  const output = (command) => execFileSync('sh', ['-c', command], { encoding: 'utf8' }).trim();
  for (const name of ['sh', 'dirname', 'rm', 'mkdir', 'sleep', 'date'])
    symlinkSync(output(`command -v ${name}`), join(tools, name));
  const spare = await startListener();
  spare.stop();
  const env = { HOME: home, PATH: tools, AFTERGLOW_PORT: new URL(spare.url).port };
  const script = join(home, 'afterglow-kiosk/start-linux.sh');
  expect(spawnSync(script, { env, encoding: 'utf8' }).stderr).toContain('needs a browser');

  const { executablePath, args } = launchOptions('webgpu');
  const headless = `${args.join(' ')} --headless --no-sandbox --remote-debugging-port=0 --window-size=600,400`;
  const wrapper = `#!/bin/sh\nPATH='${process.env.PATH}' exec '${executablePath ?? chromium.executablePath()}' ${headless} "$@"`;
  writeFileSync(join(tools, 'chromium'), wrapper, { mode: 0o755 });
  expect(spawnSync(script, { env, encoding: 'utf8' }).stderr).toContain('needs Python');
  symlinkSync(output('python3 -c "import sys; print(sys.executable)"'), join(tools, 'python3'));

  const kiosk = spawn(script, { env, stdio: 'ignore' });
  try {
    const portFile = join(home, 'afterglow-kiosk-profile/DevToolsActivePort');
    const port = () => (existsSync(portFile) ? parseInt(readFileSync(portFile, 'utf8')) : 0);
    await expect.poll(port).toBeGreaterThan(0);
    const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port()}`);
    await expect.poll(() => browser.contexts()[0].pages().length).toBe(1);
    const [screen] = browser.contexts()[0].pages();
    await running(screen);
    await expect(screen).toHaveTitle(/^Our line/);
    await expect.poll(() => screen.evaluate(() => exhibit.inspect(700, 700) !== null)).toBe(true);
    await expect(screen.getByText('Touch the screen')).toBeVisible();
  } finally {
    kiosk.kill();
    if (kiosk.exitCode === null) await once(kiosk, 'exit');
  }
});

test('the settings file that the manual shows is good', async ({ page, host }) => {
  const [, settings] = /^## The settings file$.*?```json(.*?)```/ms.exec(readFileSync('docs/kiosk.md', 'utf8'));
  host.files['ours/logo.svg'] = LOGO;
  await page.goto(`${host.url}kiosk-builder.html`);
  await page.getByLabel('The file').fill(settings);
  await expect(page.getByRole('status')).toHaveText('These settings are good.');
  await expect(page.getByText('3. Our logo')).toBeVisible();
});
