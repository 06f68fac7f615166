// Pictures and demos' TOML are read by a WebAssembly module of their own, fetched when one first needs it.

import type { MachineId } from '../api.d.ts';
import bindings from '../generated/converters.js?url';
import code from '../generated/converters_bg.wasm?url';
import { instantiate } from './instantiate.ts';
import type { Demo, Point, ProgramFile, Request } from './types.ts';

type Module = typeof import('../generated/converters.js');

export type Original = { content: Uint8Array; name: string } | { word: string } | { scribble: Point[][] };

export interface Conversion {
  source: string;
  ending: string;
  words: number;
  refresh_hz: number;
  /** What the file had that we could not read, and what the machine had no room for. */
  skipped: string[];
  left_out: string[];
}

let loading: Promise<Module> | undefined;

export function convert(original: Original, machine: string | undefined): Promise<Conversion> {
  return using((module) => {
    if ('word' in original) return module.convert_word(original.word, machine) as Conversion;
    if ('scribble' in original) return module.convert_scribble(original.scribble, machine) as Conversion;
    return module.convert_file(original.content, original.name, machine) as Conversion;
  });
}

export function readDemo(content: Uint8Array, name: string): Promise<Demo> {
  return using((module) => module.read_demo(content, name) as Demo);
}

async function using<T>(work: (module: Module) => T): Promise<T> {
  try {
    return work(await (loading ??= instantiate<Module>(bindings, code)));
  } catch (error) {
    // After anything but a plain refusal, the next try starts afresh.
    if (!(error instanceof Error && 'mistakes' in error)) loading = undefined;
    throw error;
  }
}

export function fileOf(
  { source, ending }: Conversion,
  machine: MachineId | (string & {}) | undefined,
  options: Request['options'] = [],
): ProgramFile {
  return { content: new TextEncoder().encode(source), request: { name: `picture.${ending}`, machine, options } };
}

export async function pictureSource(content: Uint8Array, { name, machine, options }: Request): Promise<ProgramFile> {
  return fileOf(await convert({ content, name }, machine), machine, options);
}
