// Fetching, with progress, second tries, and a plain message when it fails.

import { errorSaying } from './locales/refusal.ts';

const RETRY_MS = [400, 1500];
/** A fetch that brings nothing for this long has failed. */
const STALL_MS = 20_000;

/** The most bytes to read, which may depend on how the file opens. */
type Limit = number | ((opening: Uint8Array) => number);

export function sleep(ms: number): Promise<void> {
  return new Promise((wake) => setTimeout(wake, ms));
}

async function readAll(
  response: Response,
  limit: Limit,
  onBytes?: (count: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = response.body?.getReader();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let largest = 0;
  // One byte past the limit is enough for the loader to refuse it.
  for (let count = 0; reader && count <= largest;) {
    const { value } = await reader.read();
    if (!value) break;
    if (count === 0) largest = typeof limit === 'number' ? limit : limit(value);
    parts.push(value);
    count += value.length;
    onBytes?.(count);
  }
  await reader?.cancel();
  return new Uint8Array(await new Blob(parts).slice(0, largest + 1).arrayBuffer());
}

export async function fetchBytes(
  url: string,
  limit: Limit = 1 << 26,
  onBytes?: (count: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const file = new URL(url, location.href).pathname.split('/').pop() ?? url;
  for (let attempt = 0; ; attempt++) {
    const stall = new AbortController();
    let timer = setTimeout(() => stall.abort(), STALL_MS);
    const arrived = (count: number): void => {
      clearTimeout(timer);
      timer = setTimeout(() => stall.abort(), STALL_MS);
      onBytes?.(count);
    };
    const response = await fetch(url, { signal: stall.signal }).catch(() => undefined);
    const bytes = response?.ok ? await readAll(response, limit, arrived).catch(() => undefined) : undefined;
    clearTimeout(timer);
    if (bytes) return bytes;
    if (response && !response.ok && response.status < 500)
      throw errorSaying('trouble-missing', { file, status: response.status });
    const delay = RETRY_MS[attempt];
    if (delay === undefined)
      throw errorSaying(location.protocol === 'file:' ? 'trouble-fromFile' : 'trouble-unreachable', { file });
    await sleep(delay);
  }
}
