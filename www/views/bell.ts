// The VT8-E's bell: 1.56 kHz for 476 ms. One for the whole page, and silent until someone has touched it.

let audio: AudioContext | undefined;
let ringsUntil = 0;

export function ring(): void {
  if (navigator.userActivation?.hasBeenActive === false) return;
  audio ??= new AudioContext();
  void audio.resume();
  // The real one is a one-shot, which a second ring only prolongs.
  const [start, end] = [Math.max(audio.currentTime, ringsUntil), audio.currentTime + 0.476];
  if (end - start < 0.02) return;
  ringsUntil = end;
  const tone = new OscillatorNode(audio, { type: 'square', frequency: 1560 });
  tone.connect(new GainNode(audio, { gain: 0.025 })).connect(audio.destination);
  tone.start(start);
  tone.stop(end);
}
