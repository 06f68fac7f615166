// The order of an element's loads: which one wins, and when `ready` settles.

import type { Refusal } from '../engine/types.ts';
import { runtime } from '../engine/wasm.ts';
import type { AfterglowExhibit } from './element.ts';
import { fromAddress, fromDemo, fromLink, type Source } from './sources.ts';

const REVIVE_MS = 30_000;

const ignore = (): void => undefined;

/** Nobody has to wait for it, so its rejection is no error by itself. */
function expectation(): PromiseWithResolvers<undefined> {
  const expected = Promise.withResolvers<undefined>();
  expected.promise.catch(ignore);
  return expected;
}

export class Loader {
  readonly #element: AfterglowExhibit;
  #ready = expectation();
  #isSettled = false;
  /** Counts requests to load. One that is overtaken by a later one is dropped, unless that one is refused. */
  #turn = 0;
  #acceptedTurn = 0;
  #underWay = 0;
  #revival?: number;
  /** The attributes name something that has not been loaded. */
  #isStale = true;

  constructor(element: AfterglowExhibit) {
    this.#element = element;
  }

  get ready(): Promise<void> {
    return this.#ready.promise;
  }

  /** Loads whatever `find` comes up with. If that fails it rejects, and the old program goes on. */
  async open(find: () => Promise<Source>): Promise<void> {
    const [element, turn] = [this.#element, ++this.#turn];
    this.#isStale = false;
    this.#underWay++;
    try {
      const source = await find();
      if (turn < this.#acceptedTurn) return;
      await this.#accept(source, turn);
      await element.updateComplete;
      if (!element.exhibit.player.isRunning) return;
      if (!element.isConnected) return await element.exhibit.player.close();
      element.exhibit.player.fit();
      if (turn === this.#turn || this.#isSettled) {
        this.#expect();
        this.#settle();
      }
      element.announce('afterglow-ready');
    } catch (error) {
      if (turn !== this.#turn) throw error;
      element.exhibit.fail(error as Refusal);
      this.#settle(error as Refusal);
      throw error;
    } finally {
      this.#underWay--;
    }
  }

  /** Loads an edit, with no event and no message. `accepted` is called before anyone can see it. */
  async edit(find: () => Promise<Source>, accepted: (source: Source) => void): Promise<void> {
    const turn = this.#turn;
    const source = await find();
    // It gives way to any program that has been asked for since, or is still on its way.
    if (turn === this.#turn && this.#underWay === 0 && this.#element.isConnected)
      await this.#element.exhibit.load(source, () => accepted(source));
  }

  /** Loads what the attributes name. */
  reload(): void {
    this.#expect();
    const { demo, src, link, machine, exhibit } = this.#element;
    const find = link
      ? () => fromLink(link)
      : src
        ? () => fromAddress(src, machine ?? undefined)
        : () => fromDemo(demo ?? machine ?? '', exhibit.house.shelf);
    if (link || src || demo || machine) return void this.open(find).catch(ignore);
    // With nothing named, it is ready when it could load something.
    const turn = this.#turn;
    runtime().then(
      () => turn === this.#turn && this.#settle(),
      (error: Error) => void this.open(() => Promise.reject(error)).catch(ignore),
    );
  }

  /** Waits for any other attributes that are being set. */
  reloadSoon(): void {
    this.#isStale = true;
    this.#expect();
    queueMicrotask(() => {
      if (!this.#isStale || !this.#element.isConnected) return;
      this.#isStale = false;
      this.reload();
    });
  }

  /** Starts a stopped exhibit again, with the program that it had, if it ever had one. */
  revive(): void {
    const { source, player } = this.#element.exhibit;
    if (player.isRunning && !player.isClosing) return;
    if (!source) return this.reload();
    this.#expect();
    this.open(() => Promise.resolve(source)).catch(ignore);
  }

  reviveLater(): void {
    clearTimeout(this.#revival);
    if (this.#element.isConnected) this.#revival = window.setTimeout(() => this.revive(), REVIVE_MS);
  }

  /** The element has come into the page. */
  attach(): void {
    if (this.#isStale) this.reloadSoon();
    else if (this.#element.exhibit.source) this.revive();
  }

  /** The element has left the page, and any load under way is dropped. */
  detach(): void {
    const { exhibit } = this.#element;
    exhibit.drawings.save();
    this.#isStale ||= !this.#isSettled;
    this.#acceptedTurn = ++this.#turn;
    clearTimeout(this.#revival);
    void exhibit.player.close();
  }

  async #accept(source: Source, turn: number): Promise<void> {
    const before = this.#acceptedTurn;
    this.#acceptedTurn = turn;
    this.#element.hands.letGo();
    try {
      await this.#element.exhibit.load(source);
    } catch (error) {
      if (this.#acceptedTurn === turn) this.#acceptedTurn = before;
      throw error;
    }
  }

  #expect(): void {
    if (this.#isSettled) [this.#ready, this.#isSettled] = [expectation(), false];
  }

  #settle(error?: Error): void {
    this.#isSettled = true;
    if (error) this.#ready.reject(error);
    else this.#ready.resolve(undefined);
  }
}
