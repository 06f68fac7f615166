// <afterglow-exhibit>: its attributes and methods. docs/element.md is its manual.

import { LitElement, type TemplateResult } from 'lit';
import type * as Api from '../api.d.ts';
import { demoNamedIn, findDemo } from '../catalogue.ts';
import { inLanguage, say } from '../locales/index.ts';
import { incomplete } from '../locales/refusal.ts';
import { Speaker } from '../locales/speaker.ts';
import type { Preferences, Screen } from '../types.ts';
import { pngOf } from '../views/download.ts';
import { glassToClient, machineToGlass } from '../views/geometry.ts';
import { askForLegends } from '../views/key-legends.ts';
import { isBrowserTooOld, layout, tooOld, waiting } from '../views/layout.ts';
import type { Send } from '../views/model.ts';
import { loadTypeface, styles } from '../views/styles/index.ts';
import { meaningOf } from '../views/word-card.ts';
import { Exhibit } from './exhibit.ts';
import { shareGamepads } from './gamepads.ts';
import { carryOut, respond } from './intents.ts';
import { listenToKeys } from './keys.ts';
import { Loader } from './loader.ts';
import { loadedBackend, OWN_SITE, progress } from './modules.ts';
import { besideNothing, bytesOf, fromFile } from './sources.ts';

const SOURCE_ATTRIBUTES = ['demo', 'src', 'link', 'machine'];
const ATTRIBUTES = [...SOURCE_ATTRIBUTES, 'site', 'paused', 'speed', 'chrome'];
const USE_EVENT_EVERY_MS = 5000;
const LONGEST_ADVANCE_MS = 3_600_000;

