// Keeps one engine running: starts it from the right module, and starts it again after a crash.

import { errorSaying } from '../locales/refusal.ts';
import type { Engine, Preferences, Setup, Update } from '../types.ts';
import { abandon, runtimeFor, type Runtime } from './modules.ts';

export interface RunnerListener {
  update(update: Update): void;
  /** How a new engine should be set, given how it is set at first. */
  preferences(defaults: Preferences): Preferences;
  failed(error: Error): void;
}

/** This many crashes within a minute, and the program is given up. */
const MOST_CRASHES = 3;

export class Runner {
  /** The engine keeps its canvas in here. */
  readonly picture = document.createElement('div');
  engine?: Engine;
  runtime?: Runtime;
  /** A crashed instance keeps its memory for as long as the page lives. */
  hasRestarted = false;
  #crashes: number[] = [];
  /** Starts the present program afresh. */
  #startAgain?: () => Promise<void>;
  /** Loads, restarts and closing happen one after another. */
  #queue: Promise<unknown> = Promise.resolve();
  readonly #listener: RunnerListener;

  constructor(listener: RunnerListener) {
    this.#listener = listener;
  }

  /** On bad input it rejects, and the old program goes on. */
  load(content: Uint8Array, setup: Setup): Promise<void> {
    return this.inTurn(async () => {
      const needed = await runtimeFor(content, setup.request);
      if (this.engine && needed === this.runtime) this.#listener.update(this.engine.load(content, setup));
      else await this.#start(content, setup);
      this.#startAgain = () => this.#start(content, setup);
    });
  }

  close(): Promise<void> {
    return this.inTurn(() => this.#stop());
  }

  inTurn(work: () => void | Promise<void>): Promise<void> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => undefined);
    return done;
  }

  /** Any engine that is running goes on until the new one is known to work. */
  async #start(content: Uint8Array, setup: Setup): Promise<void> {
    const runtime = await runtimeFor(content, setup.request);
    const engine = new runtime.wasm.Engine(content, setup, this.picture, (ms) => this.#frame(engine, ms));
    try {
      await engine.tube().prove();
    } catch (error) {
      discard(engine);
      if (runtime.backend === 'webgl2') throw error;
      abandon(runtime, { webGpuToo: true });
      return this.#start(content, setup);
    }
    this.#stop();
    this.engine = engine;
    this.runtime = runtime;
    this.#listener.update(engine.send({ prefer: this.#listener.preferences(engine.preferences()) }));
  }

  #stop(): void {
    if (this.engine) discard(this.engine);
    this.engine = undefined;
  }

  #frame(engine: Engine, elapsedMs: number): void {
    if (engine !== this.engine) return;
    try {
      const update = engine.frame(elapsedMs);
      if (update.hasLostGraphics) this.#restart({ webGpuToo: true });
      else this.#listener.update(update);
    } catch (error) {
      console.warn('Afterglow is restarting its machine after this error:', error);
      this.#restart({ webGpuToo: false });
    }
  }

  /** A new instance, with the same program from power-up. */
  #restart(options: { webGpuToo: boolean }): void {
    if (this.runtime) abandon(this.runtime, options);
    this.#stop();
    this.hasRestarted = true;
    const now = performance.now();
    this.#crashes = [...this.#crashes.filter((time) => time > now - 60_000), now];
    this.inTurn(async () => {
      if (this.#crashes.length > MOST_CRASHES) throw errorSaying('trouble-crashed');
      // A load that was ahead in the queue may have brought a new engine already.
      if (!this.engine) await this.#startAgain?.();
    }).catch((error: Error) => this.#listener.failed(error));
  }
}

function discard(engine: Engine): void {
  try {
    engine.close();
    engine.free();
  } catch {
    // An engine that has crashed cannot be freed.
  }
}
