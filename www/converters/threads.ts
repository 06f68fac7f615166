// Where a task is done: in a worker, or on the page's own thread if the page allows no worker.

import bindings from '../generated/converters.js?url';
import codeAddress from '../generated/converters_bg.wasm?url';
import { errorOf, errorSaying, InputError } from '../locales/refusal.ts';
import { instantiate } from '../shell/instantiate.ts';
import { fetchBytes } from '../network.ts';
import type { ConvertersModule } from '../types.ts';
import { Refused } from './original.ts';
import { perform, type Answer, type Task } from './tasks.ts';
import type { Order, Reply } from './worker.ts';
import workerAddress from './worker.ts?worker&url';

/** A task that is no longer wanted has this long to finish, since a new worker takes time to start too. */
const GRACE_MS = 250;
/** A worker's memory never shrinks, and holds traces of its pictures, so an idle one is let go. */
const IDLE_MS = 30_000;

let here: Promise<ConvertersModule> | undefined;
let fetching: Promise<Uint8Array<ArrayBuffer>> | undefined;
let worker: Worker | undefined;
let isWorkerBarred = false;
let idleTimer: number | undefined;
let queue: Promise<unknown> = Promise.resolve();

export async function onThisThread<T>(work: (module: ConvertersModule) => T | Promise<T>): Promise<T> {
  try {
    return await work(await (here ??= instantiate<ConvertersModule>(bindings, codeAddress)));
  } catch (error) {
    if (error instanceof Refused) throw errorOf(error.refusal);
    // After anything but a plain refusal, the next try starts afresh.
    if (!(error instanceof InputError)) here = undefined;
    throw error;
  }
}

function fetchCode(): Promise<Uint8Array<ArrayBuffer>> {
  return (fetching ??= fetchBytes(codeAddress).catch((error: unknown) => {
    fetching = undefined;
    throw error;
  }));
}

/** For a page that will soon have a picture to convert. A failure is met again then. */
export function fetchAhead(): void {
  fetchCode().catch(() => undefined);
}

function dismissWorker(): void {
  worker?.terminate();
  worker = undefined;
}

function ask(asked: Worker, order: Order, signal?: AbortSignal): Promise<Reply> {
  return new Promise((resolve) => {
    asked.onmessage = ({ data }: MessageEvent<Reply>) => resolve(data);
    asked.onerror = (event) => {
      event.preventDefault();
      resolve({ failure: event.message ?? event.type });
    };
    signal?.addEventListener('abort', () => setTimeout(() => resolve({ failure: 'superseded' }), GRACE_MS));
    asked.postMessage(order);
  });
}

/** A worker's script must be of the page's own origin, but may then fetch one from elsewhere. */
async function startWorker(): Promise<Worker | undefined> {
  const code = await fetchCode();
  const script = new URL(workerAddress, import.meta.url);
  const relay = new Blob([`importScripts(${JSON.stringify(script.href)})`], { type: 'text/javascript' });
  const address = script.origin === location.origin ? script.href : URL.createObjectURL(relay);
  try {
    const started = new Worker(address);
    const { failure } = await ask(started, { code });
    if (failure === undefined) return started;
    started.terminate();
  } catch {
    // Some browsers throw where others send an error event.
  } finally {
    URL.revokeObjectURL(address);
  }
  isWorkerBarred = true;
  return undefined;
}

async function carryOut(task: Task, signal?: AbortSignal): Promise<Answer> {
  signal?.throwIfAborted();
  clearTimeout(idleTimer);
  if (!isWorkerBarred) worker ??= await startWorker();
  try {
    signal?.throwIfAborted();
    if (!worker) return await onThisThread((module) => perform(module, task));
    const { answer, refusal, failure } = await ask(worker, task, signal);
    if (answer) return answer;
    if (refusal) throw errorOf(refusal);
    dismissWorker();
    throw Object.assign(errorSaying('conversion-failed'), { cause: failure });
  } finally {
    idleTimer = window.setTimeout(dismissWorker, IDLE_MS);
  }
}

/** Tasks are done in turn. One whose signal is aborted is stopped, and rejects with the signal's reason. */
export function inTurn(task: Task, signal?: AbortSignal): Promise<Answer> {
  const done = queue.then(() => carryOut(task, signal)).finally(() => signal?.throwIfAborted());
  queue = done.then(
    () => undefined,
    () => undefined,
  );
  return done;
}