export class AfterglowExhibit extends LitElement implements Api.AfterglowExhibit {
  static override styles = styles;
  /** Gives the content of "Look inside". The workbench is built on this element, so it is named from outside. */
  static workbench?: (element: AfterglowExhibit) => unknown;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...ATTRIBUTES];
  }

  static {
    for (const name of [...SOURCE_ATTRIBUTES, 'site']) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: AfterglowExhibit) {
          return this.getAttribute(name);
        },
        set(this: AfterglowExhibit, value?: string | null) {
          this.#set(name, value);
        },
      });
    }
  }

  declare demo: string | null;
  declare src: string | null;
  declare link: string | null;
  declare machine: string | null;
  declare site: string | null;

  /** The way in for the site's own pages. It is no part of the promised interface. */
  readonly exhibit: Exhibit = new Exhibit({
    changed: () => this.#reflect(),
    happened: (event) => respond(this, event),
    failed: (error) => this.loader.failAndRetry(error),
    settings: () => this.#settings,
  });
  readonly loader: Loader = new Loader(this);
  readonly speaker = new Speaker(this);
  readonly #reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  #isHeldCalm = false;
  #usedAt = -Infinity;
  #attached?: AbortController;

  get ready(): Promise<void> {
    return this.loader.ready;
  }
  get backend(): 'webgpu' | 'webgl2' | undefined {
    return this.exhibit.runner.runtime?.backend ?? loadedBackend();
  }
  get paused(): boolean {
    return this.hasAttribute('paused');
  }
  set paused(isPaused: boolean | undefined) {
    this.toggleAttribute('paused', Boolean(isPaused));
  }
  /** The attribute is a number, or a fraction such as 1/1000. */
  get speed(): number {
    const [top = NaN, bottom = 1] = (this.getAttribute('speed') ?? '').replace(/,/g, '').split('/').map(parseFloat);
    return Number.isNaN(top / bottom) ? 1 : Math.min(1, Math.max(1e-5, top / bottom));
  }
  set speed(speed: number | undefined) {
    this.#set('speed', speed);
  }
  get chrome(): 'full' | 'tube' {
    return this.getAttribute('chrome') === 'tube' ? 'tube' : 'full';
  }
  set chrome(chrome: 'full' | 'tube' | undefined) {
    this.#set('chrome', chrome);
  }

  load(file: Api.Loadable, { name = '', machine, options = {} }: Api.LoadOptions = {}): Promise<void> {
    const pairs = Object.entries(options).map(([key, value]): [string, string] => [key, String(value)]);
    return this.loader.open(async (signal) =>
      fromFile(await bytesOf(file, name), { name, machine, options: pairs }, besideNothing, { signal }),
    );
  }

  pause(): void {
    this.paused = true;
  }

  resume(): void {
    this.paused = false;
  }

  reset(): void {
    this.exhibit.apply(this.exhibit.engine.send('reset'));
  }

  tour(): void {
    this.exhibit.apply(this.exhibit.engine.send('startTour'));
  }

  input(script: string): void {
    this.exhibit.send({ script });
  }

  async advance(ms: number): Promise<void> {
    if (!(ms >= 0 && ms <= LONGEST_ADVANCE_MS)) throw new RangeError(say('trouble-notTime'));
    const { exhibit } = this;
    if (!exhibit.isRunning) await this.#running();
    if (!exhibit.engine.hasCanvas) await exhibit.engine.tube().light();
    exhibit.apply(exhibit.engine.advance(ms));
    await exhibit.runner.engine?.tube().catchUp();
  }

  state(): Api.MachineState {
    return this.exhibit.engine.state();
  }

  permalink(): string {
    return (this.#site ? `${this.#site}index.html` : this.exhibit.venue.address) + this.exhibit.engine.fragment();
  }

  async screenshot(): Promise<Blob> {
    await this.#running();
    return pngOf(await this.exhibit.engine.tube().photograph());
  }

  recording(): string {
    return this.exhibit.engine.recording();
  }

  async video({ seconds, format }: Api.VideoOptions = {}): Promise<Blob> {
    await this.#running();
    return (await import('../take-home/clip.ts').catch(incomplete)).clipOf(this.exhibit, { seconds, format });
  }

  async measure(x: number, y: number): Promise<Api.Measurement> {
    await this.#running();
    const { total, flash, afterglow } = await this.exhibit.engine.tube().measure(x, y);
    return { ...total, flash, afterglow };
  }

  inspect(x: number, y: number): Api.Inspection | null {
    const word = this.exhibit.engine.wordAt(machineToGlass(this.#screen, { x, y }));
    if (!word) return null;
    const text = inLanguage(this.speaker.language, () => meaningOf(word.reading));
    return { address: word.address, text, line: word.line ?? null };
  }

  toClient(x: number, y: number): { x: number; y: number } {
    this.performUpdate();
    return glassToClient(this.#screen, this.renderRoot, machineToGlass(this.#screen, { x, y }));
  }

  write(given: Iterable<number>): void {
    const words = Array.from(given);
    const index = words.findIndex((word) => !Number.isInteger(word) || word < 0 || word > 0xffff);
    if (index >= 0) throw new RangeError(say('trouble-notWords', { index, value: String(words[index]) }));
    this.exhibit.engine.write(Uint16Array.from(words));
  }

  read(count: number): number[] {
    return [...this.exhibit.engine.read(count)];
  }

  /** Says whether the default should go ahead. */
  announce(name: string, detail: object | null = null): boolean {
    return this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable: true }));
  }

  /** Holds flickering pictures steady, whatever the browser's setting. */
  holdCalm(isHeld: boolean): void {
    this.#isHeldCalm = isHeld;
    this.exhibit.send({ setCalm: this.#settings.isCalm });
  }

  readonly send: Send = (request) => {
    if (typeof request === 'object' && 'intent' in request)
      carryOut(this, request).catch((error: Error) => this.exhibit.complain({ error }));
    else this.exhibit.send(request);
  };

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'paused') this.exhibit.send({ pause: this.paused });
    if (name === 'speed') this.exhibit.send({ setSpeed: this.speed });
    if (SOURCE_ATTRIBUTES.includes(name) && old !== value) this.loader.reloadSoon();
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#adoptEarlyProperties();
    // A page that only moves the element puts it back at once.
    if (this.#attached) return;
    this.#attached = new AbortController();
    if (!isBrowserTooOld()) this.#listen(this.#attached.signal);
    this.loader.attach();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    queueMicrotask(() => {
      if (this.isConnected || !this.#attached) return;
      this.#attached.abort();
      this.#attached = undefined;
      this.loader.detach();
    });
  }

  protected override render(): TemplateResult {
    const { shown, trouble, isRunning, panels } = this.exhibit;
    if (isBrowserTooOld()) return tooOld(findDemo(demoNamedIn(this.link ?? this.demo ?? this.machine ?? '')));
    const coming = this.chrome === 'full' ? panels.coming : undefined;
    if (!shown || (trouble && !isRunning)) return waiting(progress.share, trouble, this.send, coming);
    const bench = shown.isInsideOpen ? AfterglowExhibit.workbench?.(this) : undefined;
    const venue = this.#site ? { ...shown.venue, address: `${this.#site}index.html` } : shown.venue;
    return layout({ ...shown, venue, site: this.hostedSite, isBare: this.chrome === 'tube', bench }, this.send);
  }

  /** The folder of a hosted copy of the museum, if one is known. It is no part of the promised interface. */
  get hostedSite(): string | undefined {
    return this.#site ?? OWN_SITE;
  }

  get #site(): string | undefined {
    return this.site ? new URL(this.site.replace(/\/?$/, '/'), document.baseURI).href : undefined;
  }

  get #settings(): Pick<Preferences, 'isPaused' | 'speed' | 'isCalm'> {
    return { isPaused: this.paused, speed: this.speed, isCalm: this.#isHeldCalm || this.#reducedMotion.matches };
  }

  get #screen(): Screen {
    if (!this.exhibit.view) throw new Error(say('trouble-notReady'));
    return this.exhibit.view.screen;
  }

  /** Waits out a first load, or a restart. */
  async #running(): Promise<void> {
    await this.exhibit.runner.inTurn(() => undefined);
    if (!this.exhibit.isRunning) await this.ready;
  }

  #listen(signal: AbortSignal): void {
    loadTypeface();
    void askForLegends().then(() => this.requestUpdate());
    if (this.shadowRoot) listenToKeys(this.shadowRoot, this.exhibit, signal);
    const noteUse = (): void => {
      if (performance.now() < this.#usedAt + USE_EVENT_EVERY_MS) return;
      this.#usedAt = performance.now();
      this.announce('afterglow-use');
    };
    for (const name of ['pointerdown', 'keydown']) this.addEventListener(name, noteUse, { signal, capture: true });
    shareGamepads(this, signal, (pad) => {
      noteUse();
      this.exhibit.send({ pad });
    });
    this.#reducedMotion.addEventListener('change', () => this.holdCalm(this.#isHeldCalm), { signal });
    progress.addEventListener('change', () => this.requestUpdate(), { signal });
  }

  /** The player can pause itself and change its speed, and the attributes follow. */
  #reflect(): void {
    const { isPaused, speed } = (this.exhibit.isRunning && this.exhibit.view?.preferences) || this.#settings;
    if (speed !== this.speed) this.speed = speed;
    if (isPaused !== this.paused) this.paused = isPaused;
    this.requestUpdate();
  }

  /** A property that was set before the element was defined hides its accessor. */
  #adoptEarlyProperties(): void {
    for (const name of Object.keys(this).filter((name) => ATTRIBUTES.includes(name))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  /** A framework sets a property to `undefined` when its prop is taken away. */
  #set(attribute: string, value: string | number | null | undefined): void {
    if (value === null || value === undefined) this.removeAttribute(attribute);
    else this.setAttribute(attribute, String(value));
  }
}
