// Writes story.html: the story as a plain article with stills, for a browser that runs no JavaScript.

import { FluentBundle, FluentResource } from '@fluent/bundle';
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { chaptersOf, runsOf, type Chapter, type Item } from '../pages/story/outline.ts';
import { escaped, previewTags, STORY } from './previews.ts';

const STILLS = 'www/stills/story';

export function writeStoryPage(): void {
  const phrases = new FluentResource(readFileSync('www/locales/en/story.ftl', 'utf8'));
  const bundle = new FluentBundle('en', { useIsolating: false });
  bundle.addResource(phrases);
  const say = (id: string): string => bundle.formatPattern(bundle.getMessage(id)?.value ?? id);

  const item = (item: Item): string => {
    if (item.kind === 'figure') {
      const still = `<img src="story/${item.name}.jpg" alt="${escaped(say(item.id))}" loading="lazy" />`;
      return `<figure>${still}<figcaption aria-hidden="true">${escaped(say(item.id))}</figcaption></figure>`;
    }
    const runs = runsOf(say(item.id));
    return `<p>${runs.map(({ text, part }) => (part ? `<b class="${part}">${escaped(text)}</b>` : escaped(text))).join('')}</p>`;
  };
  const chapter = ({ name, titleId, items }: Chapter): string =>
    `<section id="/story/${name}" class="${name}"><h2>${escaped(say(titleId))}</h2>\n${items.map(item).join('\n')}</section>`;

  const styles = readdirSync('dist/assets').filter((file) => /^(index|story)-.*\.css$/.test(file));
  const title = escaped(say('storyPage-title'));
  const page = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<meta name="color-scheme" content="dark" />
<title>${title}</title>
${previewTags(STORY, 'story.html')}
${styles.map((file) => `<link rel="stylesheet" href="assets/${file}" />`).join('\n')}
</head>
<body><main><article class="story">
<header><h1>${title}</h1><p>${escaped(say('storyPage-needsScript'))}</p></header>
${chaptersOf(phrases.body.map(({ id }) => id))
  .map(chapter)
  .join('\n')}
</article></main></body>
</html>
`;
  writeFileSync('dist/story.html', page);
  cpSync(STILLS, 'dist/story', { recursive: true });
}
