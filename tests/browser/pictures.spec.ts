// Pictures on their way into an element.

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { bareTube, expect, test } from './fixtures.ts';

const SQUARE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M1 1H8V8H1Z"/></svg>';

/** The width of what the 338 draws, over its height. */
async function shapeDrawn(page) {
  return page.evaluate(async () => {
    await exhibit.advance(150);
    const holder = document.body.appendChild(document.createElement('div'));
    holder.innerHTML = exhibit.exhibit.engine.svg();
    const boxes = [...holder.querySelectorAll('path')].map((path) => path.getBBox());
    holder.remove();
    const extent = (from, size) =>
      Math.max(...boxes.map((box) => box[from] + box[size])) - Math.min(...boxes.map((box) => box[from]));
    return extent('x', 'width') / extent('y', 'height');
  });
}

/** A black bar on white, four times as wide as it is high. */
function bar(type) {
  const context = new OffscreenCanvas(300, 300).getContext('2d', { willReadFrequently: true });
  context.fillStyle = 'white';
  context.fillRect(0, 0, 300, 300);
  context.fillStyle = 'black';
  context.fillRect(30, 120, 240, 60);
  return context.canvas.convertToBlob({ type }).then(async (blob) => [...new Uint8Array(await blob.arrayBuffer())]);
}

/** An Exif segment with one tag, 0112, whose 6 means "turn a quarter clockwise". */
const TURNED = Buffer.from(
  'ffe10022457869660000' + '4d4d002a00000008' + '0001011200030000000100060000' + '00000000',
  'hex',
);

function load(page, file, name) {
  return page.evaluate(
    async ([file, name]) => {
      const blob = await (await fetch(file)).blob();
      return exhibit.load(blob, { name, machine: 'dec338' }).catch((error) => error.message);
    },
    [file, name],
  );
}

test('photographs, packed drawings and plots load, the right way up and whatever their size', async ({
  page,
  host,
}) => {
  await bareTube(page, host, 100);
  const jpeg = Buffer.from(await page.evaluate(bar, 'image/jpeg'));
  Object.assign(host.files, {
    'bar.webp': Buffer.from(await page.evaluate(bar, 'image/webp')),
    'turned.jpg': Buffer.concat([jpeg.subarray(0, 2), TURNED, jpeg.subarray(2)]),
    // The picture comes after more comments than a program's file could hold.
    large: Buffer.concat([
      jpeg.subarray(0, 2),
      ...Array(140).fill(Buffer.concat([Buffer.from('fffeffff', 'hex'), Buffer.alloc(0xfffd)])),
      jpeg.subarray(2),
    ]),
    'square.svgz': gzipSync(SQUARE),
    'wide.hp': 'IN;SP1;PU0,0;PD2000,0,2000,1000,0,1000,0,0;',
  });
  const shapes = { 'bar.webp': 4, 'turned.jpg': 1 / 4, large: 4, 'square.svgz': 1, 'wide.hp': 2 };
  for (const [name, shape] of Object.entries(shapes)) {
    expect(await load(page, name, name)).toBeUndefined();
    expect((await shapeDrawn(page)) / shape, name).toBeCloseTo(1, 1);
  }
  await page.evaluate(() => Object.assign(exhibit, { machine: 'dec338', src: 'large' }).ready);
  expect((await shapeDrawn(page)) / 4).toBeCloseTo(1, 1);
  expect(page.workers()).toHaveLength(1);
});

test('a PDF, too many pixels and a damaged photograph are refused, and the newest picture wins', async ({
  page,
  host,
}) => {
  await bareTube(page, host, 100);
  const png = PNG.sync.write(new PNG({ width: 8, height: 8 }));
  const vast = Buffer.from(png);
  vast.writeUInt32BE(20_000, 16);
  vast.writeUInt32BE(10_000, 20);
  Object.assign(host.files, { 'a.pdf': '%PDF-1.4', 'vast.png': vast, 'cut.png': png.subarray(0, 36) });
  expect(await load(page, 'a.pdf', 'a.pdf')).toMatch(/^a\.pdf: this is a PDF.*export the page as SVG/);
  expect(await load(page, 'vast.png', 'vast.png')).toContain('20000 × 10000 pixels');
  expect(await load(page, 'cut.png', 'cut.png')).toBe('cut.png: this photograph is damaged or cut short');

  const loaded = await page.evaluate(async (square) => {
    const machines = [];
    exhibit.addEventListener('afterglow-ready', () => machines.push(exhibit.state().machine));
    await Promise.all([
      exhibit.load(square, { machine: 'vt8e' }),
      exhibit.load(square, { machine: 'dec338', options: { zoom: 'on' } }),
    ]);
    return { machines, options: exhibit.exhibit.source.request.options };
  }, SQUARE);
  expect(loaded).toEqual({ machines: ['dec338'], options: [['zoom', 'on']] });
});

test('from another origin a picture is converted in a worker, or without one if the policy bars it', async ({
  page,
  host,
  errors,
}) => {
  const manual = readFileSync('docs/embedding.md', 'utf8').replaceAll(
    'https://museum.example',
    new URL(host.url).origin,
  );
  const [policy] = /^default-src.*$/m.exec(manual);
  const [allowance] = /^worker-src.*$/m.exec(manual);
  host.files['square.svg'] = SQUARE;
  host.files['page.html'] = `<script type="module" src="${host.url}afterglow.js"></script>
    <afterglow-exhibit src="square.svg" machine="dec338" chrome="tube" paused></afterglow-exhibit>`;
  for (const [header, workers] of [
    [`${policy}; ${allowance}`, 1],
    [policy, 0],
  ]) {
    expect(errors).toEqual([]);
    host.headers['Content-Security-Policy'] = header;
    await page.goto(`${host.otherOrigin}page.html`);
    const machine = await page.locator('afterglow-exhibit').evaluate(async (element) => {
      await element.ready;
      return element.state().machine;
    });
    expect([machine, page.workers().length]).toEqual(['dec338', workers]);
  }
  expect(errors.splice(0).join()).toMatch(/worker/);
});
