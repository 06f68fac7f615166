// "Draw me": the camera is open for a countdown and one frame, and no longer.

import { errorSaying } from '../../locales/refusal.ts';
import { sleep } from '../../network.ts';

const COUNTDOWN_SECONDS = 3;
const LONGEST_SIDE = 720;

async function openCamera(): Promise<MediaStream> {
  try {
    return await navigator.mediaDevices.getUserMedia({ video: { facingMode: 'user' } });
  } catch (cause) {
    const isRefused = cause instanceof DOMException && ['NotAllowedError', 'SecurityError'].includes(cause.name);
    throw errorSaying(isRefused ? 'compare-cameraRefused' : 'compare-noCamera');
  }
}

/** The middle square, which is what the visitor has been shown. */
function frameOf(video: HTMLVideoElement): ImageData {
  const { videoWidth, videoHeight } = video;
  const crop = Math.min(videoWidth, videoHeight);
  const side = Math.min(crop, LONGEST_SIDE);
  const context = new OffscreenCanvas(side, side).getContext('2d', { willReadFrequently: true });
  if (!context || side === 0) throw errorSaying('compare-noCamera');
  context.drawImage(video, (videoWidth - crop) / 2, (videoHeight - crop) / 2, crop, crop, 0, 0, side, side);
  return context.getImageData(0, 0, side, side);
}

/** Shows the camera in `video` while it counts down. The signal lets the camera go at once. */
export async function takePhotograph(
  video: HTMLVideoElement,
  count: (secondsLeft: number) => void,
  signal: AbortSignal,
): Promise<ImageData> {
  const stream = await openCamera();
  const letGo = (): void => {
    for (const track of stream.getTracks()) track.stop();
    if (video.srcObject === stream) video.srcObject = null;
  };
  signal.addEventListener('abort', letGo);
  try {
    signal.throwIfAborted();
    video.srcObject = stream;
    // A camera that never plays is found out at the end of the countdown, when it has no frame.
    video.play().catch(() => undefined);
    for (let left = COUNTDOWN_SECONDS; left > 0; left--) {
      count(left);
      await sleep(1000);
      signal.throwIfAborted();
    }
    return frameOf(video);
  } finally {
    letGo();
  }
}
