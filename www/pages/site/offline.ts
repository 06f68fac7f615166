// The service worker keeps one whole version of the site. A new one waits, complete, until it is asked to take over.

// An insecure origin has no service workers, and the site then simply needs its network.
const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;
let registration: ServiceWorkerRegistration | undefined;
let hasHadWorker = Boolean(workers?.controller);
/** A new version has taken over, whichever window asked it to. */
let isOutdated = false;

workers?.addEventListener('controllerchange', () => {
  isOutdated = hasHadWorker;
  hasHadWorker = true;
});

/** Fetches the whole site, or a new version of it. */
export async function keepOffline(): Promise<void> {
  try {
    registration = await workers?.register('./offline.js');
    hasHadWorker ||= Boolean(registration?.active);
    await registration?.update();
  } catch {
    // The version in hand goes on.
  }
}

/** If a new version has come, moves on to it, and says so. With `anyway`, reloads wherever that is sure to work. */
export function takeUpdate({ anyway = false } = {}): boolean {
  // As it takes over, a version deletes all other files, and those of a still newer one that is arriving too.
  const next = registration?.installing ? null : registration?.waiting;
  if (isOutdated || (anyway && workers?.controller)) location.reload();
  else if (next && workers?.controller) next.postMessage({ type: 'SKIP_WAITING' });
  else return false;
  return true;
}
