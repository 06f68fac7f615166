import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { emulated, expect, isDrawn, onPage, running, test } from './fixtures.ts';

const LINE = '# machine: hp1349\nmove 100, 100\ndraw 1900, 100\n';

test.use({ viewport: { width: 1100, height: 640 } });

async function lookInside(page) {
  await page.getByRole('button', { name: 'Look inside' }).click();
  return page.getByRole('textbox', { name: 'The program’s source' });
}

async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], name));
      return transfer;
    },
    [name, content],
  );
  await page.locator('.frame').first().dispatchEvent('drop', { dataTransfer });
}

test('an edit runs, a broken one does not, and each tab keeps its own draft', async ({
  page,
  visit,
  host,
  context,
}) => {
  await visit('index.html#/hp1349/sampler');
  expect(host.requests.filter((path) => /workbench|converters/.test(path))).toEqual([]);
  const editor = await lookInside(page);
  await expect(editor).toContainText('All 128 codes');
  await editor.fill(LINE);
  await expect.poll(() => isDrawn(page, 690, 1160)).toBe(false);
  await expect.poll(() => isDrawn(page, 1000, 100)).toBe(true);
  await editor.fill(`${LINE}draw 5, <b>`);
  await expect(page.getByRole('status').first()).toContainText(
    'still running. Line 4: expected a value, but found `<`',
  );
  await expect(page.locator('.cm-lintRange-error')).toBeVisible();
  expect(await isDrawn(page, 1000, 100)).toBe(true);
  await page.evaluate(() => exhibit.pause());

  const second = await context.newPage();
  await second.goto(page.url());
  await (await lookInside(second)).fill(`${LINE}# second`);
  await second.getByText('Drafts').click();
  await expect(second.getByRole('button', { name: /^Discard/ })).toHaveCount(2);
  await second.close();
  await page.reload();
  await expect(await lookInside(page)).toContainText('draw 5, <b>');
});

test('an edit keeps its machine when a comment names a PDP', async ({ page, visit }) => {
  await visit('index.html#/vt8e/snake');
  await (await lookInside(page)).fill('/ Machine: PDP-8/E\nDPLA; JMP .');
  await expect(page.getByRole('status').first()).toContainText('Running.');
  expect(await page.evaluate(() => exhibit.state().machine)).toBe('vt8e');
});

test('storage that is full is reported', async ({ page, visit }) => {
  await visit('index.html#/hp1349/sampler');
  await page.evaluate(() => (Storage.prototype.setItem = () => new Array(-1)));
  await (await lookInside(page)).fill(LINE);
  await expect(page.getByRole('status').first()).toContainText('full or blocked');
});

test('every starter has ten lines and draws', async ({ page, visit }) => {
  for (const machine of ['cdc270', 'dec338', 'saskatchewan', 'vt8e', 'hp1349']) {
    await visit(`index.html?${machine}#/${machine}`);
    await lookInside(page);
    await page.getByRole('button', { name: 'Ten-line starter' }).click();
    await expect(page.getByRole('status').first()).toContainText('Running.');
    await expect(page.locator('.cm-line')).toHaveCount(11);
    await emulated(page, 200);
    expect(await page.evaluate(() => exhibit.exhibit.engine.svg())).toMatch(/<path/);
  }
});

test('the tube leads to the source and back, and breakpoints, steps and rewind work', async ({ page, visit }) => {
  await visit('index.html#/dec338/sketchpad');
  await lookInside(page);
  await page.getByRole('button', { name: 'Ten-line starter' }).click();
  await expect(page.getByRole('status').first()).toContainText('Running.');
  await expect.poll(() => isDrawn(page, 640, 512)).toBe(true);
  const at = await onPage(page, 640, 512);
  await page.mouse.click(at.x, at.y);
  await expect(page.locator('.cm-activeLine')).toHaveText(/5000; 2400/);
  await expect(page.locator('.marks')).toHaveAttribute('d', /^M/);
  await emulated(page, 1500);

  await page.locator('.cm-lineNumbers').getByText('10', { exact: true }).click();
  await page.waitForFunction(() => exhibit.paused);
  await page.getByRole('button', { name: 'Machine' }).click();
  await page.getByRole('button', { name: 'Display word' }).click();
  await expect(page.locator('.memory .here')).toContainText('00217');
  const state = () => page.evaluate(() => exhibit.state());
  const before = await state();
  await page.getByRole('button', { name: 'Instruction' }).click();
  expect((await state()).computer.instructions).toBe(before.computer.instructions + 1);
  await page.getByRole('slider', { name: 'Rewind' }).fill('0');
  expect((await state()).time_ns).toBeLessThan(before.time_ns - 1e9);
});

