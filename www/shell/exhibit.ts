// What lies between the engine and the views: the program's source, the latest view, and the panels that are open.

import demos from 'virtual:catalogue';
import { setupOf } from '../catalogue.ts';
import { say } from '../locales/index.ts';
import type { Chart, Command, Engine, Event, Preferences, Update, View } from '../types.ts';
import type { ExhibitView, Panels, Trouble, Venue } from '../views/model.ts';
import { SITE } from './modules.ts';
import { Runner } from './runner.ts';
import type { Source } from './sources.ts';

/** What an exhibit needs of its element. */
export interface Owner {
  changed(): void;
  happened(event: Event): void;
  failed(error: Error): void;
  /** The preferences that its attributes and the browser decide. */
  settings(): Partial<Preferences>;
}

export class Exhibit {
  venue: Venue = { isKiosk: false, shelf: demos, address: `${SITE}index.html`, sound: true, workbench: true };
  source?: Source;
  view?: View;
  chart?: Chart;
  panels: Panels = { isInsideOpen: false };
  trouble?: Trouble;
  /** They are told of every update, which comes at least once a frame. */
  readonly listeners = new Set<(events: Event[]) => void>();
  readonly runner: Runner;
  readonly #owner: Owner;

  constructor(owner: Owner) {
    this.#owner = owner;
    this.runner = new Runner({
      update: (update) => this.apply(update),
      preferences: (defaults) => ({ ...(this.view?.preferences ?? defaults), ...owner.settings() }),
      failed: (error) => owner.failed(error),
    });
  }

  get isRunning(): boolean {
    return this.runner.engine !== undefined;
  }

  get engine(): Engine {
    if (!this.runner.engine) throw new Error(say('trouble-notReady'));
    return this.runner.engine;
  }

  /** All that the views show, once there is a machine to show. */
  get shown(): ExhibitView | undefined {
    const { view, source, venue, chart, trouble, panels } = this;
    if (!view || !source) return undefined;
    const { demo, demoId, isUnchanged = false, request } = source;
    const program = { demo, demoId, isUnchanged, fileName: request.name ?? '' };
    const notices = [...(source.notices ?? []), ...view.notices];
    return { ...view, ...panels, ...program, notices, venue, chart, trouble, picture: this.runner.picture };
  }

  /** A command that comes while no machine is running has nothing to act on. */
  send(command: Command): void {
    if (this.runner.engine) this.apply(this.runner.engine.send(command));
  }

  apply({ view, chart, events }: Update): void {
    const hasChanged = Boolean(view ?? chart ?? this.chart);
    this.view = view ?? this.view;
    this.chart = chart;
    if (hasChanged) this.#owner.changed();
    for (const event of events) this.#owner.happened(event);
    for (const listener of this.listeners) listener(events);
  }

  show(panels: Partial<Panels>): void {
    this.panels = { ...this.panels, ...panels };
    this.#owner.changed();
  }

  complain(trouble: Trouble | undefined): void {
    this.trouble = trouble;
    this.#owner.changed();
  }

  async load(source: Source): Promise<void> {
    const storesWork = !this.venue.isKiosk && !source.isEdit;
    const demo = source.demo && setupOf(source.demo, source.demoId, source.isUnchanged);
    await this.runner.load(source.content, { request: source.request, demo, storesWork, replay: source.replay });
    this.source = source;
    this.complain(undefined);
  }

  dismissMessages(): void {
    if (this.source) this.source.notices = [];
    this.send('dismissNotices');
    this.complain(undefined);
  }

  /** Puts back everything that a visitor can have changed, bar the program. */
  tidy(): void {
    this.panels = { isInsideOpen: false };
    this.send('tidy');
    this.complain(undefined);
  }
}
