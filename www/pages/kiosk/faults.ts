// The latest faults, for the staff page.

import { say } from '../../locales/index.ts';
import type { Kiosk } from './kiosk.ts';
import { StoredList } from './store.ts';

const MOST_FAULTS = 30;
const LONGEST_MESSAGE = 300;

export const faults = new StoredList('faults', MOST_FAULTS, { time: 0, message: '', times: 0 });

/** One that comes again is counted, so that it does not push the others out. */
export function noteFault(whole: string): void {
  const message = whole.slice(0, LONGEST_MESSAGE);
  const known = faults.read();
  const times = 1 + (known.find((fault) => fault.message === message)?.times ?? 0);
  faults.write([...known.filter((fault) => fault.message !== message), { time: Date.now(), message, times }]);
}

export function watchPage(): void {
  addEventListener('error', ({ message }) => noteFault(message));
  addEventListener('unhandledrejection', ({ reason }) => noteFault(String(reason)));
}

export function watchKiosk(kiosk: Kiosk): void {
  const { element } = kiosk;
  const { runner } = element.exhibit;
  element.addEventListener('afterglow-error', ({ detail }) => noteFault(detail.message));
  kiosk.on('fail', () => element.exhibit.trouble ?? noteFault(say('trouble-incomplete')));
  // The engine mends these two by itself, and tells nobody. A new canvas under the same engine means a lost device.
  let seen: { engine?: unknown; canvas?: unknown; hasRestarted?: boolean } = {};
  element.exhibit.listeners.add(() => {
    const { engine, hasRestarted } = runner;
    const canvas = runner.picture.firstElementChild ?? (engine === seen.engine ? seen.canvas : undefined);
    if (hasRestarted && !seen.hasRestarted) noteFault(say('staff-restarted'));
    else if (engine === seen.engine && seen.canvas && canvas !== seen.canvas) noteFault(say('staff-graphicsLost'));
    seen = { engine, canvas, hasRestarted };
  });
}
