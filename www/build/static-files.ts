// Finishes dist/: the other pages, the files that are copied as they are, and the worker that keeps it all offline.

import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { minifySync, type Plugin } from 'vite';
import { earlyTags, writeEarlyScript } from './early-script.ts';
import { writeOfflineWorker } from './offline-worker.ts';
import { HALL, previewTags, writeSharePages } from './previews.ts';
import { writeStoryPage } from './story-page.ts';

/** A block of data, which no Content-Security-Policy minds. `loadTypeface` reads it. */
function typefaceTag(): string {
  const file = readdirSync('dist/assets').find((file) => file.startsWith('jost-common'));
  const bytes = readFileSync(`dist/assets/${file}`, 'base64');
  return `<script type="text/plain" id="afterglow-typeface">${bytes}</script>`;
}

function writePages(early: string): void {
  const page = readFileSync('dist/index.html', 'utf8')
    .replace('</body>', `<script async src="./from-file.js"></script>${typefaceTag()}</body>`)
    .replace('<title>', `${early}<title>`);
  for (const [file, name] of Object.entries({ index: 'site', embed: 'embed', 'kiosk-builder': 'builder' })) {
    writeFileSync(`dist/${file}.html`, page.replace('data-page="site"', `data-page="${name}"`));
  }
  // Without JavaScript, the story is the one part of the museum that can be shown.
  const toStory = '<noscript><meta http-equiv="refresh" content="0; url=story.html" /></noscript>';
  writeFileSync('dist/index.html', page.replace('</head>', `${previewTags(HALL, 'index.html')}${toStory}</head>`));
}

/** The bindings are fetched as they are, outside the bundle, so that a crashed module can be loaded afresh. */
function minifyBindings(): void {
  const names = readdirSync('www/generated').flatMap((file) => /^(\w+)\.js$/.exec(file)?.[1] ?? []);
  const isBindings = (file: string): boolean =>
    file.endsWith('.js') && names.some((name) => file.startsWith(`${name}-`));
  for (const file of readdirSync('dist/assets').filter(isBindings)) {
    const path = `dist/assets/${file}`;
    writeFileSync(path, minifySync(file, readFileSync(path, 'utf8'), { module: true }).code);
  }
}

export function staticFiles(): Plugin {
  return {
    name: 'static-files',
    async writeBundle(_, bundle) {
      writePages(earlyTags(bundle));
      writeSharePages();
      await writeEarlyScript();
      writeStoryPage();
      minifyBindings();
      cpSync('demos', 'dist/demos', { recursive: true });
      cpSync('www/serve.js', 'dist/serve.js');
      cpSync('www/api.d.ts', 'dist/afterglow.d.ts');
      cpSync('LICENSE', 'dist/LICENSE.txt');
      cpSync('node_modules/@fontsource-variable/jost/LICENSE', 'dist/LICENSE-Jost.txt');
      writeFileSync('dist/package.json', '{ "type": "module" }\n');
      await writeOfflineWorker();
    },
  };
}
