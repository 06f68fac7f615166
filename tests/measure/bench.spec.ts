// The rows of docs/performance.md that need a browser. These print figures and judge none of them.

import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { launchOptions } from '../browser/chromium.ts';
import { gzipped, hostPage, test } from '../browser/fixtures.ts';
import { changeDemo, DEMOS, installProbes } from './probes.ts';

const FIRST_DEMOS = ['dec338/sketchpad', 'vt8e/life', 'saskatchewan/canada', 'hp1349/analyser', 'cdc270/drafting'];
const LARGEST_DEMO = 'dec338/paper';

const rounded = (row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, +value.toPrecision(3)]));

test.beforeEach(({ page }) => installProbes(page));

test('bytes up to the first picture', async ({ page, host, visit }) => {
  const table = {};
  const kBOf = (file) => gzipped(file, readFileSync(`dist/${file}`)).length / 1000;
  await page.exposeFunction('firstPicture', (demo) => {
    const kB = (kind) => host.requests.filter((file) => kind.test(file)).reduce((sum, file) => sum + kBOf(file), 0);
    table[demo] = rounded({ 'kB in all': kB(/./), wasm: kB(/wasm$/), scripts: kB(/js$/), page: kB(/html$/) });
  });
  await page.addInitScript(() =>
    addEventListener('afterglow-ready', ({ target }) => window.firstPicture(target.demo), { once: true }),
  );
  // Routing turns the browser's cache off.
  await page.route('**', (route) => route.continue());
  for (const [visitor, demo] of DEMOS.entries()) {
    host.requests.length = 0;
    await visit(`index.html?visitor=${visitor}#/${demo}`);
  }
  console.table(table);
});

/** Gives the seconds until the still has come, and until the first live frame has been handed to the GPU. */
function noteArrivals() {
  const seconds = () => performance.now() / 1000;
  const still = new Promise((arrived) => {
    const timer = setInterval(() => {
      const root = document.querySelector('afterglow-exhibit')?.shadowRoot;
      const hasStill = root?.querySelector('.arriving img')?.naturalWidth && root.querySelector('.placard').innerText;
      if (!hasStill && !root?.querySelector('canvas')) return;
      clearInterval(timer);
      arrived(seconds());
    }, 10);
  });
  const live = new Promise((arrived) => {
    for (const [{ prototype }, name] of [
      [GPUCanvasContext, 'getCurrentTexture'],
      [WebGL2RenderingContext, 'drawArraysInstanced'],
    ]) {
      const method = prototype[name];
      prototype[name] = function (...given) {
        queueMicrotask(() => arrived(seconds()));
        return method.apply(this, given);
      };
    }
  });
  window.arrivals = Promise.all([still, live]);
}

test('a cold visit, at 1.6 Mbit/s and 150 ms', async ({ host }) => {
  const table = {};
  host.gzips = true;
  for (const backend of ['webgpu', 'webgl2']) {
    const browser = await chromium.launch(launchOptions(backend));
    const arrivals = async (demo, line) => {
      const page = await browser.newPage({ serviceWorkers: 'block', viewport: { width: 1280, height: 720 } });
      await page.addInitScript(noteArrivals);
      const network = await page.context().newCDPSession(page);
      await network.send('Network.enable');
      await network.send('Network.emulateNetworkConditions', { offline: false, uploadThroughput: -1, ...line });
      // The last visit's GPU work and the new tab's start-up are no part of this visit.
      await page.waitForTimeout(1500);
      await page.goto(`${host.url}index.html#/${demo}`);
      return page.evaluate(() => window.arrivals).finally(() => page.close());
    };
    for (const demo of [...FIRST_DEMOS, LARGEST_DEMO]) {
      // The host packs each file on its first request.
      await arrivals(demo, { latency: 0, downloadThroughput: -1 });
      const runs = [];
      while (runs.length < 3) runs.push(await arrivals(demo, { latency: 150, downloadThroughput: 1.6e6 / 8 }));
      const [still, live] = [0, 1].map((index) => Math.max(...runs.map((run) => run[index])));
      table[`${demo} on ${backend}`] = rounded({ 'cabinet and still, s': still, 'live picture, s': live });
    }
    await browser.close();
  }
  console.table(table);
});

