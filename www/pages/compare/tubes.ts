// The five running tubes, which are loaded, slowed and paused together.

import type { MachineId } from '../../api.d.ts';
import { fileOf } from '../../converters/index.ts';
import { AfterglowExhibit } from '../../shell/element.ts';
import { runtime } from '../../shell/modules.ts';
import type { Conversion } from '../../types.ts';
import { MACHINES } from '../../views/cabinets/index.ts';

/** By this time after power-up every machine has drawn its whole picture. */
const START_UP_MS = 400;

export class Tube {
  readonly machine: MachineId;
  readonly element = Object.assign(new AfterglowExhibit(), { chrome: 'tube' as const, inert: true });
  conversion?: Conversion;
  /** The link to its program. */
  fragment?: string;

  constructor(machine: MachineId) {
    this.machine = machine;
    const { exhibit } = this.element;
    // As in a kiosk, it stores nothing.
    exhibit.venue = { ...exhibit.venue, isKiosk: true, sound: false };
    // Its module is fetched while the picture is converted. A failure is met again when it is loaded.
    runtime(machine).catch(() => undefined);
  }

  async show(conversion: Conversion, mayBeLinked: boolean, signal: AbortSignal): Promise<void> {
    const { element } = this;
    await element.loader.open(() => fileOf(conversion, { machine: this.machine }));
    if (signal.aborted || !element.exhibit.isRunning) return;
    this.conversion = conversion;
    this.fragment = mayBeLinked ? element.exhibit.engine.fragment() : undefined;
    if (element.paused || element.speed < 1) await this.#skipStartUp();
  }

  /** Paused, the glass would stay dark, and slowed it would be dark for minutes. */
  async #skipStartUp(): Promise<void> {
    const { exhibit } = this.element;
    await exhibit.engine.tube().light();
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
