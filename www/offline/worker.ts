// The service worker, which keeps one whole version of the site for use offline.

import { clientsClaim } from 'workbox-core';
import { PrecacheController, PrecacheRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { NetworkFirst, NetworkOnly } from 'workbox-strategies';
import { dropLeftovers, dropOldest } from './leftovers.ts';

declare const self: EventTarget & { __WB_MANIFEST: PrecacheEntry[]; skipWaiting(): Promise<void> };

/** Files are stored under bare requests, so on a host that sends `Vary` a page's own requests would miss them. */
const matchOptions = { ignoreVary: true };

const site = new PrecacheController();
site.strategy.matchOptions = matchOptions;
site.precache(self.__WB_MANIFEST);

async function stored(request: Request): Promise<Response | undefined> {
  return (await caches.match(request, matchOptions)) ?? site.matchPrecache(request.url);
}

// A curator's own files and the languages change without a new build, so the network is asked first.
const fresh = new NetworkFirst({
  networkTimeoutSeconds: 4,
  matchOptions,
  plugins: [
    { cacheDidUpdate: dropOldest },
    {
      fetchDidSucceed: async ({ request, response }) => (response.status >= 500 && (await stored(request))) || response,
      cachedResponseWillBeUsed: async ({ request, cachedResponse }) => cachedResponse ?? stored(request),
    },
  ],
});

// The kiosk builder's download wants the host's files as they are now, and none of them kept.
registerRoute(({ sameOrigin, request }) => sameOrigin && request.cache === 'no-store', new NetworkOnly());
registerRoute(({ sameOrigin, url }) => sameOrigin && url.pathname.endsWith('.ftl'), fresh);
registerRoute(new PrecacheRoute(site, { ignoreURLParametersMatching: [/./] }));
registerRoute(({ sameOrigin }) => sameOrigin, fresh);

clientsClaim();
self.addEventListener('activate', (event) => {
  (event as Event & { waitUntil(work: Promise<void>): void }).waitUntil(dropLeftovers(site));
});
self.addEventListener('message', (event) => {
  if ((event as MessageEvent<{ type?: string } | null>).data?.type === 'SKIP_WAITING') void self.skipWaiting();
});
