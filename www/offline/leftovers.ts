// Drops what older versions have left in the offline store. A curator's own files stay: the network may be gone.

import { cacheNames } from 'workbox-core';
import type { PrecacheController } from 'workbox-precaching';

/** The folders that only a build writes to. */
const BUILT = /^(assets|share|story)\//;
/** Of those that are no part of the site. */
const MOST_OTHER_FILES = 500;

/** Workbox's own expiry refuses its default store, which is where kiosks already keep their files. */
export async function dropOldest(): Promise<void> {
  const cache = await caches.open(cacheNames.runtime);
  for (const request of (await cache.keys()).slice(0, -MOST_OTHER_FILES)) await cache.delete(request);
}

export async function dropLeftovers(site: PrecacheController): Promise<void> {
  const folder = new URL('.', location.href).href;
  const cache = await caches.open(cacheNames.runtime);
  for (const request of await cache.keys()) {
    const isBuilt = request.url.startsWith(folder) && BUILT.test(request.url.slice(folder.length));
    if (isBuilt || (site.getCacheKeyForURL(request.url) && !request.url.endsWith('.ftl'))) await cache.delete(request);
  }
}
