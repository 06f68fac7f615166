// The cards that a chat program shows for a link. It never sees what follows a `#`, so each place has a small page of its
// own in share/, which leads on to it.

import { FluentBundle, FluentResource } from '@fluent/bundle';
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { joined } from './phrase-files.js';

interface Card {
  title: string;
  description: string;
  /** One of www/stills, without its ending. */
  still: string;
}

const phrases = new FluentBundle('en', { useIsolating: false });
phrases.addResource(new FluentResource(joined('en')));

function say(id: string, values?: Record<string, string>): string {
  return phrases.formatPattern(phrases.getMessage(id)?.value ?? '', values);
}

export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export const HALL: Card = { title: say('site-name'), description: say('site-tagline'), still: 'dec338/solid' };
export const STORY: Card = {
  title: say('storyPage-title'),
  description: say('storyPage-tagline'),
  still: 'story/whole',
};
const COMPARE: Card = {
  title: say('site-rooms-compare'),
  description: say('site-rooms-compareWhy'),
  still: 'story/yours',
};

function cardOf(demo: string): Card {
  const start = `demo-${demo.replace('/', '-')}`;
  const title = say('site-title', { demo: say(`${start}-title`), machine: say(`machines-${dirname(demo)}-name`) });
  return {
    title,
    description: say(`${start}-placard`),
    still: existsSync(`www/stills/${demo}.jpg`) ? demo : HALL.still,
  };
}

function upFrom(page: string): string {
  return '../'.repeat(page.split('/').length - 1);
}

/** The site's folder, from its public address. Most programs show a card's picture only if its address is a full one. */
function folderOf(address: string): string {
  if (!/^https?:\/\/[^/]/.test(address))
    throw new Error(`The site's address must begin with https:// or http://, and is ${address}`);
  return address.replace(/(\/index\.html|\/)?$/, '/');
}

/** The tags for the head of `page`. */
export function previewTags(
  { title, description, still }: Card,
  page: string,
  address = process.env.AFTERGLOW_SITE_URL,
): string {
  const site = address && folderOf(address);
  const properties = {
    type: 'website',
    site_name: say('site-name'),
    title,
    description,
    image: `${site || upFrom(page)}share/${still}.jpg`,
    ...(site && { url: site + page }),
  };
  const tags = Object.entries(properties).map(
    ([name, value]) => `<meta property="og:${name}" content="${escaped(value)}" />`,
  );
  return [...tags, '<meta name="twitter:card" content="summary" />'].join('\n');
}

function copyPicture({ still }: Card): void {
  cpSync(`www/stills/${still}.jpg`, `dist/share/${still}.jpg`);
}

function writeSharePage(place: string, card: Card): void {
  copyPicture(card);
  const page = `share/${place}.html`;
  const onward = `${upFrom(page)}index.html#/${place}`;
  mkdirSync(dirname(`dist/${page}`), { recursive: true });
  // A script leads on, because some chat programs follow a refresh, and would show the hall's card.
  writeFileSync(
    `dist/${page}`,
    `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<meta name="color-scheme" content="dark" />
<title>${escaped(card.title)}</title>
<meta name="description" content="${escaped(card.description)}" />
${previewTags(card, page)}
<script defer src="${upFrom(page)}onward.js"></script>
</head>
<body><main><h1><a id="onward" href="${onward}">${escaped(card.title)}</a></h1><p>${escaped(card.description)}</p></main></body>
</html>
`,
  );
}

export function writeSharePages(): void {
  copyPicture(HALL);
  writeSharePage('story', STORY);
  writeSharePage('compare', COMPARE);
  const files = readdirSync('demos', { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.toml'));
  const demos = files.map((file) => file.replace(/\.toml$/, '').replaceAll('\\', '/'));
  for (const demo of demos) writeSharePage(demo, cardOf(demo));
}
