// Pictures and demos' TOML are read by a WebAssembly module of their own, fetched when one first needs it.

import phrases from '../locales/en/pictures.ftl?raw';
import { learn } from '../locales/index.ts';
import type { Conversion, Demo, Message, Notice, Request } from '../types.ts';
import type { PictureFile } from './original.ts';
import { fetchAhead, inTurn, onThisThread } from './threads.ts';

export { fetchAhead, inTurn as convert };

learn(phrases);

export interface ProgramFile {
  content: Uint8Array;
  request: Request;
}

/** The picture that a program was made from. */
export interface Provenance extends PictureFile {
  /** The fragment that opens it side by side, if it fits in a link. */
  fragment?: string;
}

export function readDemo(content: Uint8Array, name: string): Promise<Demo> {
  return onThisThread((module) => module.readDemo(content, name));
}

/** A WAV file for an oscilloscope. */
export function soundOf(lines: Float32Array): Promise<Uint8Array> {
  return onThisThread((module) => module.soundOf(lines));
}

export function fileOf({ source, ending }: Conversion, request: Request): ProgramFile {
  return { content: new TextEncoder().encode(source), request: { ...request, name: `picture.${ending}` } };
}

/** One message for a list of things that were lost, or none for an empty list. */
export function listing(code: string, lost: Message[]): Message | undefined {
  if (lost.length === 0) return undefined;
  const what = lost.reduce((first, second) => ({ code: 'picture-list', values: { first, second } }));
  return { code, values: { what } };
}

function noticesOf({ skipped_messages: skipped, left_out_messages: leftOut }: Conversion): Notice[] {
  const messages = [listing('conversion-skipped', skipped), listing('conversion-leftOut', leftOut)];
  return messages.flatMap((message) => (message ? [{ message, option: undefined }] : []));
}

/** A picture's file as a program for the machine that is asked for. */
export async function programOf(
  { content, request }: ProgramFile,
  { shade = false, signal }: { shade?: boolean; signal?: AbortSignal },
): Promise<ProgramFile & { notices: Notice[]; picture: Provenance }> {
  const original = { content, name: request.name ?? '' };
  const { conversions, fragment } = await inTurn({ picture: { original, shade }, machines: [request.machine] }, signal);
  const [conversion] = conversions as [Conversion];
  return { ...fileOf(conversion, request), notices: noticesOf(conversion), picture: { ...original, fragment } };
}
