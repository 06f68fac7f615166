// Whatever breaks, the exhibit comes back by itself.

import { emulated, expect, running, test } from './fixtures.ts';

const time = (page) => page.evaluate(() => exhibit.state().time_ns);
const glows = (page) =>
  page.evaluate(() =>
    exhibit.measure(445, 330).then(
      ({ Y }) => Y > 0.05,
      () => false,
    ),
  );

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    const request = window.GPUAdapter?.prototype.requestDevice;
    if (request)
      GPUAdapter.prototype.requestDevice = async function (...options) {
        return (window.device = await request.apply(this, options));
      };
  }),
);

test('a lost device is rebuilt, and the machine keeps its state', async ({ page, visit }) => {
  await visit('index.html#/dec338/sketchpad');
  await emulated(page, 1000);
  const canvas = await page.locator('canvas').elementHandle();
  const before = await canvas.evaluate((canvas) => {
    if (exhibit.backend === 'webgpu') device.destroy();
    else canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
    return exhibit.state().time_ns;
  });
  await expect.poll(() => canvas.evaluate(({ isConnected }) => isConnected)).toBe(false);
  expect(await time(page)).toBeGreaterThanOrEqual(before);
  await expect.poll(() => glows(page)).toBe(true);
});

test('a trap in the middle of wasm starts a fresh instance', async ({ page, visit, host }) => {
  await visit('index.html#/dec338/sketchpad');
  await emulated(page, 300);
  host.requests.length = 0;
  await page.evaluate(() => {
    const [calls, name] =
      exhibit.backend === 'webgpu' ? [GPUQueue.prototype, 'submit'] : [WebGL2RenderingContext.prototype, 'useProgram'];
    const real = calls[name];
    calls[name] = () => {
      calls[name] = real;
      throw new WebAssembly.RuntimeError('unreachable');
    };
  });
  await expect.poll(() => host.requests.some((path) => path.endsWith('.wasm'))).toBe(true);
  await expect.poll(() => glows(page)).toBe(true);
});

test('a fetch that fails is tried again', async ({ page, host, errors }) => {
  let failures = 0;
  host.fails = (path) => path.endsWith('.pal') && failures++ < 2;
  await page.goto(`${host.url}index.html#/dec338/sketchpad`);
  await running(page);
  await expect.poll(() => glows(page)).toBe(true);
  errors.length = 0;
});

test('a computer that has slept does not race, and nor does an exhibit that was out of sight', async ({
  page,
  visit,
}) => {
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    window.slept = 0;
    window.requestAnimationFrame = (callback) => request((now) => callback(now + window.slept));
  });
  await visit('index.html#/dec338/sketchpad');
  await page.evaluate(() => (window.slept = 8 * 3600_000));
  await emulated(page, 500);
  expect(await time(page)).toBeLessThan(60e9);

  const frames = (count) =>
    page.evaluate(async (count) => {
      for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
    }, count);
  await page.evaluate(() => (document.body.style.paddingTop = '5000px'));
  await frames(5);
  const hidden = await time(page);
  await frames(20);
  expect(await time(page)).toBe(hidden);
  await page.evaluate(() => (document.body.style.paddingTop = ''));
  await emulated(page, 100);
});

test('a device that fails every time gives way to WebGL2', async ({ page, visit }) => {
  await page.addInitScript(() => {
    const request = window.GPUAdapter?.prototype.requestDevice;
    if (!request) return;
    GPUAdapter.prototype.requestDevice = async function (...options) {
      const device = await request.apply(this, options);
      setTimeout(() => device.destroy(), 100);
      return device;
    };
  });
  await visit('index.html#/dec338/sketchpad');
  await expect.poll(() => page.evaluate(() => exhibit.backend)).toBe('webgl2');
  await expect.poll(() => glows(page)).toBe(true);
});

test('a reading that loses its device is refused, and does not hang', async ({ page, bareTube }) => {
  await bareTube();
  const outcome = await page.evaluate(async () => {
    await exhibit.load('0000 1400', { name: 'a.hex' });
    // Each of these is the call that asks for the pixels.
    const isWebGpu = exhibit.backend === 'webgpu';
    const [calls, name] = isWebGpu
      ? [GPUBuffer.prototype, 'mapAsync']
      : [WebGL2RenderingContext.prototype, 'readPixels'];
    const real = calls[name];
    calls[name] = function (...given) {
      calls[name] = real;
      const result = real.apply(this, given);
      if (isWebGpu) device.destroy();
      else queueMicrotask(() => this.getExtension('WEBGL_lose_context').loseContext());
      return result;
    };
    return exhibit.screenshot().catch(({ message }) => message);
  });
  expect(outcome).toMatch(/lost while a picture was being read/);
});

test.describe('on WebGPU', () => {
  test.beforeEach(() => test.skip(test.info().project.name !== 'webgpu'));

  test('a browser that knows fewer limits than wgpu keeps WebGPU', async ({ page, visit }) => {
    await page.addInitScript(() => {
      const request = GPUAdapter.prototype.requestDevice;
      GPUAdapter.prototype.requestDevice = function (descriptor) {
        if (descriptor?.requiredLimits?.maxStorageBuffersInVertexStage === undefined)
          return request.call(this, descriptor);
        return Promise.reject(new DOMException('The limit is not recognised', 'OperationError'));
      };
    });
    await visit('embed.html?paused#/hp1349/sampler');
    expect(await page.evaluate(() => exhibit.backend)).toBe('webgpu');
  });

  test('a device that is slow to refuse its work gives way to WebGL2 as well', async ({ page, visit }) => {
    await page.addInitScript(() => {
      const request = GPUAdapter.prototype.requestDevice;
      GPUAdapter.prototype.requestDevice = async function (...options) {
        const device = await request.apply(this, options);
        setTimeout(() => {
          device.createBuffer({ size: 4, usage: 0 });
          device.queue.submit([]);
        }, 1300);
        return device;
      };
    });
    await visit('embed.html?paused#/hp1349/sampler');
    await expect.poll(() => page.evaluate(() => exhibit.backend), { timeout: 40_000 }).toBe('webgl2');
  });
});