test('a dropped program can be run from the front panel and typed at', async ({ page, visit }) => {
  await visit('index.html#/dec338/sketchpad');
  await lookInside(page);
  await drop(page, 'ECHO', 'HLT\nLOOP, KSF; JMP .-1; LAS; DCA 20; KRB; TAD 20; TLS; CLA; JMP LOOP');
  await page.waitForFunction(() => exhibit.state().computer.halted);
  await page.getByRole('button', { name: 'Machine' }).click();
  await page.getByRole('button', { name: 'Switch 11' }).click();
  await page.getByRole('button', { name: 'CONTINUE' }).click();
  await page.getByRole('textbox', { name: 'Type at the Teletype' }).pressSequentially('hal');
  await expect(page.getByRole('log')).toHaveText('IBM');
});

test('an ambiguous file is asked about, a bad one stays text, and what is saved loads again', async ({
  page,
  visit,
}) => {
  await visit('index.html#/hp1349/sampler');
  await drop(page, '<img src=x onerror=alert(1)>.pal', 'TAD <b>');
  await expect(page.getByRole('alert')).toContainText('<img src=x onerror=alert(1)>.pal:1:5');
  await drop(page, 'a.oct', '7420 5377');
  await page.getByRole('alert').getByRole('button', { name: 'CDC Digigraphic 270' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('CDC');
  await lookInside(page);
  await page.getByRole('button', { name: 'Files' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save the words' }).click(),
  ]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
    'a.oct',
    '7420\n5377\n',
  ]);
});

test('a dropped picture is drawn by the exhibit, which says what it skipped and can shade it', async ({
  page,
  visit,
}) => {
  await visit('index.html#/dec338/sketchpad');
  await page.evaluate(() => exhibit.pause());
  await drop(
    page,
    'a.svg',
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><image href="secret.png"/><circle cx="4" cy="4" r="3"/></svg>',
  );
  await expect(page.getByRole('alert')).toContainText('Skipped: <image>');
  await expect.poll(() => isDrawn(page, 512, 1015)).toBe(true);
  expect(await isDrawn(page, 512, 512)).toBe(false);
  await page.getByRole('alert').getByRole('button', { name: 'Close' }).click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await lookInside(page);
  await expect(page.locator('.cm-content')).toContainText('machine: dec338');
  await page.getByRole('button', { name: 'Files' }).click();
  await page.getByRole('checkbox', { name: /Shade/ }).check();
  await expect.poll(() => isDrawn(page, 512, 512)).toBe(true);
  await expect(page.getByRole('link', { name: /all five/ })).toHaveAttribute('href', /#\/compare\/1\//);
});

test('the page and the command make the same link, which opens, and says so when it is damaged', async ({
  page,
  visit,
  host,
}) => {
  await visit('index.html#/hp1349/sampler');
  expect(await page.evaluate(() => exhibit.permalink())).toBe(`${host.url}index.html#/hp1349/sampler`);
  await page.evaluate((source) => exhibit.load(source, { name: '-', options: { characters: '1345a' } }), LINE);
  await page.getByRole('button', { name: 'Share' }).click();
  const link = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
  const command = ['link', '-', '--option', 'characters=1345a', '--base', `${host.url}index.html`];
  expect(execFileSync('target/release/afterglow', command, { input: LINE, encoding: 'utf8' }).trim()).toBe(link);

  for (const [address, message] of [
    [link.slice(0, -9), 'cut short or altered'],
    [link.replace('/p/1/', '/p/7/'), 'newer Afterglow'],
  ]) {
    await page.goto('about:blank');
    await page.goto(address);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(page.locator('canvas')).toHaveCount(0);
  }
  await page.goto(`${link}).`);
  await running(page);
  await expect.poll(() => isDrawn(page, 1000, 100)).toBe(true);
});

test('an edited demo keeps its legends, and a program that is pasted over it does not', async ({ page, visit }) => {
  await visit('index.html?inside#/dec338/sketchpad');
  const editor = page.getByRole('textbox', { name: 'The program’s source' });
  const legend = page.getByRole('button', { name: /Erase/ });
  await editor.press('Control+Home');
  await editor.pressSequentially('/ mine\n');
  await expect.poll(() => page.evaluate(() => exhibit.permalink())).toContain('#/p/1/');
  await expect(legend).toHaveCount(1);
  await editor.press('Control+a');
  await page.keyboard.insertText(LINE);
  await expect.poll(() => page.evaluate(() => exhibit.state().machine)).toBe('hp1349');
  await expect(legend).toHaveCount(0);
});
