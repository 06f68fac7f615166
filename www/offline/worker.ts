// The service worker, which keeps one whole version of the site for use offline.

import { clientsClaim } from 'workbox-core';
import { PrecacheController, PrecacheRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { NetworkFirst } from 'workbox-strategies';

declare const self: EventTarget & { __WB_MANIFEST: PrecacheEntry[]; skipWaiting(): Promise<void> };

/** Files are stored under bare requests, so on a host that sends `Vary` a page's own requests would miss them. */
const matchOptions = { ignoreVary: true };

const site = new PrecacheController();
site.strategy.matchOptions = matchOptions;
site.precache(self.__WB_MANIFEST);
registerRoute(new PrecacheRoute(site, { ignoreURLParametersMatching: [/./] }));

// A curator's own files change without a new build, so the network is asked first.
registerRoute(
  ({ sameOrigin }) => sameOrigin,
  new NetworkFirst({
    networkTimeoutSeconds: 4,
    matchOptions,
    plugins: [
      {
        fetchDidSucceed: async ({ request, response }) =>
          (response.status >= 500 && (await caches.match(request, matchOptions))) || response,
      },
    ],
  }),
);

clientsClaim();
self.addEventListener('message', (event) => {
  if ((event as MessageEvent<{ type?: string } | null>).data?.type === 'SKIP_WAITING') void self.skipWaiting();
});
