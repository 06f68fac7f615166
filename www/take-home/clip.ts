// A clip of an exhibit, drawn frame by frame so that it is smooth however slow the GPU is.

import type { VideoOptions } from '../api.d.ts';
import { say } from '../locales/index.ts';
import { incomplete } from '../locales/refusal.ts';
import type { Exhibit } from '../shell/exhibit.ts';
import { sleep } from '../network.ts';
import type { Clip } from '../types.ts';
import type { Encoder, Format } from './encoder.ts';
import '../views/share-phrases.ts';

/** Enough for the smallest lettering. */
const WIDTH = 720;
const USUAL_SECONDS = 6;
const MOST_SECONDS = 120;
/** The page has a turn after this much work. */
const SLICE_MS = 12;

export interface ClipOptions extends VideoOptions {
  /** It shows all that the visitor has done, and not the last few seconds. */
  isReplay?: boolean;
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
}

async function openEncoder(kind: string, format: Format): Promise<Encoder> {
  const loading = kind === 'gif' ? import('./gif.ts') : import('./video.ts');
  return (await loading.catch(incomplete)).openEncoder(format);
}

async function encode(clip: Clip, encoder: Encoder, { signal, onProgress }: ClipOptions): Promise<Blob> {
  let restedAt = performance.now();
  for (let share = clip.progress(); share !== undefined; share = clip.progress()) {
    signal?.throwIfAborted();
    const pixels = clip.work();
    if (pixels) {
      await encoder.add(pixels);
      onProgress?.(share);
    }
    if (clip.isDeveloping || performance.now() > restedAt + SLICE_MS) {
      await sleep(1);
      restedAt = performance.now();
    }
  }
  return encoder.finish();
}

export async function clipOf(exhibit: Exhibit, options: ClipOptions): Promise<Blob> {
  const { seconds = USUAL_SECONDS, format = 'video', isReplay } = options;
  if (!(seconds > 0 && seconds <= MOST_SECONDS)) throw new RangeError(say('clip-notSeconds', { most: MOST_SECONDS }));
  if (format !== 'video' && format !== 'gif') throw new RangeError(say('clip-notFormat'));
  const face = exhibit.view?.screen.face ?? { width: 1, height: 1 };
  // Video codecs want even sides.
  const height = 2 * Math.round((WIDTH * face.height) / face.width / 2);

  await exhibit.engine.tube().light();
  const clip = exhibit.engine.clip(isReplay ? undefined : seconds, WIDTH, height);
  let encoder: Encoder | undefined;
  try {
    encoder = await openEncoder(format, { width: WIDTH, height, rate: clip.rate });
    return await encode(clip, encoder, options);
  } catch (error) {
    await encoder?.cancel?.();
    throw error;
  } finally {
    clip.free();
  }
}
