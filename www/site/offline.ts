// The service worker keeps one whole version of the site. A new one waits, complete, until it is asked to take over.

export async function keepOffline(): Promise<ServiceWorkerRegistration | undefined> {
  // An insecure origin has no service workers, and the site then simply needs its network.
  return navigator.serviceWorker?.register('./offline.js').catch(() => undefined);
}

/** If a new version is waiting, reloads the page with it, and says so. */
export function takeUpdate(registration: ServiceWorkerRegistration | undefined): boolean {
  if (!registration?.waiting || !navigator.serviceWorker.controller) return false;
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
  registration.waiting.postMessage({ type: 'SKIP_WAITING' });
  return true;
}