/** Scrolls to the end of the page at 600 pixels a second, and gives the milliseconds between its frames, in order of size. */
async function scrollThrough() {
  const gaps = [];
  const start = await new Promise(requestAnimationFrame);
  for (let last = start; scrollY + innerHeight < document.documentElement.scrollHeight - 1;) {
    const now = await new Promise(requestAnimationFrame);
    scrollTo(0, 0.6 * (now - start));
    gaps.push(now - last);
    last = now;
  }
  return gaps.sort((a, b) => a - b);
}

test('scrolling past thirty exhibits', async ({ host }) => {
  const table = {};
  const tube = (_, index) =>
    `<afterglow-exhibit demo="${DEMOS[index % DEMOS.length]}" chrome="tube" style="width: 240px; margin: 40px"></afterglow-exhibit>`;
  for (const backend of ['webgpu', 'webgl2']) {
    const browser = await chromium.launch(launchOptions(backend));
    const page = await browser.newPage({ serviceWorkers: 'block', viewport: { width: 1280, height: 720 } });
    await hostPage(page, host, Array.from({ length: 30 }, tube).join(''));
    await page.locator('afterglow-exhibit').evaluateAll((all) => Promise.all(all.map(({ ready }) => ready)));
    const gaps = await page.evaluate(scrollThrough);
    const at = (share) => gaps[Math.floor(share * (gaps.length - 1))];
    table[backend] = rounded({ 'median frame, ms': at(0.5), '95th percentile': at(0.95), longest: at(1) });
    await browser.close();
  }
  console.table(table);
});

/** Sixty frames of the tour, with the GPU left to finish between them. Each is an idle callback, to stand out in a trace. */
async function sixtyFrames() {
  const { engine } = exhibit.exhibit;
  const { queue } = window.probes.device;
  exhibit.tour();
  exhibit.pause();
  await queue.onSubmittedWorkDone();
  for (let frame = 0; frame < 60; frame++) {
    let isDone = false;
    const work = () => {
      engine.send({ pause: false });
      const update = engine.frame(1000 / 60);
      exhibit.exhibit.apply({ ...update, view: engine.send({ pause: true }).view });
      exhibit.performUpdate();
      isDone = true;
    };
    requestIdleCallback(work, { timeout: 1 });
    while (!isDone) await new Promise((wake) => setTimeout(wake, 2));
    await queue.onSubmittedWorkDone();
  }
}

/** The thread's own clock leaves out the time that a software GPU takes from it. The wall's does not. */
async function mainThread(browser, page) {
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await page.evaluate(sixtyFrames);
  const frames = JSON.parse(await browser.stopTracing()).traceEvents.filter(({ name }) => name === 'FireIdleCallback');
  const middleMs = (clock) => {
    const times = frames.map((frame) => frame[clock] / 1000).sort((a, b) => a - b);
    return times.slice(15, 45).reduce((a, b) => a + b) / 30;
  };
  return { 'main thread, ms': middleMs('tdur'), 'by the wall clock': middleMs('dur') };
}

/** Ten emulated seconds of the tour, in an engine that is in no page and so has no tube. */
async function timesRealTime() {
  const { runner, source } = exhibit.exhibit;
  await window.probes.device.queue.onSubmittedWorkDone();
  const setup = { request: source.request, storesWork: false };
  const engine = new runner.runtime.wasm.Engine(source.content, setup, document.createElement('div'), () => {});
  engine.send({ script: source.demo.tour });
  const start = performance.now();
  for (let frame = 0; frame < 600; frame++) engine.advance(1000 / 60);
  const ratio = 10_000 / (performance.now() - start);
  engine.close();
  engine.free();
  return ratio;
}

test('emulation, main thread and memory', async ({ browser, page, visit }) => {
  const table = {};
  await visit('embed.html?paused#/dec338/sketchpad');
  for (const demo of DEMOS) {
    await page.evaluate(() => (exhibit.link = null));
    await changeDemo(page, demo);
    table[demo] = rounded({
      ...(await mainThread(browser, page)),
      'wasm MB so far': await page.evaluate(() => window.probes.wasmMB()),
    });
  }
  // This comes apart, since its second engine takes memory that no visitor would need.
  for (const demo of DEMOS) {
    await changeDemo(page, demo);
    Object.assign(table[demo], rounded({ '× real time': await page.evaluate(timesRealTime) }));
  }
  console.table(table);
});

