// A week of visitors on a fake clock, with the network cut, the clock changed and the GPU lost along the way.

import { expect, isDrawn, running } from './fixtures.ts';
import { DRAWING, enterStaffPage, fakeClock, holdStill } from './kiosks.ts';

const HOUR = 3_600_000;
const LINE = '0ms pen 100 930\n+100ms glide 600 930 200ms\n+100ms pen off';

async function levels(page, session) {
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  const kept = await page.evaluate(async () => {
    const stores = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    const wasm = memories.reduce((sum, memory) => sum + (memory.deref()?.buffer.byteLength ?? 0), 0);
    return { files: stores.flat().length, stored: JSON.stringify(localStorage).length, wasm };
  });
  return { heap: usedSize, nodes, listeners: jsEventListeners, ...kept };
}

function watchDevices() {
  const { requestDevice } = GPUAdapter.prototype;
  // Each module has a device of its own.
  window.devices = [];
  GPUAdapter.prototype.requestDevice = async function (...options) {
    const device = await requestDevice.apply(this, options);
    devices.push(device);
    return device;
  };
  window.memories = [];
  for (const name of ['instantiate', 'instantiateStreaming']) {
    const real = WebAssembly[name];
    WebAssembly[name] = async (...given) => {
      const made = await real(...given);
      memories.push(new WeakRef((made.instance ?? made).exports.memory));
      return made;
    };
  }
  // A camera that shows a grey face.
  window.cameras = [];
  navigator.mediaDevices.getUserMedia = async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 32 });
    const context = canvas.getContext('2d', { willReadFrequently: true });
    const stream = canvas.captureStream();
    context.fillStyle = 'grey';
    context.fillRect(8, 8, 16, 16);
    cameras.push(stream.getTracks()[0]);
    return stream;
  };
}

async function goToSketchpad(page) {
  await page.keyboard.press('F1');
  await page.locator('main[aria-busy=false]').waitFor();
  await expect(page).toHaveTitle(/^Sketchpad/);
}

async function leave(page) {
  await page.clock.fastForward(2 * 60_000);
  await expect(page.getByText('Touch the screen')).toBeVisible();
}

export async function drawAndLeave(page) {
  await goToSketchpad(page);
  await page.evaluate(() => exhibit.advance(100));
  expect(await isDrawn(page, 350, 930, DRAWING)).toBe(false);
  await page.evaluate((line) => exhibit.input(line) ?? exhibit.advance(600), LINE);
  expect(await isDrawn(page, 350, 930, DRAWING)).toBe(true);
  await leave(page);
}

async function poseAndLeave(page) {
  await page.keyboard.press('F2');
  await expect(page.locator('afterglow-compare .desk')).toBeVisible();
  await expect(page.locator('video')).toHaveCount(0);
  await page.getByRole('button', { name: 'Draw me' }).click();
  await expect(page.locator('video')).toHaveCount(1);
  await page.evaluate(() => (window.room = new WeakRef(document.querySelector('afterglow-compare'))));
  await leave(page);
  expect(await page.evaluate(() => room.deref()?.isConnected)).toBeFalsy();
  await expect.poll(() => page.evaluate(() => cameras.map(({ readyState }) => readyState))).not.toContain('live');
}

/** Gives the levels of memory and storage at the end of each day. */
export async function liveAWeek(page, host, visitorsADay) {
  await fakeClock(page, { time: new Date('2027-03-01T09:00') });
  await holdStill(page);
  await page.addInitScript(watchDevices);
  await page.setViewportSize({ width: 400, height: 300 });
  host.files['kiosk.json'] = JSON.stringify({
    playlist: ['dec338/sketchpad', 'vt8e/life', 'compare'],
    controls: [
      { key: 'F1', exhibit: 'dec338/sketchpad' },
      { key: 'F2', exhibit: 'compare' },
    ],
    tourSeconds: 86_400,
    camera: true,
    staffPin: '2468',
  });
  await page.goto(`${host.url}index.html?kiosk=kiosk.json`);
  await running(page);
  await expect.poll(() => page.evaluate(async () => Boolean(await caches.match('kiosk.json')))).toBe(true);
  const session = await page.context().newCDPSession(page);
  const now = () => page.evaluate(() => Date.now());
  const mishaps = {
    2: () => (host.fails = () => true),
    3: async () => page.clock.setSystemTime((await now()) - 5 * HOUR),
    4: async () => {
      await page.clock.setSystemTime((await now()) + 5 * HOUR);
      await expect(page.getByText('Touch the screen')).toBeVisible();
    },
    5: async () => {
      const canvas = await page.locator('main > afterglow-exhibit canvas').elementHandle();
      await page.evaluate(() => devices.splice(0).forEach((device) => device.destroy()));
      await expect.poll(() => canvas.evaluate(({ isConnected }) => exhibit.resume() ?? isConnected)).toBe(false);
      await expect.poll(() => page.evaluate(() => exhibit.exhibit.engine.hasCanvas)).toBe(true);
      await canvas.dispose();
      await page.evaluate(() => exhibit.pause());
    },
    6: () => (host.fails = () => false),
  };
  const days = [];
  for (let day = 1; day <= 7; day++) {
    if (day % 3 === 1) await poseAndLeave(page);
    await goToSketchpad(page);
    await mishaps[day]?.();
    for (let visitor = 0; visitor < visitorsADay; visitor++) await drawAndLeave(page);
    await goToSketchpad(page);
    days.push(await levels(page, session));
    await page.clock.fastForward(24 * HOUR - 2 * 60_000 * visitorsADay);
    await expect(page.getByText('Touch the screen')).toBeVisible();
  }
  await enterStaffPage(page, '2468');
  await expect(page.getByText('The graphics card was lost')).toBeVisible();
  return days;
}
