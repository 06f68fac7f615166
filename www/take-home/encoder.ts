export interface Format {
  width: number;
  height: number;
  /** Pictures a second. */
  rate: number;
}

/** Turns pictures, as rows of RGBA bytes, into a file. */
export interface Encoder {
  add(pixels: Uint8Array): void | Promise<void>;
  finish(): Blob | Promise<Blob>;
  cancel?(): Promise<void>;
}
