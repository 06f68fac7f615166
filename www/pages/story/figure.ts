// What one figure of the story consists of.

import type { MachineId } from '../../api.d.ts';
import type { Message } from '../../types.ts';
import type { Probe } from './probe.ts';

export type Control =
  | { kind: 'slider'; min: number; max: number; step?: number; first: number }
  | { kind: 'choice'; count: number; first?: number; label?: (index: number) => string }
  /** It shows as on for as long as the machine says so. */
  | { kind: 'toggle'; isOn: (probe: Probe) => boolean };

/** A demo's id, or the name of a file in demos/story. */
export interface Program {
  name: string;
  machine: MachineId;
}

/** What a figure says just now: values for its own reading, or another phrase altogether. */
export type Reading = Message['values'] | string;

interface Common {
  controls: Control[];
}

/** A figure with a running machine in it. `values` has one number for each control. */
export interface MachineFigure extends Common {
  program: Program | ((values: number[]) => Program);
  /** Whether it waits to be asked. */
  flickers?: boolean;
  /** What a pointer on the glass does: work the machine's pen, or the first two sliders. Otherwise it scrolls. */
  pointer?: 'pen' | 'sliders';
  /** Called once the program is running, and after each change of a control. */
  apply(probe: Probe, values: number[]): void;
  read(probe: Probe, values: number[]): Reading;
  draw?(probe: Probe, values: number[]): unknown;
}

/** A diagram with no machine behind it. */
export interface PlainFigure extends Common {
  describe(value: number): Reading;
  illustrate(value: number): unknown;
}

export type Figure = MachineFigure | PlainFigure;

/** The figures of one chapter, by name. */
export type Figures = Record<string, Figure>;

export function slider(min: number, max: number, first: number, step = 1): Control {
  return { kind: 'slider', min, max, step, first };
}

/** Each whole step is ten times slower. */
export function slowing(decades: number): Control {
  return slider(0, decades, 0, 0.1);
}
