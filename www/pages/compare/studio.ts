// The picture that is on the five tubes, and the making of the next one. The newest request always wins.

import readyMade from 'virtual:first-picture';
import { convert, fetchAhead, listing } from '../../converters/index.ts';
import type { Linked } from '../../converters/links.ts';
import type { Converted, Original } from '../../converters/original.ts';
import type { Answer } from '../../converters/tasks.ts';
import { say, tell } from '../../locales/index.ts';
import { InputError, LONGEST_CAUSE, wordsOf } from '../../locales/refusal.ts';
import { bytesOf } from '../../shell/sources.ts';
import { MACHINES } from '../../views/cabinets/index.ts';
import { takePhotograph } from './camera.ts';
import lighthouse from './lighthouse.svg?raw';
import { BARE_FRAGMENT } from './sharing.ts';
import { fiveTubes } from './tubes.ts';

const FIRST_PICTURE: Original = { content: new TextEncoder().encode(lighthouse), name: 'lighthouse.svg' };

export interface StudioListener {
  changed(): void;
  /** A picture is on its way to the tubes. */
  accepted(original: Original, fragment: string): void;
}

/** An error as one sentence. The phrases that the command also prints have neither a capital nor a full stop. */
function complaintOf(error: Error): string {
  const [mistake] = error instanceof InputError ? error.mistakes : [];
  const cause = mistake ? tell(mistake.message).slice(0, LONGEST_CAUSE) : wordsOf(error);
  const file = error instanceof InputError ? error.file : '';
  const text = file ? `${file}: ${cause}` : cause.replace(/^./, (first) => first.toUpperCase());
  return text.replace(/\.?$/, '.');
}

async function forAllFive(picture: Linked | string, signal: AbortSignal): Promise<Answer> {
  const isFirst = typeof picture === 'object' && picture.original === FIRST_PICTURE && !picture.shade;
  const conversions = MACHINES.flatMap((machine) => readyMade[machine] ?? []);
  if (!isFirst || conversions.length < MACHINES.length) return convert({ picture, machines: MACHINES }, signal);
  return { conversions, isPhotograph: false, fragment: BARE_FRAGMENT };
}

export class Studio {
  readonly tubes = fiveTubes();
  readonly video = Object.assign(document.createElement('video'), { muted: true, playsInline: true });
  shown?: Converted;
  shade = false;
  activity?: 'drawing' | 'camera';
  /** While the camera is open. */
  secondsLeft?: number;
  #error?: Error;
  #original = FIRST_PICTURE;
  /** The picture that is being converted. */
  #coming?: Original;
  #request = new AbortController();
  #loading = new AbortController();
  readonly #listener: StudioListener;

  constructor(listener: StudioListener) {
    this.#listener = listener;
  }

  get trouble(): string {
    return this.#error ? complaintOf(this.#error) : '';
  }

  /** What there is to say about the picture, or about the work on the next one. */
  get status(): string {
    if (this.activity === 'camera') return say('compare-cameraPrivate');
    if (this.activity) return say(this.shown ? 'compare-drawing' : 'exhibit-loading');
    const skipped = listing('conversion-skipped', this.shown?.conversions[0]?.skipped_messages ?? []);
    const privacy = this.shown?.isPhotograph ? say('compare-photographPrivate') : '';
    return [skipped && tell(skipped), privacy].filter(Boolean).join(' ');
  }

  draw(original = FIRST_PICTURE): void {
    void this.#attempt('drawing', (signal) => this.#show({ original, shade: this.shade }, signal));
  }

  setShade(shade: boolean): void {
    this.shade = shade;
    this.draw(this.#coming ?? this.#original);
  }

  openFile(file: File): void {
    void this.#attempt('drawing', async (signal) => {
      const original = { content: await bytesOf(file, file.name), name: file.name };
      signal.throwIfAborted();
      await this.#show({ original, shade: this.shade }, signal);
    });
  }

  /** A link that cannot be opened still leaves something on the tubes. */
  openLink(path: string): void {
    void this.#attempt('drawing', async (signal) => {
      try {
        await this.#show(path, signal);
      } catch (error) {
        if (!this.shown && !signal.aborted) await this.#show({ original: FIRST_PICTURE, shade: false }, signal);
        throw error;
      }
    });
  }

  useCamera(): void {
    const count = (secondsLeft: number): void => {
      this.secondsLeft = secondsLeft;
      this.#listener.changed();
    };
    void this.#attempt('camera', async (signal) => {
      this.draw({ pixels: await takePhotograph(this.video, count, signal) });
    });
  }

  /** Gives up whatever is under way, and lets the camera go. */
  stop(): void {
    this.#request.abort();
    this.#coming = undefined;
    this.activity = undefined;
    this.secondsLeft = undefined;
    this.#listener.changed();
  }

  async #attempt(activity: 'drawing' | 'camera', work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    this.stop();
    this.#request = new AbortController();
    const { signal } = this.#request;
    this.activity = activity;
    this.#error = undefined;
    try {
      await work(signal);
    } catch (error) {
      if (!signal.aborted && error instanceof Error) this.#error = error;
    }
    if (!signal.aborted) this.stop();
  }

  async #show(picture: Linked | string, signal: AbortSignal): Promise<void> {
    this.#coming = typeof picture === 'string' ? undefined : picture.original;
    const { linked, ...converted } = await forAllFive(picture, signal);
    const { original, shade } = linked ?? (picture as Linked);
    this.#original = original;
    this.shade = shade;
    this.shown = converted;
    this.#listener.accepted(original, converted.fragment ?? BARE_FRAGMENT);
    // From here on only another picture stops it, so that the five never show different ones.
    this.#loading.abort();
    this.#loading = new AbortController();
    const loading = this.#loading.signal;
    const loads = this.tubes.map(async (tube, index) => {
      const conversion = converted.conversions[index];
      if (conversion) await tube.show(conversion, converted.isPhotograph, loading);
      this.#listener.changed();
    });
    await Promise.all(loads);
    fetchAhead();
  }
}
