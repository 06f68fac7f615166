// The tube's promises, on both back ends. Each test prints what it measured.

import { expect, onPage, photograph, test } from './fixtures.ts';
import { line338, STILLS } from './programs.ts';

const MONITORS = [50, 60, 75, 144, 240];
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const swing = (values) => (Math.max(...values) - Math.min(...values)) / mean(values);
const percent = (share) => `${(100 * share).toFixed(2)} %`;
const chromaticity = ({ X, Y, Z }) => [X / (X + Y + Z), Y / (X + Y + Z)];

/** The light in each of `frames` monitor frames, once the picture has settled. */
function watch(page, { source, machine, at }, hertz, frames) {
  return page.evaluate(
    async ({ source, machine, at, hertz, frames }) => {
      await exhibit.load(source, { machine });
      await exhibit.advance(700);
      const light = [];
      for (let frame = 0; frame < frames; frame++) {
        await exhibit.advance(1000 / hertz);
        light.push(await exhibit.measure(...at));
      }
      return light;
    },
    { source, machine, at, hertz, frames },
  );
}

test.beforeEach(async ({ page, bareTube }, { project }) => {
  await bareTube(160);
  expect(await page.evaluate(() => exhibit.backend)).toBe(project.name);
});

for (const [name, still] of Object.entries(STILLS)) {
  test(`${name} is steady on every monitor`, async ({ page }) => {
    const runs = [];
    for (const hertz of MONITORS) runs.push((await watch(page, still, hertz, 10)).map(({ Y }) => Y));
    const [worst, between] = [Math.max(...runs.map(swing)), swing(runs.map(mean))];
    console.log(`swing ${percent(worst)}, between monitors ${percent(between)}`);
    expect(mean(runs[0])).toBeGreaterThan(0.01);
    expect(worst).toBeLessThan(0.03);
    expect(between).toBeLessThan(0.03);
  });
}

test('15 Hz flickers, unless the visitor has asked for less motion', async ({ page }) => {
  const slow = { source: line338(4), machine: 'dec338', at: [512, 512] };
  const flicker = swing((await watch(page, slow, 60, 12)).map(({ Y }) => Y));
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.waitForFunction(() => exhibit.exhibit.view.preferences.isCalm);
  const calm = swing((await watch(page, slow, 60, 12)).map(({ Y }) => Y));
  console.log(`swing ${percent(flicker)}, and with reduced motion ${percent(calm)}`);
  expect(flicker).toBeGreaterThan(0.3);
  expect(calm).toBeLessThan(0.03);
});

test('P7 is pale blue while steady, and then fades yellow along its curve', async ({ page }) => {
  const curve = (seconds) => (1 + seconds / 0.0235) ** -0.82;
  for (const hertz of MONITORS) {
    const [steady, early, late] = await page.evaluate(
      async ([source, hertz]) => {
        const pass = async (ms) => {
          for (let frame = 0; frame < (ms * hertz) / 1000; frame++) await exhibit.advance(1000 / hertz);
          return exhibit.measure(512, 512);
        };
        await exhibit.load(source);
        await exhibit.advance(12_000);
        const steady = await exhibit.measure(512, 512);
        exhibit.input('0 button 0');
        return [steady, await pass(400), await pass(600)];
      },
      [line338(1), hertz],
    );
    const error = early.Y / late.Y / (curve(0.4) / curve(1)) - 1;
    console.log(
      `${hertz} Hz: ratio off by ${percent(error)}; steady at ${chromaticity(steady).map((value) => value.toFixed(3))}`,
    );
    expect(Math.abs(error)).toBeLessThan(0.15);
    expect(chromaticity(late)).toEqual([expect.closeTo(0.357, 2), expect.closeTo(0.537, 2)]);
    const [x, y] = chromaticity(steady);
    expect([x > 0.22 && x < 0.29, y > 0.24 && y < 0.32]).toEqual([true, true]);
  }
});

test('the afterglow is the same whether frames are shown, unseen or resized, and a load puts it out', async ({
  page,
  bareTube,
}) => {
  await bareTube(300);
  const afterglow = (between) =>
    page.evaluate(
      async ([source, between]) => {
        await exhibit.load(source);
        exhibit.input('300ms button 0');
        for (let frame = 0; frame < 10; frame++) {
          await exhibit.advance(40);
          if (between === 'resized' && frame === 8) exhibit.style.width = '360px';
          if (between !== 'unseen') await Promise.all([exhibit.screenshot(), exhibit.screenshot()]);
        }
        return (await exhibit.measure(512, 512)).afterglow.Y;
      },
      [line338(1), between],
    );
  const [unseen, unseenPicture] = [await afterglow('unseen'), (await photograph(page)).data];
  const [shown, shownPicture] = [await afterglow('shown'), (await photograph(page)).data];
  const resized = await afterglow('resized');
  expect(shownPicture.filter((value, index) => Math.abs(value - unseenPicture[index]) > 1)).toHaveLength(0);
  expect(shown / unseen).toBeCloseTo(1, 4);
  // Resampling blurs by up to half a pixel, of the meter's 1.5. A frame lost or doubled would be 20 %.
  expect(Math.abs(resized / unseen - 1)).toBeLessThan(0.06);
  await page.evaluate((source) => exhibit.load(source).then(() => exhibit.advance(100)), line338(1));
  await page.evaluate(() => exhibit.load('HLT').then(() => exhibit.advance(10)));
  expect((await page.evaluate(() => exhibit.measure(512, 512))).Y).toBe(0);
});

