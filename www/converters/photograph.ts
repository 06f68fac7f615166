// The browser decodes a photograph, and turns it the way that its camera says.

import type { ConvertersModule, Message } from '../types.ts';
import { Refused, type PictureFile } from './original.ts';

/** Twice what the converters keep. They average the rest away, which not every browser's canvas does. */
const LONGEST_SIDE = 2400;

/** Where the browser cannot tell, an animation passes for a still. */
async function isAnimated(data: Uint8Array, type: string): Promise<boolean> {
  if (type === 'image/jpeg' || !('ImageDecoder' in globalThis)) return false;
  // eslint-disable-next-line compat/compat -- It has just been asked for.
  const decoder = new globalThis.ImageDecoder({ data, type });
  try {
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    return (decoder.tracks.selectedTrack?.frameCount ?? 1) > 1;
  } catch {
    return false;
  } finally {
    decoder.close();
  }
}

function pixelsOf(image: ImageBitmap): ImageData | undefined {
  const scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height));
  const width = Math.max(1, Math.round(image.width * scale));
  const height = Math.max(1, Math.round(image.height * scale));
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (context) context.imageSmoothingQuality = 'medium';
  context?.drawImage(image, 0, 0, width, height);
  image.close();
  return context?.getImageData(0, 0, width, height);
}

export async function decode(
  module: ConvertersModule,
  { content, name }: PictureFile,
): Promise<{ pixels: ImageData; skipped: Message[] }> {
  const type = module.checkPhotograph(content, name);
  const file = new Blob([content as Uint8Array<ArrayBuffer>], { type });
  const pixels = await createImageBitmap(file).then(pixelsOf, () => undefined);
  if (!pixels) {
    const message = { code: 'picture-undecodable', values: {} };
    const mistakes = [{ place: { kind: 'file' as const }, cause: '', message }];
    throw new Refused({ kind: 'input', file: name, mistakes, choices: [] });
  }
  return { pixels, skipped: (await isAnimated(content, type)) ? [{ code: 'picture-later-frames', values: {} }] : [] };
}
