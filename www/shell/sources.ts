// From whatever names a program to the file that the engine loads.

import demos from 'virtual:catalogue';
import type { Loadable } from '../api.d.ts';
import { demoNamedIn, findDemo, pathOf } from '../catalogue.ts';
import type { Provenance } from '../converters/index.ts';
import { ignore } from './expectation.ts';
import { machineOfLink } from '../link-machine.ts';
import { errorSaying, incomplete } from '../locales/refusal.ts';
import type { Demo, FileKind, Notice, Request } from '../types.ts';
import type { ShelvedDemo } from '../views/model.ts';
import { runtime } from './modules.ts';
import { fetchBytes } from '../network.ts';

export interface Source {
  content: Uint8Array;
  request: Request;
  /** The demo whose legends and placard go with it. */
  demo?: Demo;
  /** The catalogue's id of that demo. */
  demoId?: string;
  /** It is that demo exactly, and so has a short address. */
  isUnchanged?: boolean;
  /** It comes from the workbench's editor, and the next keystroke will replace it. */
  isEdit?: boolean;
  /** The picture that it was converted from, and what that lost on the way. */
  picture?: Provenance;
  notices?: Notice[];
  /** The input script that its link plays. */
  replay?: string;
}

/** How much of a file tells its kind. */
const OPENING = 4096;

/** Finds a file that a demo names. */
export type Beside = (name: string) => Promise<Uint8Array>;

function withDemo(content: Uint8Array, demo: Demo, options: Request['options'] = []): Source {
  const all = [...Object.entries(demo.options ?? {}), ...options];
  return { content, demo, request: { name: demo.source, machine: demo.machine, options: all } };
}

const details = new Map<string, Partial<Demo>>();

/** A shelved demo with all of its fields. Those that it has already win, since a kiosk may have changed them. */
async function whole(demo: ShelvedDemo): Promise<ShelvedDemo> {
  const url = demo.details ?? '';
  if (url && !details.has(url)) details.set(url, JSON.parse(new TextDecoder().decode(await fetchBytes(url))) as Demo);
  return { ...details.get(url), ...demo };
}

/** The legends and placard for a program that was made from one of the museum's demos. It runs without them too. */
export async function madeFrom(id?: string): Promise<Pick<Source, 'demo' | 'demoId'>> {
  const known = demos.find((demo) => demo.id === id);
  return { demo: known && (await whole(known).catch(() => undefined)), demoId: known?.id };
}

/** Is told of a demo as soon as anything is known of it, which is long before its machine has come. */
type Preview = (demo: ShelvedDemo) => void;

export async function fromDemo(id: string, shelf?: ShelvedDemo[], preview?: Preview): Promise<Source> {
  const demo = findDemo(id, shelf);
  if (!demo) throw errorSaying('trouble-noDemo', { demo: id });
  preview?.(demo);
  const details = whole(demo);
  details.then(preview, ignore);
  const [content, full] = await Promise.all([demo.content ?? fetchBytes(demo.url), details, runtime(demo.machine)]);
  return { ...withDemo(content, full), demoId: demo.id, isUnchanged: true };
}

/** A whole address or its fragment, for a program or for a demo. */
export async function fromLink(link: string, preview?: Preview): Promise<Source> {
  if (!pathOf(link).startsWith('p/')) return fromDemo(demoNamedIn(link), undefined, preview);
  const file = (await runtime(await machineOfLink(link))).wasm.readLink(link);
  const { content, request, demo, replay } = file;
  file.free();
  if (replay !== undefined && content.length === 0) return { ...(await fromDemo(demo)), request, replay };
  return { content, request, replay, ...(await madeFrom(demo.startsWith(`${request.machine}/`) ? demo : undefined)) };
}

export async function kindOf(content: Uint8Array, { name = '', machine }: Request): Promise<FileKind> {
  return (await runtime(machine)).wasm.kindOf(content.subarray(0, OPENING), name);
}

export async function fromFile(
  content: Uint8Array,
  request: Request,
  beside: Beside,
  converting: { shade?: boolean; signal?: AbortSignal } = {},
): Promise<Source> {
  const kind = await kindOf(content, request);
  if (kind === 'program') return { content, request };
  const { programOf, readDemo } = await import('../converters/index.ts').catch(incomplete);
  if (kind !== 'demo') return programOf({ content, request }, converting);
  const demo = await readDemo(content, request.name ?? '');
  return withDemo(await beside(demo.source), demo, request.options);
}

export async function fromAddress(address: string, machine?: string, signal?: AbortSignal): Promise<Source> {
  const url = new URL(address, document.baseURI);
  const { wasm } = await runtime(machine);
  const name = url.pathname.split('/').pop() ?? '';
  const largest = (opening: Uint8Array): number => wasm.largestFile(opening.subarray(0, OPENING), name);
  const fetchFile: Beside = (file) => fetchBytes(new URL(file, url).href, largest);
  return fromFile(await fetchFile(url.href), { name, machine }, fetchFile, { signal });
}

/** With no folder to look in, a demo's source can only be one of the museum's own. */
export const besideNothing: Beside = async (name) => {
  const known = demos.find((demo) => demo.source === name);
  if (!known) throw errorSaying('trouble-demoNeedsSource', { file: name });
  return fetchBytes(known.url);
};

export async function bytesOf(file: Loadable, name = ''): Promise<Uint8Array> {
  if (typeof file === 'string') return new TextEncoder().encode(file);
  if (ArrayBuffer.isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength).slice();
  if (!(file instanceof Blob)) return new Uint8Array(file).slice();
  const { wasm } = await runtime();
  const opening = new Uint8Array(await file.slice(0, OPENING).arrayBuffer());
  return new Uint8Array(await file.slice(0, wasm.largestFile(opening, name) + 1).arrayBuffer());
}
