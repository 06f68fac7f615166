// The types of <afterglow-exhibit>. docs/element.md is its manual.

export type MachineId = 'dec338' | 'vt8e' | 'saskatchewan' | 'hp1349' | 'cdc270';

export type Loadable = string | ArrayBuffer | ArrayBufferView | Blob;

export interface LoadOptions {
  /** Its ending says what kind of file it is. */
  name?: string;
  machine?: MachineId | (string & {});
  options?: Record<string, string | number>;
}

export interface MachineState {
  machine: MachineId;
  time_ns: number;
  refresh_hz: number;
  computer: {
    pc: string;
    ac: string;
    mq: string;
    link: 0 | 1;
    instruction_field: number;
    data_field: number;
    interrupts_on: boolean;
    halted: boolean;
    instructions: number;
    stolen_ns: number;
  } | null;
  display: Record<string, number>;
}

export interface Xyz {
  X: number;
  Y: number;
  Z: number;
}

export interface Measurement extends Xyz {
  flash: Xyz;
  afterglow: Xyz;
}

export interface Inspection {
  address: number;
  text: string;
  line: number | null;
}

export interface VideoOptions {
  /** How long the clip is, up to 120. It is 6 unless given. */
  seconds?: number;
  /** A video is MP4, or WebM where the browser cannot make that. */
  format?: 'video' | 'gif';
}

export interface AfterglowExhibit extends HTMLElement {
  /** Settles when the program that the attributes name is running. */
  readonly ready: Promise<void>;
  readonly backend: 'webgpu' | 'webgl2' | undefined;
  demo: string | null;
  src: string | null;
  machine: string | null;
  link: string | null;
  /** The address of a hosted copy of the museum, which Share's links should lead to. */
  site: string | null;
  paused: boolean;
  /** From 1 down to 0.00001. */
  speed: number;
  chrome: 'full' | 'tube';
  load(file: Loadable, options?: LoadOptions): Promise<void>;
  pause(): void;
  resume(): void;
  reset(): void;
  advance(ms: number): Promise<void>;
  state(): MachineState;
  permalink(): string;
  screenshot(): Promise<Blob>;
  /** The visitor's input since power-up, as an input script. */
  recording(): string;
  /** A clip of the last few seconds, at the speed of the dial. */
  video(options?: VideoOptions): Promise<Blob>;
  measure(x: number, y: number): Promise<Measurement>;
  inspect(x: number, y: number): Inspection | null;
  toClient(x: number, y: number): { x: number; y: number };
  input(script: string): void;
  write(words: Iterable<number>): void;
  read(count: number): number[];
  /** Plays the demo's tour, as "Show me" does. */
  tour(): void;
}

export const AfterglowExhibit: { prototype: AfterglowExhibit; new (): AfterglowExhibit };

declare global {
  interface HTMLElementTagNameMap {
    'afterglow-exhibit': AfterglowExhibit;
  }
  interface HTMLElementEventMap {
    'afterglow-ready': CustomEvent<null>;
    'afterglow-error': CustomEvent<{ message: string }>;
    'afterglow-choose': CustomEvent<{ demo: string }>;
    'afterglow-tour-end': CustomEvent<null>;
    'afterglow-use': CustomEvent<null>;
  }
}
