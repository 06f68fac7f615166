// The values that come out of crate/web.

import type { MachineId } from '../api.d.ts';

export type Wasm = typeof import('../generated/pdp8.js');
export type { Engine, Pending } from '../generated/pdp8.js';

export interface Point {
  x: number;
  y: number;
}

export interface Grid {
  origin: Point;
  pitch: Point;
}

export type Phosphor = 'p4' | 'p7' | 'p22' | 'p31';

export interface Screen {
  unit: number;
  face: { width: number; height: number; corner_radius: number };
  phosphor: Phosphor;
  grids: [Grid, Grid];
  grid: 0 | 1;
  pen: { kind: 'none' | 'light' | 'digitizer'; aperture?: number };
}

export interface Description {
  model: { id: MachineId; radix: number; settings: { key: string; values: string[] }[] };
  screen: Screen;
  units: number[];
  settings: [string, string][];
  knobs: [number, number][];
  has_computer: boolean;
}

export interface Status {
  layout: number;
  lamps: number;
  pen: Point | null;
  sees_light: boolean;
  is_scripted: boolean;
  is_resting: boolean;
  printed: string;
  rang: boolean;
}

export interface TubeKnobs {
  brightness: number;
  focus: number;
  phosphor: Phosphor | null;
}

export interface Pick {
  address: number;
  reading: { kind: string; words: { name: string; bits: number; value: number }[][]; figures: [string, number][] };
  marks: [Point, Point][];
}

/** A word, with its source line. */
export type Found = [line: number | null, pick: Pick];

export interface Control {
  number: number;
  label: string;
  key?: string | null;
  position?: number | null;
}

export interface Demo {
  machine: string;
  source: string;
  title: string;
  invitation: string;
  placard: string;
  description: string;
  keeps?: boolean;
  switches: string[];
  options: Record<string, string>;
  buttons: Control[];
  knobs: Control[];
  tour: string;
}

/** A demo that the strip can offer. */
export interface ShelvedDemo extends Partial<Demo> {
  id: string;
  machine: string;
  source: string;
  title: string;
  /** The addresses of its program, and of whichever of a demo's fields it lacks. */
  url: string;
  details?: string;
  /** A museum's own program is already here. */
  content?: Uint8Array;
}

export interface Request {
  name: string;
  machine?: string;
  options: [string, string][];
}

export interface Remarks {
  machine?: string | null;
  options: string[];
}

export interface ProgramFile {
  content: Uint8Array;
  request: Request;
}

export interface Mistake {
  place: { kind: 'file' | 'text' | 'byte'; line?: number; column?: number };
  cause: string;
}

/** Bad input. With `choices`, all that is missing is which of those machines it is for. */
export interface Refusal extends Error {
  mistakes?: Mistake[];
  choices?: MachineId[];
}
