// A figure's hold on its machine: how it works the controls, and how it counts what the text reports.

import { say } from '../../locales/index.ts';
import type { AfterglowExhibit } from '../../shell/element.ts';
import type { Chart, Command, MemoryRow, Point, Preferences, View, Word } from '../../types.ts';
import { machineToGlass } from '../../views/geometry.ts';
import { lengthOfTime, spelled } from '../../views/quantities.ts';

/** At this many refreshes a second and more, the tube shows a steady picture. */
const STEADY_HZ = 25;
/** A rate is counted over at least this much of the machine's time. */
const COUNTING_NS = 250e6;

export class Probe {
  readonly element: AfterglowExhibit;
  #counted = { time: 0, stolen: 0, share: 0 };

  constructor(element: AfterglowExhibit) {
    this.element = element;
  }

  get view(): View {
    const { view } = this.element.exhibit;
    if (!view) throw new Error(say('trouble-notReady'));
    return view;
  }

  get chart(): Chart | undefined {
    return this.element.exhibit.chart;
  }

  get hertz(): number {
    return this.element.state().refresh_hz;
  }

  /** The refresh rate, as a reading reports it. */
  get pace(): { hertz: string; isSteady: number; span: string } {
    const { hertz } = this;
    const span = lengthOfTime(1 / (Math.max(hertz, 1) * this.element.speed));
    return { hertz: spelled(Math.round(hertz)), isSteady: Number(hertz >= STEADY_HZ), span };
  }

  /** The share of its computer's time that the display has lately taken. */
  get stolenShare(): number {
    const { time_ns: time, computer } = this.element.state();
    const stolen = computer?.stolen_ns ?? 0;
    const since = this.#counted;
    if (time - since.time >= COUNTING_NS)
      this.#counted = { time, stolen, share: (stolen - since.stolen) / (time - since.time) };
    return this.#counted.share;
  }

  /** How many words a refresh reads, to two figures, where each steals a cycle of this length. */
  wordsRead(cycleSeconds: number): number {
    const { hertz } = this;
    return hertz > 0 ? Number((this.stolenShare / hertz / cycleSeconds).toPrecision(2)) : 0;
  }

  send(command: Command): void {
    this.element.exhibit.send(command);
  }

  prefer(preferences: Partial<Preferences>): void {
    this.send({ prefer: { ...this.view.preferences, ...preferences } });
  }

  slowBy(decades = 0): void {
    this.element.speed = 10 ** -decades;
  }

  setSwitches(word = 0): void {
    this.send({ work: { switchRegister: word } });
  }

  turnKnob(number: number, position = 0): void {
    this.send({ work: { knob: [number, position] } });
  }

  memory(first: number, count: number): MemoryRow[] {
    return this.element.exhibit.engine.memory(first, count);
  }

  onGlass(x: number, y: number): Point {
    return machineToGlass(this.view.screen, { x, y });
  }

  inMachine({ x, y }: Point): Point {
    const { grids, grid } = this.view.screen;
    const { origin, pitch } = grids[grid === 0 ? 0 : 1];
    return { x: (x - origin.x) / pitch.x, y: (y - origin.y) / pitch.y };
  }

  wordAt(onGlass: Point): Word | undefined {
    return this.element.exhibit.engine.wordAt(onGlass);
  }
}