/** The median of eleven batches of frames, each against as long a batch of the plainest pass over 32-bit floats. */
async function tubeAndPlainPass() {
  const { device } = window.probes;
  const timed = async (work, count) => {
    await device.queue.onSubmittedWorkDone();
    const start = performance.now();
    for (let frame = 0; frame < count; frame++) work();
    await device.queue.onSubmittedWorkDone();
    return (performance.now() - start) / count;
  };
  const module = device.createShaderModule({
    code: `@group(0) @binding(0) var before: texture_2d<f32>;
      @vertex fn corner(@builtin(vertex_index) n: u32) -> @builtin(position) vec4f { return vec4f(f32(n & 1) * 4 - 1, f32(n & 2) * 2 - 1, 0, 1); }
      @fragment fn fade(@builtin(position) at: vec4f) -> @location(0) vec4f { return textureLoad(before, vec2i(at.xy), 0) * 0.9; }`,
  });
  const format = 'rgba32float';
  const pipeline = device.createRenderPipeline({
    layout: 'auto',
    vertex: { module },
    fragment: { module, targets: [{ format }] },
  });
  const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.RENDER_ATTACHMENT;
  const [from, view] = [0, 1].map(() => device.createTexture({ size: [1024, 1024], format, usage }).createView());
  const inputs = device.createBindGroup({
    layout: pipeline.getBindGroupLayout(0),
    entries: [{ binding: 0, resource: from }],
  });
  const plainPass = () => {
    const encoder = device.createCommandEncoder();
    const pass = encoder.beginRenderPass({ colorAttachments: [{ view, loadOp: 'clear', storeOp: 'store' }] });
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, inputs);
    pass.draw(3);
    pass.end();
    device.queue.submit([encoder.finish()]);
  };
  const { engine, runner } = exhibit.exhibit;
  await exhibit.advance(100);
  await exhibit.screenshot();
  // The browser's own compositing is no part of the tube.
  const canvas = runner.picture.firstChild;
  canvas.style.visibility = 'hidden';
  const frame = () => {
    engine.advance(1000 / 60);
    engine.frame(0);
  };
  const [share, pairs] = [(canvas.width * canvas.height) / 1024 ** 2, []];
  while (pairs.length < 11) {
    const [plain, tube] = [await timed(plainPass, 40), (await timed(frame, 10)) / share];
    pairs.push({ 'tube, ms': tube, 'plain pass, ms': plain, ratio: tube / plain });
  }
  return pairs.sort((a, b) => a.ratio - b.ratio)[5];
}

test('a frame of the tube at 1024 × 1024', async ({ page, bareTube }) => {
  const table = {};
  for (const demo of FIRST_DEMOS) {
    await bareTube(1024);
    await changeDemo(page, demo);
    table[demo] = rounded(await page.evaluate(tubeAndPlainPass));
  }
  console.table(table);
});

async function liveRate() {
  const sleep = (ms) => new Promise((wake) => setTimeout(wake, ms));
  const read = () => [performance.now(), window.probes.frames, exhibit.state().time_ns / 1e6];
  await sleep(5000);
  const before = read();
  await sleep(5000);
  const [wall, frames, emulated] = read().map((value, index) => value - before[index]);
  return {
    'frames a second': (1000 * frames) / wall,
    'emulated / wall': emulated / wall,
    'pixels across': exhibit.exhibit.runner.picture.firstChild.width,
  };
}

test('live, in a window of 1280 × 720', async ({ page, visit }) => {
  const table = {};
  await page.setViewportSize({ width: 1280, height: 720 });
  for (const [visitor, demo] of FIRST_DEMOS.entries()) {
    await visit(`index.html?visitor=${visitor}#/${demo}`);
    table[demo] = rounded(await page.evaluate(liveRate));
  }
  console.table(table);
});
