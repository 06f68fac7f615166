// Tells an address of the curator's, once a minute, that the kiosk is alive, in use or at fault.

import { faults } from './faults.ts';
import type { Kiosk } from './kiosk.ts';
import type { Settings } from './settings.ts';
import { VERSION } from './version.ts';

const EVERY_MS = 60_000;
const PATIENCE_MS = 10_000;
/** Time for the kiosk to start, so that its first beat is not a false alarm. */
const FIRST_MS = 10_000;

export class Heartbeat {
  /** Until there is one, the kiosk has failed to start. */
  kiosk?: Kiosk;
  #settings?: Settings;
  #hasStarted = false;

  /** Starts it, or with no settings stops it. */
  aim(settings: Settings | undefined): void {
    this.#settings = settings;
    if (!settings?.heartbeat || this.#hasStarted) return;
    this.#hasStarted = true;
    setTimeout(() => this.#beat(), FIRST_MS);
  }

  get #state(): 'alive' | 'in-use' | 'fault' {
    const { kiosk } = this;
    const exhibit = kiosk?.element.exhibit;
    if (!kiosk || kiosk.hasFailed || (kiosk.element.isConnected && exhibit?.trouble && !exhibit.isRunning))
      return 'fault';
    return kiosk.isAttracting ? 'alive' : 'in-use';
  }

  /** Nothing waits for it, and its answer is never read. */
  #beat(): void {
    setTimeout(() => this.#beat(), EVERY_MS);
    if (!this.#settings?.heartbeat) return;
    const { heartbeat, name } = this.#settings;
    const state = this.#state;
    const fault = state === 'fault' ? faults.read().at(-1)?.message : undefined;
    fetch(heartbeat, {
      method: 'POST',
      mode: 'no-cors',
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      signal: AbortSignal.timeout(PATIENCE_MS),
      body: JSON.stringify({ name, state, exhibit: this.kiosk?.showing, version: VERSION, fault }),
    }).catch(() => undefined);
  }
}
