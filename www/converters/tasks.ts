// The work itself, which is the same in a worker and on the page's own thread.

import type { ConvertersModule, Message, ReadPicture } from '../types.ts';
import { readLink, writeLink, type Linked } from './links.ts';
import type { Converted, Original } from './original.ts';
import { decode } from './photograph.ts';

/** How much of a file tells its kind. */
const OPENING = 4096;

export interface Task {
  /** A picture, or what follows `#/compare/` in a link to one. */
  picture: Linked | string;
  machines: (string | undefined)[];
}

export interface Answer extends Converted {
  /** The picture, if it came in a link. */
  linked?: Linked;
}

interface Reading {
  picture: ReadPicture;
  isPhotograph?: boolean;
  skipped?: Message[];
}

async function read(module: ConvertersModule, original: Original): Promise<Reading> {
  const { ReadPicture } = module;
  const ofPixels = ({ width, height, data }: ImageData, name: string): Reading => ({
    picture: ReadPicture.ofPixels(width, height, new Uint8Array(data.buffer), name),
    isPhotograph: true,
  });
  if ('word' in original) return { picture: ReadPicture.ofWords(original.word) };
  if ('scribble' in original) return { picture: ReadPicture.ofScribble(original.scribble) };
  if ('pixels' in original) return ofPixels(original.pixels, '');
  const { content, name } = original;
  if (!module.isPhotograph(content.subarray(0, OPENING), name)) return { picture: ReadPicture.ofFile(content, name) };
  const { pixels, skipped } = await decode(module, original);
  return { ...ofPixels(pixels, name), skipped };
}

export async function perform(module: ConvertersModule, task: Task): Promise<Answer> {
  const given = typeof task.picture === 'string' ? readLink(module, task.picture) : task.picture;
  const { picture, isPhotograph = false, skipped = [] } = await read(module, given.original);
  try {
    const conversions = task.machines.map((machine) => picture.convert(machine, given.shade));
    for (const conversion of conversions) conversion.skipped_messages.push(...skipped);
    const fragment = isPhotograph ? undefined : writeLink(module, given);
    return { conversions, isPhotograph, fragment, linked: given === task.picture ? undefined : given };
  } finally {
    picture.free();
  }
}
