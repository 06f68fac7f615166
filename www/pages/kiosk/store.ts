// What a kiosk keeps on its own machine. Storage may be full, blocked or spoiled, and the kiosk goes on regardless.

import { keep, recall } from '../storage.ts';

/** A list of flat records that drops its oldest once it has `most`. */
export class StoredList<Row extends object> {
  readonly #key: string;
  readonly #most: number;
  readonly #example: Row;
  /** The rows that could not be stored, which then last for as long as the page. */
  #unsaved?: Row[];

  /** A stored row counts only if its fields have the types of the example's. */
  constructor(name: string, most: number, example: Row) {
    this.#key = `kiosk:${name}`;
    this.#most = most;
    this.#example = example;
  }

  read(): Row[] {
    const isSound = (row: Record<string, unknown> | null): boolean =>
      Object.entries(this.#example).every(([field, value]) => typeof row?.[field] === typeof value);
    try {
      return this.#unsaved ?? (JSON.parse(recall(this.#key) ?? '[]') as []).filter(isSound);
    } catch {
      return [];
    }
  }

  write(rows: Row[]): void {
    const kept = rows.slice(-this.#most);
    this.#unsaved = keep(this.#key, JSON.stringify(kept)) ? undefined : kept;
  }
}
