// One WebAssembly module and its bindings, fetched and started.

import { words } from '../wording/index.ts';
import { fetchBytes } from './network.ts';
import type { Wasm } from './types.ts';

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
    const isBlocked =
      typeof WebAssembly === 'undefined' ||
      (await WebAssembly.compile(bytes.slice(0, 8)).then(
        () => false,
        () => bytes[1] === 0x61,
      ));
    throw new Error(isBlocked ? words.trouble.wasmBlocked : words.trouble.incomplete, { cause });
  }
}
