// The worker. It is sent the module's code, and then one task at a time, and replies to each message once.

import * as module from '../generated/converters.js';
import type { Refusal } from '../types.ts';
import { Refused } from './original.ts';
import { perform, type Answer, type Task } from './tasks.ts';

export type Order = { code: Uint8Array<ArrayBuffer> } | Task;

export interface Reply {
  answer?: Answer;
  refusal?: Refusal;
  /** The module did not start, or has crashed. */
  failure?: string;
}

async function obey(order: Order): Promise<Reply> {
  try {
    if (!('code' in order)) return { answer: await perform(module, order) };
    await module.default({ module_or_path: order.code });
    module.makeErrorsWith((refusal) => new Refused(refusal));
    return {};
  } catch (error) {
    return error instanceof Refused ? { refusal: error.refusal } : { failure: String(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<Order>) => void obey(data).then((reply) => postMessage(reply)));
