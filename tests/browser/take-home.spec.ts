// What Share gives to take home: replays, clips, sound, tours, and the cards of links.

import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { HALL, previewTags } from '../../www/build/previews.ts';
import { drag, emulated, expect, hostPage, isDrawn, running, test } from './fixtures.ts';

/** Sketchpad keeps its drawing in field 1. */
const DRAWING = 0o10000;
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function drawAndShare(page, visit) {
  await visit('index.html#/dec338/sketchpad');
  await emulated(page, 300);
  await drag(page, [200, 930], [500, 930]);
  await expect.poll(() => isDrawn(page, 350, 930, DRAWING)).toBe(true);
  await emulated(page, 1000);
  await button(page, 'Share').click();
  await page.getByText('Watch me draw it').click();
}

async function saved(page, name) {
  const download = page.waitForEvent('download', { timeout: 90_000 });
  await button(page, name).click();
  return download;
}

test('a link replays a drawing, and then hands over the pen', async ({ page, visit, host }) => {
  await drawAndShare(page, visit);
  const link = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
  await expect(page.getByRole('img', { name: /QR/ })).toBeVisible();
  const input = await page.evaluate(() => exhibit.recording());
  expect(input).toMatch(/^\+\d+ms touch \d+ \d+\n(.* drag .*\n)+.* lift\n/);

  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(link.replace('index.html', 'embed.html?paused'));
  await running(page);
  await page.evaluate(() => exhibit.advance(100));
  expect(await isDrawn(page, 350, 930, DRAWING)).toBe(false);
  await page.evaluate(
    () => new Promise((over) => (exhibit.addEventListener('afterglow-tour-end', over), exhibit.resume())),
  );
  await drag(page, [200, 130], [500, 130]);
  await expect.poll(() => isDrawn(page, 350, 130, DRAWING)).toBe(true);
  expect(await isDrawn(page, 350, 930, DRAWING)).toBe(true);
  expect(host.requests.filter((path) => /\/(video|gif)-/.test(path))).toEqual([]);
});

test('a replay is saved as a demo whose tour the command takes, and a picture as sound', async ({
  page,
  visit,
}, info) => {
  await drawAndShare(page, visit);
  const demo = info.outputPath('sketchpad.toml');
  await (await saved(page, 'Save as a demo’s tour')).saveAs(demo);
  copyFileSync('demos/dec338/sketchpad.pal', info.outputPath('sketchpad.pal'));
  const picture = (...more) =>
    execFileSync('target/release/afterglow', ['run', demo, '--for', '20s', '--svg', '-', ...more]);
  expect(picture('--tour').length).toBeGreaterThan(picture().length);

  await page.getByText('As it is now').click();
  const sound = readFileSync(await (await saved(page, 'Save for an oscilloscope')).path());
  expect([sound.toString('latin1', 0, 4), sound.readUInt32LE(24)]).toEqual(['RIFF', 48_000]);
});

/** The browser's own decoders say how long a clip is, and how green its last frame is at the middle and near the top. */
async function playBack(format) {
  const clip = await exhibit.video({ seconds: 0.4, format });
  let seconds, picture;
  if (format === 'gif') {
    const decoder = new ImageDecoder({ data: await clip.arrayBuffer(), type: clip.type });
    await decoder.tracks.ready;
    const { frameCount } = decoder.tracks.selectedTrack;
    picture = (await decoder.decode({ frameIndex: frameCount - 1 })).image;
    seconds = (frameCount * picture.duration) / 1e6;
  } else {
    picture = Object.assign(document.createElement('video'), { src: URL.createObjectURL(clip), muted: true });
    await new Promise((ended) => ((picture.onended = ended), picture.play()));
    seconds = picture.duration;
  }
  const context = new OffscreenCanvas(720, 720).getContext('2d');
  context.drawImage(picture, 0, 0, 720, 720);
  const [middle, top] = [360, 100].map((y) => context.getImageData(360, y, 1, 1).data[1]);
  return { type: clip.type, seconds, isLine: middle > 100 && top < 40 };
}

