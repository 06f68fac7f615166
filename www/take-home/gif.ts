// A GIF in which each frame holds only the pixels that have changed, with a palette of its own.

import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import type { Encoder, Format } from './encoder.ts';

/** A pixel that is this near to what the GIF already shows is left alone, which keeps the file small. */
const UNCHANGED = 3;
const COLOURS = 255;
/** A GIF's way of saying that a frame stays under the next. */
const KEEP = 1;

function differs(pixels: Uint8Array, shown: Uint8Array, index: number): boolean {
  for (let at = 4 * index; at < 4 * index + 4; at++) {
    if (Math.abs((pixels[at] ?? 0) - (shown[at] ?? 0)) > UNCHANGED) return true;
  }
  return false;
}

export function openEncoder({ width, height, rate }: Format): Encoder {
  const gif = GIFEncoder();
  // It starts transparent, and so differs from any picture.
  const shown = new Uint8Array(4 * width * height);
  const shownWhole = new Uint32Array(shown.buffer);
  return {
    add(pixels) {
      const whole = new Uint32Array(pixels.buffer);
      const changed: number[] = [];
      for (let index = 0; index < whole.length; index++) {
        if (whole[index] !== shownWhole[index] && differs(pixels, shown, index)) changed.push(index);
      }
      const colours = new Uint8Array(Uint32Array.from(changed, (index) => whole[index] ?? 0).buffer);
      const palette = changed.length > 0 ? quantize(colours, COLOURS) : [];
      const chosen = applyPalette(colours, palette);

      const transparentIndex = palette.length;
      const indices = new Uint8Array(whole.length).fill(transparentIndex);
      for (const [turn, index] of changed.entries()) {
        indices[index] = chosen[turn] ?? 0;
        shownWhole[index] = whole[index] ?? 0;
      }
      const look = { palette: [...palette, [0, 0, 0]], transparent: true, transparentIndex, dispose: KEEP };
      gif.writeFrame(indices, width, height, { ...look, delay: 1000 / rate });
    },
    finish() {
      gif.finish();
      return new Blob([gif.bytes()], { type: 'image/gif' });
    },
  };
}
