// What the measurements need to see inside a page.

import { readdirSync } from 'node:fs';

export const DEMOS = readdirSync('demos', { recursive: true })
  .filter((file) => file.endsWith('.toml'))
  .map((file) => file.replace('.toml', '').replace('\\', '/'))
  .sort();

/** Leaves the size of all wasm memories, the GPU device and a count of drawn frames in `window.probes`. */
export function installProbes(page) {
  return page.addInitScript(() => {
    const probes = (window.probes = { frames: 0, memories: [] });
    probes.wasmMB = () => probes.memories.reduce((sum, { buffer }) => sum + buffer.byteLength / 1e6, 0);
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...given) => {
      const instance = await instantiate(...given);
      probes.memories.push(instance.exports.memory);
      return instance;
    };
    const { configure, getCurrentTexture } = GPUCanvasContext.prototype;
    GPUCanvasContext.prototype.configure = function (configuration) {
      probes.device = configuration.device;
      configure.call(this, configuration);
    };
    GPUCanvasContext.prototype.getCurrentTexture = function () {
      probes.frames++;
      return getCurrentTexture.call(this);
    };
  });
}

export function changeDemo(page, demo) {
  return page.evaluate((demo) => Object.assign(exhibit, { demo }).ready, demo);
}
