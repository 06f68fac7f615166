// One WebAssembly module and its bindings, fetched and started.

import { errorOf, errorSaying } from '../locales/refusal.ts';
import type { ConvertersModule, EngineModule } from '../types.ts';
import { fetchBytes } from '../network.ts';

const EMPTY_MODULE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);
const GZIP_OPENING = 0x1f;

let instances = 0;

/** The build gzips the engines that it publishes. */
async function compile(bytes: Uint8Array<ArrayBuffer>): Promise<WebAssembly.Module> {
  if (bytes[0] !== GZIP_OPENING) return WebAssembly.compile(bytes);
  const unpacked = new Response(bytes).body?.pipeThrough(new DecompressionStream('gzip'));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

/** Compiles from bytes, so that the host's MIME type does not matter. */
export async function instantiate<T extends EngineModule | ConvertersModule>(
  bindings: string,
  code: string,
  onBytes?: (count: number) => void,
): Promise<T> {
  // A browser keeps one instance, or one failure, for each address. A new fragment gets a fresh one from the same file.
  const importing = import(/* @vite-ignore */ `${bindings}#${instances++}`) as Promise<T>;
  importing.catch(() => undefined);
  const bytes = await fetchBytes(code, undefined, onBytes);
  try {
    const [module, glue] = await Promise.all([compile(bytes), importing]);
    await glue.default({ module_or_path: module });
    glue.makeErrorsWith(errorOf);
    return glue;
  } catch (cause) {
    const isAllowed = await globalThis.WebAssembly?.compile(EMPTY_MODULE).catch(() => undefined);
    throw Object.assign(errorSaying(isAllowed ? 'trouble-incomplete' : 'trouble-wasmBlocked'), { cause });
  }
}
