// Chooses a back end, and loads each of its modules at most once for the whole page.

import hostedBindings from '../generated/hosted.js?url';
import hostedCode from '../generated/hosted_bg.wasm?url';
import pdp8Bindings from '../generated/pdp8.js?url';
import pdp8Code from '../generated/pdp8_bg.wasm?url';
import webglBindings from '../generated/webgl.js?url';
import webglCode from '../generated/webgl_bg.wasm?url';
import { errorSaying } from '../locales/refusal.ts';
import type { EngineModule, Request } from '../types.ts';
import { instantiate } from './instantiate.ts';
import { sleep } from './network.ts';

export type Backend = 'webgpu' | 'webgl2';

export interface Runtime {
  wasm: EngineModule;
  backend: Backend;
  module: Module;
}

/** The folder that the site was copied to. */
export const SITE = new URL('..', new URL(pdp8Code, import.meta.url)).href;
/** The same, unless a bundler has taken the files that it needs into an app, and left the site's pages behind. */
export const OWN_SITE = /\/assets\/pdp8_bg-[\w-]{8}\.wasm$/.test(pdp8Code) ? SITE : undefined;

/**
 * On WebGPU each family of machines has a module of its own, so that the first picture comes sooner.
 * The sizes are rough, and are here because a host that compresses a file does not give its size.
 */
const MODULES = {
  pdp8: { bindings: pdp8Bindings, code: pdp8Code, bytes: 500_000 },
  hosted: { bindings: hostedBindings, code: hostedCode, bytes: 550_000 },
  webgl: { bindings: webglBindings, code: webglCode, bytes: 2_500_000 },
};
type Module = keyof typeof MODULES;

/** Only a guess at which module to fetch first: a module itself says whether a file is for the other. */
const HOSTED = ['hp1349', 'cdc270'];

/** Told how much of a module has arrived, from 0 to 1. */
export const progressListeners = new Set<(share: number) => void>();

const loading = new Map<Module, Promise<Runtime>>();
const loaded = new Map<Module, Runtime>();
let chosen: Promise<Backend> | undefined;
let avoidsWebGpu = false;

/** Safari 16.4, Chrome 111 and Firefox 115 all have these, and the last browsers without them lack much else. */
export function isBrowserTooOld(): boolean {
  return !('OffscreenCanvas' in globalThis && 'findLast' in [] && CSS.supports('container-type', 'size'));
}

function hasWebGl2(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

async function chooseBackend(): Promise<Backend> {
  if (isBrowserTooOld()) throw errorSaying('trouble-tooOld');
  const { gpu } = navigator as { gpu?: { requestAdapter(): Promise<unknown> } };
  if (gpu && !avoidsWebGpu && (await Promise.race([gpu.requestAdapter().catch(() => null), sleep(15_000)])))
    return 'webgpu';
  if (hasWebGl2()) return 'webgl2';
  throw errorSaying(isSecureContext ? 'trouble-noGraphics' : 'trouble-insecure');
}

async function load(module: Module, backend: Backend): Promise<Runtime> {
  const { bindings, code, bytes } = MODULES[module];
  const report = (count: number): void => progressListeners.forEach((listener) => listener(Math.min(count / bytes, 1)));
  const ready = { wasm: await instantiate<EngineModule>(bindings, code, report), backend, module };
  loaded.set(module, ready);
  return ready;
}

/** With no family named, whichever has been asked for already. */
async function runtimeOf(family?: Module): Promise<Runtime> {
  let module: Module | undefined;
  try {
    const backend = await (chosen ??= chooseBackend());
    module = backend === 'webgl2' ? 'webgl' : (family ?? (loading.has('hosted') ? 'hosted' : 'pdp8'));
    const started = loading.get(module) ?? load(module, backend);
    loading.set(module, started);
    return await started;
  } catch (error) {
    if (module) loading.delete(module);
    else chosen = undefined;
    throw error;
  }
}

/** The module that probably runs `machine`. Any of them can read a link, or tell what kind a file is. */
export function runtime(machine?: string): Promise<Runtime> {
  if (machine === undefined) return runtimeOf();
  return runtimeOf(HOSTED.includes(machine.toLowerCase()) ? 'hosted' : 'pdp8');
}

/** The module that runs this file, or that can say what is wrong with it. */
export async function runtimeFor(content: Uint8Array, request: Request): Promise<Runtime> {
  const guess = await runtime(request.machine);
  if (!guess.wasm.isLeftOut(content, request)) return guess;
  return runtimeOf(guess.module === 'pdp8' ? 'hosted' : 'pdp8');
}

export function loadedBackend(): Backend | undefined {
  return [...loaded.values()].pop()?.backend;
}

/** Makes the module's next runtime a new instance, unless another exhibit has seen to that already. */
export function abandon(broken: Runtime, { webGpuToo = false } = {}): void {
  avoidsWebGpu ||= webGpuToo;
  // The GPU may have gone with it.
  chosen = undefined;
  if (loaded.get(broken.module) !== broken) return;
  loaded.delete(broken.module);
  loading.delete(broken.module);
}