test('slow motion leaves the same afterglow as real time', async ({ page }) => {
  const afterglow = (speed) =>
    page.evaluate(
      async ([source, speed]) => {
        await exhibit.load(source);
        exhibit.speed = speed;
        exhibit.input('90ms button 0');
        // In slow motion each frame is a second long, so that there are only 300 of them.
        const [frames, ms] = speed === 1 ? [18, 1000 / 60] : [300, 1000];
        for (let frame = 0; frame < frames; frame++) await exhibit.advance(ms);
        return (await exhibit.measure(512, 512)).Y;
      },
      [line338(1), speed],
    );
  const difference = (await afterglow(0.001)) / (await afterglow(1)) - 1;
  console.log(`off by ${percent(difference)}`);
  expect(Math.abs(difference)).toBeLessThan(0.05);
});

test('a picture is as bright at any size, slow strokes are brighter, crossings add and joints show no bead', async ({
  page,
  bareTube,
}) => {
  const source = `condition dim, solid, slowest; move 0, 1000; draw 1000, 1000; draw 2000, 1000; move 1500, 0; draw 1500, 2000
    condition dim, solid, slow; move 0, 500; draw 1000, 500`;
  const [readings, shown] = [[], []];
  // On a smaller canvas the meter's aperture is only a pixel wide.
  for (const width of [300, 450, 900]) {
    await bareTube(width);
    readings.push(
      await page.evaluate(async (source) => {
        await exhibit.load(source, { machine: 'hp1349' });
        await exhibit.advance(50);
        const light = [];
        for (const at of [
          [500, 1000],
          [1000, 1000],
          [1500, 1000],
          [500, 500],
        ])
          light.push((await exhibit.measure(...at)).Y);
        return light;
      }, source),
    );
    const { data } = await photograph(page);
    shown.push(mean([...data].filter((_, index) => index % 4 === 1).map((green) => (green / 255) ** 2.2)));
  }
  console.log(`measured ${percent(swing(readings.map(([line]) => line)))} apart, shown ${percent(swing(shown))} apart`);
  expect(swing(readings.map(([line]) => line))).toBeLessThan(0.03);
  expect(swing(shown)).toBeLessThan(0.15);
  const [line, joint, crossing, faster] = readings[2];
  expect([joint / line, crossing / line, faster / line]).toEqual([
    expect.closeTo(1, 1),
    expect.closeTo(2, 1),
    expect.closeTo(0.19 / 0.34, 1),
  ]);
});

test('a 338 vector at scale 8 falls into dots', async ({ page, bareTube }) => {
  await bareTube(800);
  await page.evaluate(async () => {
    await exhibit.load(
      'TAD (TOP); INIT; JMP .\nTOP, SC8 INT4; POINT EDS; 1000; 4400; VEC EDS; 4000; 4100; CACIF; SACIF; JUMP; .-2; JUMP; TOP',
    );
    await exhibit.advance(300);
  });
  const { data, width, height } = await photograph(page);
  const row = Array.from({ length: 40 }, (_, x) => data[((height >> 1) * width + (width >> 1) + x) * 4 + 2]);
  expect(Math.max(...row)).toBeGreaterThan(2 * Math.min(...row));
});

test('a VT8-E chops a row of graphic dots, and not the bar of a letter', async ({ page, bareTube }) => {
  await bareTube(900);
  const ripple = async (mode, words, y, [from, to]) => {
    const source = `/ option: columns=32\nTAD (W); DPLA; TAD (${mode}); DPGO; JMP .\n*400\nW, ${words}`;
    await page.evaluate((source) => exhibit.load(source, { machine: 'vt8e' }).then(() => exhibit.advance(100)), source);
    const { data, width } = await photograph(page);
    const { x: left, y: top } = await page.locator('canvas').boundingBox();
    const [start, end] = [await onPage(page, from, y), await onPage(page, to, y)];
    const row = Array.from(
      { length: end.x - start.x },
      (_, x) => data[(Math.floor(start.y - top) * width + Math.round(start.x - left) + x) * 4 + 1],
    );
    return swing(row);
  };
  expect(await ripple(2, '7777; 7777', 0, [3, 20])).toBeGreaterThan(0.1);
  expect(await ripple(0, '124; 3000', 3, [1, 3])).toBeLessThan(0.04);
});
