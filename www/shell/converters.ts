// Pictures and demos' TOML are read by a WebAssembly module of their own, fetched when one first needs it.

import bindings from '../generated/converters.js?url';
import code from '../generated/converters_bg.wasm?url';
import phrases from '../locales/en/pictures.ftl?raw';
import { learn } from '../locales/index.ts';
import { InputError } from '../locales/refusal.ts';
import type { Conversion, ConvertersModule, Demo, Point, Request } from '../types.ts';
import { instantiate } from './instantiate.ts';

export type Original = { content: Uint8Array; name: string } | { word: string } | { scribble: Point[][] };

learn(phrases);

let loading: Promise<ConvertersModule> | undefined;

async function using<T>(work: (module: ConvertersModule) => T): Promise<T> {
  try {
    return work(await (loading ??= instantiate<ConvertersModule>(bindings, code)));
  } catch (error) {
    // After anything but a plain refusal, the next try starts afresh.
    if (!(error instanceof InputError)) loading = undefined;
    throw error;
  }
}

export function convert(original: Original, machine: string | undefined): Promise<Conversion> {
  return using((module) => {
    if ('word' in original) return module.convertWord(original.word, machine);
    if ('scribble' in original) return module.convertScribble(original.scribble, machine);
    return module.convertFile(original.content, original.name, machine);
  });
}

export function readDemo(content: Uint8Array, name: string): Promise<Demo> {
  return using((module) => module.readDemo(content, name));
}

export function fileOf({ source, ending }: Conversion, request: Request): { content: Uint8Array; request: Request } {
  return { content: new TextEncoder().encode(source), request: { ...request, name: `picture.${ending}` } };
}
