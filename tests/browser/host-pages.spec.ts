// The element in layouts, frameworks and bundlers that are not ours.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { build } from 'vite';
import { expect, hostPage, test } from './fixtures.ts';

const EXHIBIT = '<afterglow-exhibit demo="hp1349/sampler" paused></afterglow-exhibit>';

test('it has a width, and no more than there is, in any kind of parent', async ({ page, host }) => {
  await hostPage(page, host, `<table><tr><td>${EXHIBIT}</table>`);
  for (const room of [880, 340]) {
    await page.setViewportSize({ width: room + 16, height: 560 });
    for (const style of [
      'display: table',
      'display: flex',
      'display: flex; flex-direction: column; align-items: center',
      'display: grid; place-items: center',
      'float: left',
      'display: inline-block',
    ]) {
      const width = await page.evaluate((style) => {
        const parent = document.createElement('div');
        parent.style.cssText = style;
        parent.append(exhibit);
        document.body.replaceChildren(parent);
        return exhibit.offsetWidth;
      }, style);
      expect(width, style).toBe(room);
    }
  }
});

test('a page’s own custom properties stay out, and the documented ones get in', async ({ page, host }) => {
  const style = '* { --ink: red; --warm: red; --glass: 0; --case: red } html { --afterglow-accent: rgb(0, 200, 0) }';
  await hostPage(page, host, `<style>${style}</style>${EXHIBIT}`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveCSS('color', 'rgb(236, 231, 220)');
  await expect(page.getByRole('button', { name: 'Show me' })).toHaveCSS('background-color', 'rgb(0, 200, 0)');
});

test('a server can import it', () => {
  const script = `const { AfterglowExhibit } = await import('afterglow'); console.log(typeof AfterglowExhibit)`;
  expect(execFileSync('node', ['--input-type=module', '-e', script], { encoding: 'utf8' })).toBe('function\n');
});

test('a property that a framework sets to undefined is gone', async ({ page, host }) => {
  await hostPage(page, host, '<afterglow-exhibit demo="vt8e/life" speed="0.5" chrome="tube"></afterglow-exhibit>');
  const left = await page.evaluate(async () => {
    for (const name of ['demo', 'src', 'link', 'speed', 'chrome', 'paused']) exhibit[name] = undefined;
    exhibit.machine = 'dec338';
    await exhibit.ready;
    return [exhibit.getAttributeNames(), exhibit.state().machine, exhibit.speed];
  });
  expect(left).toEqual([['machine'], 'dec338', 1]);
});

test('in an app that has bundled it, Share offers only what will work', async ({ page, host }) => {
  const root = mkdtempSync(join(tmpdir(), 'afterglow-app-'));
  const script = relative(root, resolve('dist/afterglow.js'));
  writeFileSync(join(root, 'index.html'), `<script type="module">import './${script}'</script>${EXHIBIT}`);
  await build({ root, base: './', configFile: false, logLevel: 'error' });
  for (const file of readdirSync(join(root, 'dist'), { recursive: true }).filter((file) => file.includes('.')))
    host.files[`app/${file}`] = readFileSync(join(root, 'dist', file));
  rmSync(root, { recursive: true });

  await page.goto(`${host.url}app/index.html`);
  await page.getByRole('button', { name: 'Share' }).click();
  const lines = page.getByRole('dialog').getByRole('textbox');
  await expect(lines).toHaveValue('<afterglow-exhibit demo="hp1349/sampler"></afterglow-exhibit>');
  await page.keyboard.press('Escape');
  await page.locator('afterglow-exhibit').evaluate((exhibit, site) => (exhibit.site = site), host.url);
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(lines.first()).toHaveValue(`${host.url}index.html#/hp1349/sampler`);
  await expect(page.getByRole('textbox', { name: 'as a frame' })).toHaveValue(
    new RegExp(`"${host.url}embed.html#/hp1349/sampler"`),
  );
});