test('video() gives a clip that the browser plays, and leaves the machine alone', async ({ page, bareTube }) => {
  await bareTube();
  await page.evaluate(() =>
    exhibit.load('move 0, 1024; draw 2047, 1024', { machine: 'hp1349' }).then(() => exhibit.advance(500)),
  );
  const whole = { seconds: expect.closeTo(0.4, 2), isLine: true };
  expect(await page.evaluate(playBack, 'gif')).toEqual({ type: 'image/gif', ...whole });
  expect(await page.evaluate(playBack, 'video')).toEqual({
    type: expect.stringMatching(/^video\/(mp4|webm)$/),
    ...whole,
  });
  expect(await page.evaluate(() => exhibit.state().time_ns)).toBe(500e6);
  for (const options of [{ seconds: -1 }, { seconds: 1e9 }, { format: 'avi' }]) {
    expect(await page.evaluate((options) => exhibit.video(options).catch(({ name }) => name), options)).toBe(
      'RangeError',
    );
  }
});

test('a clip shows its progress, and Cancel stops it', async ({ page, host }) => {
  await hostPage(page, host, '<afterglow-exhibit paused demo="hp1349/flight"></afterglow-exhibit>');
  await page.evaluate(() => exhibit.advance(300));
  await page.evaluate(() => {
    const { engine } = exhibit.exhibit;
    const start = engine.clip.bind(engine);
    engine.clip = (...given) => {
      const clip = start(...given);
      const free = clip.free.bind(clip);
      return Object.assign(clip, { free: () => free((window.stoppedAt = clip.progress())) });
    };
  });
  const downloads = [];
  page.on('download', (download) => downloads.push(download.suggestedFilename()));
  await button(page, 'Share').click();
  await button(page, 'Save a GIF').click();
  await expect.poll(() => page.getByRole('progressbar').evaluate(({ value }) => value)).toBeGreaterThan(0);
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  // A clip that has run to its end has no progress to give.
  await expect.poll(() => page.evaluate(() => window.stoppedAt)).toBeLessThan(1);
  await saved(page, 'Save for an oscilloscope');
  expect(downloads).toEqual(['afterglow-hp1349.wav']);
});

test('the hall, the story and each demo have a card, and a demo’s page leads on to it', async ({ page, host }) => {
  const demos = readdirSync('demos', { recursive: true }).filter((file) => file.endsWith('.toml'));
  const pages = [
    'index.html',
    'story.html',
    'share/story.html',
    ...demos.map((file) => `share/${file.replace('.toml', '.html')}`),
  ];
  const titles = pages.map((name) => {
    const tags = readFileSync(`dist/${name}`, 'utf8').matchAll(/property="og:(\w+)" content="([^"]+)"/g);
    const card = Object.fromEntries([...tags].map(([, key, value]) => [key, value]));
    expect(card.description, name).toMatch(/\w+ \w+ \w+/);
    expect(existsSync(join('dist', dirname(name), card.image)), name).toBe(true);
    return card.title;
  });
  expect(new Set(titles).size).toBe(pages.length - 1);

  await page.goto(`${host.url}share/dec338/duel.html?lang=fr`);
  await running(page);
  expect(page.url()).toBe(`${host.url}index.html?lang=fr#/dec338/duel`);
});

test('with the site’s address, a card has full addresses', () => {
  for (const site of [
    'https://museum.example/glow',
    'https://museum.example/glow/',
    'https://museum.example/glow/index.html',
  ]) {
    const tags = previewTags(HALL, 'share/story.html', site);
    expect(tags).toContain('"og:image" content="https://museum.example/glow/share/dec338/solid.jpg"');
    expect(tags).toContain('"og:url" content="https://museum.example/glow/share/story.html"');
  }
  expect(() => previewTags(HALL, 'index.html', 'museum.example')).toThrow('must begin with https://');
});
