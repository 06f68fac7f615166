// MP4 with H.264, which phones and chat programs all play. A browser that cannot encode that gets WebM.

import {
  BufferTarget,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
} from 'mediabunny';
import { errorSaying } from '../locales/refusal.ts';
import type { Encoder, Format } from './encoder.ts';

/** Thin bright lines on black need more than a film of the same size does. */
const BITS_A_SECOND = 3_000_000;

export async function openEncoder({ width, height, rate }: Format): Promise<Encoder> {
  const bitrate = BITS_A_SECOND;
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { width, height, bitrate });
  if (!codec) throw errorSaying('clip-noVideo');
  const format = codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new VideoSampleSource({ codec, bitrate });
  output.addVideoTrack(source, { frameRate: rate });
  await output.start();

  let count = 0;
  return {
    async add(pixels) {
      const moment = { timestamp: count++ / rate, duration: 1 / rate };
      const sample = new VideoSample(pixels, { format: 'RGBX', codedWidth: width, codedHeight: height, ...moment });
      await source.add(sample).finally(() => sample.close());
    },
    async finish() {
      await output.finalize();
      return new Blob([output.target.buffer ?? ''], { type: format.mimeType });
    },
    cancel: () => output.cancel(),
  };
}
