// Chooses a back end, and loads its WebAssembly once for the whole page.

import webgl2Bindings from '../generated/webgl2.js?url';
import webgl2Code from '../generated/webgl2_bg.wasm?url';
import webgpuBindings from '../generated/webgpu.js?url';
import webgpuCode from '../generated/webgpu_bg.wasm?url';
import { words } from '../wording/index.ts';
import { fetchBytes, sleep } from './network.ts';
import type { Wasm } from './types.ts';

export type Backend = 'webgpu' | 'webgl2';

export interface Runtime {
  wasm: Wasm;
  backend: Backend;
}

/** The folder that the site was copied to. */
export const SITE = new URL('..', new URL(webgpuCode, location.href)).href;

/** Each module's files, and roughly its size, since a host that compresses it does not say. */
const MODULES = {
  webgpu: { bindings: webgpuBindings, code: webgpuCode, bytes: 750_000 },
  webgl2: { bindings: webgl2Bindings, code: webgl2Code, bytes: 2_900_000 },
};

/** Told how much of the module has arrived, from 0 to 1. */
export const progressListeners = new Set<(share: number) => void>();

let current: Promise<Runtime> | undefined;
let loaded: Runtime | undefined;
let avoidsWebGpu = false;
let instances = 0;

/** Compiles from bytes, so that the host's MIME type does not matter. */
export async function instantiate<T>(bindings: string, code: string, onBytes?: (count: number) => void): Promise<T> {
  // A browser keeps one instance, or one failure, for each address. A new fragment gets a fresh one from the same file.
  const importing = import(/* @vite-ignore */ `${bindings}#${instances++}`) as Promise<T & Pick<Wasm, 'default'>>;
  importing.catch(() => undefined);
  const bytes = await fetchBytes(code, undefined, onBytes);
  try {
    const [module, glue] = await Promise.all([WebAssembly.compile(bytes), importing]);
    await glue.default({ module_or_path: module });
    return glue;
  } catch (cause) {
    const isWasm =
      typeof WebAssembly === 'undefined' ||
      (await WebAssembly.compile(bytes.slice(0, 8)).then(
        () => false,
        () => bytes[1] === 0x61,
      ));
    throw new Error(isWasm ? words.trouble.wasmBlocked : words.trouble.incomplete, { cause });
  }
}

function hasWebGl2(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

async function chooseBackend(): Promise<Backend> {
  const { gpu } = navigator as { gpu?: { requestAdapter(): Promise<unknown> } };
  if (gpu && !avoidsWebGpu && (await Promise.race([gpu.requestAdapter().catch(() => null), sleep(15_000)])))
    return 'webgpu';
  if (hasWebGl2()) return 'webgl2';
  throw new Error(isSecureContext ? words.trouble.noGraphics : words.trouble.insecure);
}

async function load(): Promise<Runtime> {
  const backend = await chooseBackend();
  const { bindings, code, bytes } = MODULES[backend];
  const report = (count: number): void => progressListeners.forEach((listener) => listener(Math.min(count / bytes, 1)));
  return (loaded = { wasm: await instantiate<Wasm>(bindings, code, report), backend });
}

export function runtime(): Promise<Runtime> {
  return (current ??= load().catch((error: unknown) => {
    current = undefined;
    throw error;
  }));
}

export function loadedBackend(): Backend | undefined {
  return loaded?.backend;
}

/** Makes the next `runtime()` a new instance, unless another exhibit has seen to that already. */
export function abandon(broken: Runtime, { webGpuToo = false } = {}): void {
  avoidsWebGpu ||= webGpuToo;
  if (loaded === broken) current = loaded = undefined;
}
