// What a view is given, and what it can send. A view never sees the element or the engine.

import type { TemplateResult } from 'lit';
import type { Chart, Command, Demo, View } from '../types.ts';

/** A demo that the strip can offer. */
export interface ShelvedDemo extends Demo {
  id: string;
  /** The addresses of its program, of whichever of a demo's fields it lacks, and of a picture of it. */
  url: string;
  details?: string;
  still?: string;
  /** A much smaller file of that picture, for while its machine loads. */
  glimpse?: string;
  /** A museum's own program is already here. */
  content?: Uint8Array;
}

/** Where an exhibit stands. A kiosk changes all of this. */
export interface Venue {
  isKiosk: boolean;
  shelf: ShelvedDemo[];
  /** The page that shared links lead to. */
  address: string;
  sound: boolean;
  workbench: boolean;
}

export type FileToSave = 'video' | 'gif' | 'svg' | 'wav' | 'tour';

/** Share, while it is open. */
export interface Sharing {
  /** The fragments of its links, as they were when it was opened. There is no replay of a visitor who has done nothing. */
  fragment: string;
  replay?: string;
  /** Whether the visitor has chosen the replay. */
  isReplay?: boolean;
  /** The file that is being made, or why the last one was not. */
  job?: { progress: number };
  error?: Error;
}

/** The parts of the exhibit that open and close, and of which the machine knows nothing. */
export interface Panels {
  isInsideOpen: boolean;
  /** Whether the visitor opened the x-ray, rather than a script, so that it should take the focus. */
  isXRayAskedFor?: boolean;
  /** Whether the x-ray writes its numbers as the machine's manual does. */
  showsCodes?: boolean;
  /** Whether a picture that is opened has its filled shapes hatched. */
  shadesPictures?: boolean;
  sharing?: Sharing;
  /** The demo that is on its way, with as many of its fields as have come. */
  coming?: ShelvedDemo;
  /** On a keyboard that is drawn on the screen: the modifier that holds for the next key. */
  modifier?: 'shift' | 'control' | 'lock';
}

export interface Trouble {
  error: Error;
  /** The files that were being opened, in case all that they lack is a machine. */
  files?: File[];
}

export interface ExhibitView extends View, Panels {
  venue: Venue;
  demo?: Demo;
  demoId?: string;
  /** The program is that demo exactly. */
  isUnchanged: boolean;
  fileName: string;
  /** It holds the tube's canvas. */
  picture: HTMLElement;
  chart?: Chart;
  trouble?: Trouble;
  /** The folder of a hosted copy of the museum, if one is known. */
  site?: string;
  /** Only the glass is shown. */
  isBare?: boolean;
  /** What "Look inside" holds. */
  bench?: unknown;
}

/** Something that the element does, and not the machine. */
export type Intent =
  | { intent: 'show'; panels: Partial<Panels> }
  | { intent: 'choose'; demo: string }
  | { intent: 'open'; files: File[]; machine?: string }
  | { intent: 'remedy'; option: [key: string, value: string] }
  | { intent: 'save'; what: FileToSave }
  | { intent: 'share' | 'dismiss' | 'retry' | 'fullScreen' | 'savePicture' };

export type Send = (request: Command | Intent) => void;

export type Part = (view: ExhibitView, send: Send) => TemplateResult;
