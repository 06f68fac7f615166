// Chooses a back end, and loads each of its modules at most once for the whole page.

import { errorSaying } from '../locales/refusal.ts';
import type { EngineModule, Request } from '../types.ts';
import { isBrowserTooOld } from '../views/layout.ts';
import { instantiate } from './instantiate.ts';
import { sleep } from '../network.ts';
import { hasWebGl2 } from '../webgl2.ts';

export type Backend = 'webgpu' | 'webgl2';

export interface Runtime {
  wasm: EngineModule;
  backend: Backend;
  module: Module;
}

/** On WebGPU the machines with a PDP-8 share one module, and each of the others has its own. WebGL2 has one for all. */
type Module = string;

const FILES = import.meta.glob<string>(['../generated/*.{js,wasm}', '!**/converters*'], {
  eager: true,
  query: '?url',
  import: 'default',
});
const fileOf = (name: string): string => FILES[`../generated/${name}`] ?? '';
/** Rough sizes, since a host that compresses a file does not give its size. */
const BYTES = { webgpu: 245_000, webgl2: 790_000 };

/** The folder that the site was copied to. */
export const SITE = new URL('..', new URL(fileOf('pdp8.js'), import.meta.url)).href;
/** The same, unless a bundler has taken the files that it needs into an app, and left the site's pages behind. */
export const OWN_SITE = /\/assets\/pdp8_bg-[\w-]{8}\.wasm$/.test(fileOf('pdp8_bg.wasm')) ? SITE : undefined;

/** How much of a module has arrived, from 0 to 1. It has a `change` event. */
export const progress = Object.assign(new EventTarget(), { share: 0 });

const loading = new Map<Module, Promise<Runtime>>();
const loaded = new Map<Module, Runtime>();
let chosen: Promise<Backend> | undefined;
let avoidsWebGpu = false;

async function chooseBackend(): Promise<Backend> {
  if (isBrowserTooOld()) throw errorSaying('trouble-tooOld');
  const { gpu } = navigator as { gpu?: { requestAdapter(): Promise<unknown> } };
  if (gpu && !avoidsWebGpu && (await Promise.race([gpu.requestAdapter().catch(() => null), sleep(15_000)])))
    return 'webgpu';
  if (hasWebGl2()) return 'webgl2';
  throw errorSaying(isSecureContext ? 'trouble-noGraphics' : 'trouble-insecure');
}

async function load(module: Module, backend: Backend): Promise<Runtime> {
  const report = (count: number): void => {
    progress.share = count / BYTES[backend];
    progress.dispatchEvent(new Event('change'));
  };
  const wasm = await instantiate<EngineModule>(fileOf(`${module}.js`), fileOf(`${module}_bg.wasm`), report);
  const ready = { wasm, backend, module };
  loaded.set(module, ready);
  return ready;
}

function moduleFor(machine?: string): Module {
  if (machine === undefined) return [...loading.keys()].find((module) => module !== 'webgl') ?? 'pdp8';
  return fileOf(`${machine.toLowerCase()}_bg.wasm`) && machine.toLowerCase() !== 'webgl'
    ? machine.toLowerCase()
    : 'pdp8';
}

/** The module that runs `machine`. With none named, any will do: each can read a link, or tell what a file is. */
export async function runtime(machine?: string): Promise<Runtime> {
  let module: Module | undefined;
  try {
    const backend = await (chosen ??= chooseBackend());
    module = backend === 'webgl2' ? 'webgl' : moduleFor(machine);
    const started = loading.get(module) ?? load(module, backend);
    loading.set(module, started);
    return await started;
  } catch (error) {
    if (module) loading.delete(module);
    else chosen = undefined;
    throw error;
  }
}

/** The module that runs this file, or that can say what is wrong with it. */
export async function runtimeFor(content: Uint8Array, request: Request): Promise<Runtime> {
  return runtime(request.machine ?? (await runtime()).wasm.machineOf(content, request));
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
