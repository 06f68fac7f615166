// The order of an element's loads: which one wins, and when `ready` settles.

import type { LitElement } from 'lit';
import type * as Api from '../api.d.ts';
import { Expectation, ignore } from './expectation.ts';
import type { Speaker } from '../locales/speaker.ts';
import type { ShelvedDemo } from '../views/model.ts';
import type { Exhibit } from './exhibit.ts';
import { runtime } from './modules.ts';
import { fromAddress, fromDemo, fromLink, type Source } from './sources.ts';

const REVIVE_MS = 30_000;

/** The signal is aborted by the next load, which stops a picture's conversion. */
type Find = (signal: AbortSignal) => Source | Promise<Source>;

/** The element as its own parts see it. To import its class would make a circle. */
export interface Host extends LitElement, Omit<Api.AfterglowExhibit, keyof HTMLElement> {
  exhibit: Exhibit;
  loader: Loader;
  speaker: Speaker;
  announce(name: string, detail?: object): boolean;
}

export class Loader {
  readonly #element: Host;
  #ready = new Expectation();
  /** Counts requests to load. One that is overtaken by a later one is dropped, unless that one is refused. */
  #turn = 0;
  #acceptedTurn = 0;
  #underWay = 0;
  #finding?: AbortController;
  #revival?: number;
  /** The attributes name something that has not been loaded. */
  #isStale = true;

  constructor(element: Host) {
    this.#element = element;
  }

  get ready(): Promise<void> {
    return this.#ready.promise;
  }

  /** Loads whatever `find` comes up with. If that fails it rejects, and the old program goes on. */
  async open(find: Find): Promise<void> {
    const element = this.#element;
    const turn = ++this.#turn;
    this.#isStale = false;
    this.#underWay++;
    this.#finding?.abort();
    const { signal } = (this.#finding = new AbortController());
    try {
      const source = await find(signal);
      if (turn < this.#acceptedTurn) return;
      await this.#accept(source, turn);
      await element.speaker.settled;
      await element.updateComplete;
      if (!element.isConnected) return await element.exhibit.runner.close();
      if (turn === this.#turn || this.#ready.isSettled) this.#expect().settle();
      element.announce('afterglow-ready');
    } catch (error) {
      if (error === signal.reason) return;
      if (turn === this.#turn && error instanceof Error) this.fail(error);
      throw error;
    } finally {
      this.#underWay--;
    }
  }

  /** Loads an edit, with no event and no message. It gives way to any program that is on its way. */
  async edit(find: () => Promise<Source>): Promise<void> {
    const turn = this.#turn;
    const source = await find();
    const isAlone = turn === this.#turn && this.#underWay === 0;
    if (isAlone && this.#element.isConnected) await this.#element.exhibit.load(source);
  }

  /** Loads what the attributes name. */
  reload(): void {
    this.#expect();
    const { demo, src, link, machine, exhibit } = this.#element;
    const named = demo || machine;
    const preview = (coming: ShelvedDemo): void => exhibit.show({ coming });
    if (link) return this.openQuietly(() => fromLink(link, preview));
    if (src) return this.openQuietly((signal) => fromAddress(src, machine ?? undefined, signal));
    if (named) return this.openQuietly(() => fromDemo(named, exhibit.venue.shelf, preview));
    // With nothing named, it is ready when it could load something.
    const turn = this.#turn;
    runtime().then(
      () => turn === this.#turn && this.#ready.settle(),
      (error: Error) => this.fail(error),
    );
  }

  /** The exhibit itself tells of any failure. */
  openQuietly(find: Find): void {
    this.open(find).catch(ignore);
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

  /** Starts an exhibit again, with the program that it had, if it ever had one. */
  revive(): void {
    const { source } = this.#element.exhibit;
    this.#expect();
    if (source) this.openQuietly(() => source);
    else this.reload();
  }

  fail(error: Error): void {
    this.#element.exhibit.complain({ error });
    this.#element.announce('afterglow-error', { message: error.message });
    this.#ready.settle(error);
  }

  failAndRetry(error: Error): void {
    this.fail(error);
    clearTimeout(this.#revival);
    if (!this.#element.isConnected) return;
    this.#revival = window.setTimeout(() => this.#element.exhibit.isRunning || this.revive(), REVIVE_MS);
  }

  /** The element has come into the page. */
  attach(): void {
    if (this.#isStale) this.reloadSoon();
    else if (this.#element.exhibit.source) this.revive();
  }

  /** The element has left the page, and any load under way is dropped. */
  detach(): void {
    this.#isStale ||= !this.#ready.isSettled;
    this.#acceptedTurn = ++this.#turn;
    this.#finding?.abort();
    clearTimeout(this.#revival);
    void this.#element.exhibit.runner.close();
  }

  async #accept(source: Source, turn: number): Promise<void> {
    const before = this.#acceptedTurn;
    this.#acceptedTurn = turn;
    try {
      await this.#element.exhibit.load(source);
    } catch (error) {
      if (this.#acceptedTurn === turn) this.#acceptedTurn = before;
      throw error;
    }
  }

  #expect(): Expectation {
    if (this.#ready.isSettled) this.#ready = new Expectation();
    return this.#ready;
  }
}
