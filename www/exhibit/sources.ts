// From whatever names a program to the file that the engine loads.

import demos from 'virtual:catalogue';
import { fetchBytes } from '../engine/network.ts';
import type { Demo, ProgramFile, Request, ShelvedDemo } from '../engine/types.ts';
import { runtime } from '../engine/wasm.ts';
import { say, words } from '../wording/index.ts';

export interface Source extends ProgramFile {
  /** The demo whose legends and placard go with it. */
  demo?: Demo;
  /** The catalogue's id of that demo. */
  demoId?: string;
  /** It is that demo exactly, and so has a short address. */
  isUnchanged?: boolean;
}

/** Finds a file that a demo names. */
export type Beside = (name: string) => Promise<Uint8Array>;

/** A file's name without its ending. */
export function stemOf(name = ''): string {
  return name.replace(/\.[^.]*$/, '') || 'program';
}

function withDemo(content: Uint8Array, demo: Demo, options: Request['options'] = []): Source {
  return {
    content,
    demo,
    request: { name: demo.source, machine: demo.machine, options: [...Object.entries(demo.options), ...options] },
  };
}

const details = new Map<string, Partial<Demo>>();

/** A shelved demo with all of its fields. Those that it has already win, since a kiosk may have changed them. */
async function whole(demo: ShelvedDemo): Promise<Demo> {
  const url = demo.details ?? '';
  if (url && !details.has(url)) details.set(url, JSON.parse(new TextDecoder().decode(await fetchBytes(url))) as Demo);
  return { ...details.get(url), ...demo } as Demo;
}

/** The legends and placard for a program that was made from one of the museum's demos. It runs without them too. */
export async function madeFrom(id?: string): Promise<Pick<Source, 'demo' | 'demoId'>> {
  const known = demos.find((demo) => demo.id === id);
  return { demo: known && (await whole(known).catch(() => undefined)), demoId: known?.id };
}

/** A machine's name alone means its first demo. */
export async function fromDemo(id: string, shelf: ShelvedDemo[] = demos): Promise<Source> {
  const demo = shelf.find((demo) => demo.id === id || demo.machine === id);
  if (!demo) throw new Error(say(words.trouble.noDemo, { demo: id }));
  const [content, full] = await Promise.all([demo.content ?? fetchBytes(demo.url), whole(demo), runtime(demo.machine)]);
  return { ...withDemo(content, full), demoId: demo.id, isUnchanged: true };
}

/** Whatever a chat program has added to the end of a demo's address is no part of its name. */
export function demoNamedIn(path: string): string {
  return /^[a-z0-9]+(\/[a-z0-9]+)?/i.exec(path)?.[0] ?? '';
}

/** A whole address or its fragment, for a program or for a demo. */
export async function fromLink(link: string): Promise<Source> {
  const [, path = ''] = /^\/?(.*)$/s.exec(link.slice(link.lastIndexOf('#') + 1).trim()) ?? [];
  if (!path.startsWith('p/')) return fromDemo(demoNamedIn(path) || path);
  const { wasm } = await runtime();
  const [{ demo: demoId, ...request }, content] = wasm.read_link(link) as [Request & { demo: string }, Uint8Array];
  return { content, request, ...(await madeFrom(demoId.startsWith(`${request.machine}/`) ? demoId : undefined)) };
}

export async function fromFile(content: Uint8Array, request: Request, beside: Beside): Promise<Source> {
  const { wasm } = await runtime(request.machine);
  const kind = wasm.kind_of(content, request.name) as 'program' | 'demo' | 'svg' | 'hpgl';
  if (kind === 'program') return { content, request };
  const { pictureSource, readDemo } = await import('../engine/converters.ts');
  if (kind === 'demo') {
    const demo = await readDemo(content, request.name);
    return withDemo(await beside(demo.source), demo, request.options);
  }
  return pictureSource(content, request);
}

export async function fromAddress(address: string, machine?: string): Promise<Source> {
  const [url, { wasm }] = [new URL(address, document.baseURI), await runtime(machine)];
  const fetchFile: Beside = (name) => fetchBytes(new URL(name, url).href, wasm.largest_file());
  const name = url.pathname.split('/').pop() ?? '';
  return fromFile(await fetchFile(url.href), { name, machine, options: [] }, fetchFile);
}

/** With no folder to look in, a demo's source can only be one of the museum's own. */
export const besideNothing: Beside = async (name) => {
  const known = demos.find((demo) => demo.source === name);
  if (!known) throw new Error(say(words.trouble.demoNeedsSource, { file: name }));
  return fetchBytes(known.url);
};

export async function bytesOf(file: string | ArrayBuffer | ArrayBufferView | Blob | number[]): Promise<Uint8Array> {
  if (typeof file === 'string') return new TextEncoder().encode(file);
  if (ArrayBuffer.isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength).slice();
  if (!(file instanceof Blob)) return new Uint8Array(file as ArrayBuffer).slice();
  const { wasm } = await runtime();
  return new Uint8Array(await file.slice(0, wasm.largest_file() + 1).arrayBuffer());
}
