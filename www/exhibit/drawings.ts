// A drafting list is kept between visits, but not a computer's whole core, and never in a kiosk.

import { words } from '../wording/index.ts';
import type { Exhibit } from './exhibit.ts';
import type { Source } from './sources.ts';
import { keep, recall } from './storage.ts';

export class Drawings {
  readonly #exhibit: Exhibit;
  #saved?: string;
  /** While a load is under way, the engine and the exhibit's source may speak of different programs. */
  #loads = 0;

  constructor(exhibit: Exhibit) {
    this.#exhibit = exhibit;
  }

  save(): void {
    const { isTouched, player, source } = this.#exhibit;
    const key = isTouched && player.isRunning && this.#loads === 0 ? this.#key(source) : undefined;
    const drawing = key && player.engine.keepsake();
    if (!key || drawing === this.#saved) return;
    this.#saved = drawing;
    if (!keep(key, drawing)) this.#exhibit.change({ notice: words.exhibit.notSaved });
  }

  /** Saves now, and not again until `load` is over. */
  async around(load: () => Promise<void>): Promise<void> {
    this.save();
    this.#loads++;
    try {
      await load();
    } finally {
      this.#loads--;
    }
  }

  /** Says whether there was one. A drawing that will not load stays in storage, and the demo opens without it. */
  restore(source: Source): boolean {
    const [key, { engine }] = [this.#key(source), this.#exhibit];
    const drawing = key === undefined ? undefined : recall(key);
    const isRestored = drawing !== undefined && engine.restore(drawing, source.request);
    this.#saved = key && engine.keepsake();
    return isRestored;
  }

  forget(): void {
    const key = this.#key(this.#exhibit.source);
    if (key) keep(key, undefined);
  }

  #key(source?: Source): string | undefined {
    const { description, house } = this.#exhibit;
    const isKept = source?.demo?.keeps && source.isUnchanged && description?.has_computer === false && !house.isKiosk;
    return isKept ? `drawing:${source.demoId}` : undefined;
  }
}
