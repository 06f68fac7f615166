// What a picture is made from, and what becomes of it.

import type { Conversion, Point, Refusal } from '../types.ts';

export interface PictureFile {
  content: Uint8Array;
  name: string;
}

/** A scribble's points are whole numbers, with y up. */
export type Original = PictureFile | { word: string } | { scribble: Point[][] } | { pixels: ImageData };

export interface Converted {
  /** One for each machine that was asked for. */
  conversions: Conversion[];
  isPhotograph: boolean;
  /** The fragment that opens it side by side. A photograph has none, and nor has a large drawing. */
  fragment?: string;
}

/** Carries a refusal to the page, which has the phrases for it. */
export class Refused extends Error {
  readonly refusal: Refusal;

  constructor(refusal: Refusal) {
    super(refusal.kind);
    this.refusal = refusal;
  }
}
