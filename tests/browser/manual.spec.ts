// The manual's snippets of HTML and JavaScript, run as they stand.

import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures.ts';

/** A page's blocks of code in one language, with the test's host in place of the manual's museum. */
function snippets(file, language, host) {
  const text = readFileSync(file, 'utf8')
    .replaceAll('https://museum.example/afterglow/', host.otherOrigin)
    .replaceAll('https://museum.example', new URL(host.otherOrigin).origin);
  return [...text.matchAll(new RegExp(`^\`\`\`${language}$(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);
}

/** Gives the values that the script logs. */
async function logged(page, host, markup, script) {
  host.files['page.html'] = `<!doctype html>${markup}<script type="module">${script}</script>`;
  const logging = page.waitForEvent('console', (message) => message.type() === 'log');
  await page.goto(`${host.url}page.html`);
  return Promise.all((await logging).args().map((value) => value.jsonValue()));
}

test('the element of the README and of the manual obeys the manual’s script', async ({ page, host }) => {
  const [script] = snippets('docs/element.md', 'js', host);
  for (const markup of [snippets('README.md', 'html', host)[0], snippets('docs/embedding.md', 'html', host)[1]]) {
    const [refreshHz, word] = await logged(page, host, markup, script);
    expect(refreshHz).toBeGreaterThan(20);
    expect(word).toMatchObject({ address: expect.any(Number), text: expect.any(String) });
  }
});

test('the manual’s frame answers the manual’s message', async ({ page, host }) => {
  const [markup] = snippets('docs/embedding.md', 'html', host);
  const [state] = await logged(page, host, markup, snippets('docs/element.md', 'js', host)[1]);
  expect(state.machine).toBe('dec338');
});
