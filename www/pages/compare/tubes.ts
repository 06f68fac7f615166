// The five running tubes, which are loaded, slowed and paused together.

import type { MachineId } from '../../api.d.ts';
import { fileOf } from '../../converters/index.ts';
import { AfterglowExhibit } from '../../shell/element.ts';
import { runtime } from '../../shell/modules.ts';
import { sleep } from '../../network.ts';
import type { Conversion } from '../../types.ts';
import { MACHINES } from '../../views/cabinets/index.ts';

/** By this time after power-up every machine has drawn its whole picture. */
const START_UP_MS = 400;

export class Tube {
  readonly machine: MachineId;
  readonly element = Object.assign(new AfterglowExhibit(), { chrome: 'tube' as const, inert: true });
  conversion?: Conversion;
  isPhotograph = false;
  /** The link to its program. A photograph has none. */
  fragment?: string;
  #isSkipping = false;

  constructor(machine: MachineId) {
    this.machine = machine;
    const { exhibit } = this.element;
    // As in a kiosk, it stores nothing.
    exhibit.venue = { ...exhibit.venue, isKiosk: true, sound: false };
    exhibit.listeners.add(() => this.#skipRest());
    // Its module is fetched while the picture is converted. A failure is met again when it is loaded.
    runtime(machine).catch(() => undefined);
  }

  async show(conversion: Conversion, isPhotograph: boolean, signal: AbortSignal): Promise<void> {
    const { element } = this;
    // The page gets its turn between one machine's assembling and the next.
    await sleep(0);
    if (signal.aborted) return;
    await element.loader.open(() => fileOf(conversion, { machine: this.machine }));
    if (signal.aborted || !element.exhibit.isRunning) return;
    this.conversion = conversion;
    this.isPhotograph = isPhotograph;
    this.fragment = isPhotograph ? undefined : element.exhibit.engine.fragment();
    if (element.paused || element.speed < 1) await this.#skipStartUp();
  }

  /** A quick machine spends most of a refresh waiting, and slowed down it would seldom be seen at work. */
  #skipRest(): void {
    const { exhibit, paused } = this.element;
    if (this.#isSkipping || paused || !exhibit.view?.isResting) return;
    this.#isSkipping = true;
    requestAnimationFrame(() => {
      exhibit.send('skipRest');
      this.#isSkipping = false;
    });
  }

  /** Paused, the glass would stay dark, and slowed it would be dark for minutes. */
  async #skipStartUp(): Promise<void> {
    const { exhibit } = this.element;
    await exhibit.engine.tube().light();
    await sleep(0);
    if (!exhibit.isRunning) return;
    const { speed } = this.element;
    exhibit.send({ setSpeed: 1 });
    exhibit.apply(exhibit.engine.advance(START_UP_MS));
    exhibit.send({ setSpeed: speed });
  }
}

export function fiveTubes(): Tube[] {
  return MACHINES.map((machine) => new Tube(machine));
}
