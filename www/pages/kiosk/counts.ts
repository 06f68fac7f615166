// Visits and time spent, added up for each exhibit and day. Nothing is kept about any one visitor.

import type { Kiosk } from './kiosk.ts';
import { StoredList } from './store.ts';

export interface Count {
  day: string;
  /** A demo's id, a room's name, `hall`, or `all` for the kiosk as a whole. */
  exhibit: string;
  title: string;
  visits: number;
  seconds: number;
}

export const WHOLE_KIOSK = 'all';
const MOST_ROWS = 6000;
const LONGEST_TITLE = 60;
const SAVE_MS = 60_000;

export const counts = new StoredList<Count>('counts', MOST_ROWS, {
  day: '',
  exhibit: '',
  title: '',
  visits: 0,
  seconds: 0,
});
let unsaved: Count[] = [];

/** By the kiosk's own clock and time zone. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** A museum's own programs are numbered by their places, which can change, so the title tells them apart. */
function addTo(rows: Count[], count: Count): void {
  const row = rows.findLast(
    (row) => row.day === count.day && row.exhibit === count.exhibit && row.title === count.title,
  );
  if (!row) return void rows.push(count);
  row.visits += count.visits;
  row.seconds = Math.round(1000 * (row.seconds + count.seconds)) / 1000;
}

export function saveCounts(): void {
  if (unsaved.length === 0) return;
  const rows = counts.read();
  for (const count of unsaved) addTo(rows, count);
  counts.write(rows);
  unsaved = [];
}

/** Time runs from a visitor's first touch to their last, on a clock that cannot be set. */
export function countVisits(kiosk: Kiosk): void {
  const { idleSeconds, warningSeconds } = kiosk.settings;
  // The titles stay in the kiosk's first language, whichever a visitor chooses.
  const titles = new Map([...kiosk.turnOrder, 'hall'].map((id) => [id, kiosk.titleOf(id).slice(0, LONGEST_TITLE)]));
  const visited = new Set<string>();
  let touchedAt: number | undefined;

  const count = (): void => {
    if (kiosk.isAttracting) return;
    const now = performance.now();
    const seconds = Math.min((now - (touchedAt ?? now)) / 1000, idleSeconds + warningSeconds);
    touchedAt = now;
    if (kiosk.isWithStaff || !kiosk.showing) return;
    for (const exhibit of [WHOLE_KIOSK, kiosk.showing]) {
      const visits = visited.has(exhibit) ? 0 : 1;
      visited.add(exhibit);
      addTo(unsaved, { day: today(), exhibit, title: titles.get(exhibit) ?? '', visits, seconds });
    }
  };
  kiosk.on('touch', count);
  kiosk.on('move', count);
  kiosk.on('leave', () => {
    visited.clear();
    touchedAt = undefined;
    saveCounts();
  });
  setInterval(saveCounts, SAVE_MS);
  addEventListener('pagehide', saveCounts);
}
