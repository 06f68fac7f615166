// The picture converter is a WebAssembly module of its own, fetched when a picture first needs it.

import type { MachineId } from '../api.d.ts';
import bindings from '../generated/pictures.js?url';
import code from '../generated/pictures_bg.wasm?url';
import type { Point, ProgramFile, Request } from './types.ts';
import { instantiate } from './wasm.ts';

type Module = typeof import('../generated/pictures.js');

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

export async function convert(original: Original, machine: string | undefined): Promise<Conversion> {
  try {
    const pictures = await (loading ??= instantiate<Module>(bindings, code));
    if ('word' in original) return pictures.convert_word(original.word, machine) as Conversion;
    if ('scribble' in original) return pictures.convert_scribble(original.scribble, machine) as Conversion;
    return pictures.convert_file(original.content, original.name, machine) as Conversion;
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
