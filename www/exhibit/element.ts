// <afterglow-exhibit>: its attributes and methods. docs/element.md is its manual.

import { LitElement, type TemplateResult } from 'lit';
import type * as Api from '../api.d.ts';
import { glassToClient, machineToGlass } from '../engine/geometry.ts';
import { sleep } from '../engine/network.ts';
import type { Found, Refusal, Screen } from '../engine/types.ts';
import { loadedBackend, progressListeners, runtime } from '../engine/wasm.ts';
import { say, words } from '../wording/index.ts';
import { Exhibit } from './exhibit.ts';
import { Hands } from './hands.ts';
import { besideNothing, bytesOf, fromAddress, fromDemo, fromFile, fromLink, type Source } from './sources.ts';
import { loadTypeface, styles } from './styles.ts';
import { view } from './view.ts';
import { meaningOf } from './word-card.ts';

const SOURCE_ATTRIBUTES = ['demo', 'src', 'link', 'machine'];
const ATTRIBUTES = [...SOURCE_ATTRIBUTES, 'paused', 'speed', 'chrome'];
/** `advance` waits for the GPU once this many frames are queued on it. */
const MOST_QUEUED = 16;
const REVIVE_MS = 30_000;

export class AfterglowExhibit extends LitElement implements Api.AfterglowExhibit {
  static override styles = styles;
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...ATTRIBUTES];
  }

  /** The site's and the kiosk's way in. It is no part of the promised interface. */
  readonly exhibit = new Exhibit(this);
  readonly hands = new Hands(this.exhibit);
  progress = 0;
  #ready = Promise.withResolvers<undefined>();
  #isSettled = false;
  /** Counts requests to load. One that is overtaken by a later one is dropped, unless that one is refused. */
  #turn = 0;
  #acceptedTurn = 0;
  #revival?: number;
  #isStale = true;
  #attached?: AbortController;

  constructor() {
    super();
    this.#ready.promise.catch(() => undefined);
  }

  get ready(): Promise<void> {
    return this.#ready.promise;
  }
  get backend(): 'webgpu' | 'webgl2' | undefined {
    return this.exhibit.player.backend ?? loadedBackend();
  }
  get demo(): string | null {
    return this.getAttribute('demo');
  }
  set demo(id: string | null) {
    this.#name('demo', id);
  }
  get src(): string | null {
    return this.getAttribute('src');
  }
  set src(address: string | null) {
    this.#name('src', address);
  }
  get link(): string | null {
    return this.getAttribute('link');
  }
  set link(address: string | null) {
    this.#name('link', address);
  }
  get machine(): string | null {
    return this.getAttribute('machine');
  }
  set machine(id: string | null) {
    this.#name('machine', id);
  }
  get paused(): boolean {
    return this.hasAttribute('paused');
  }
  set paused(isPaused: boolean) {
    this.toggleAttribute('paused', isPaused);
  }
  get speed(): number {
    return this.exhibit.speed;
  }
  set speed(speed: number) {
    this.setAttribute('speed', String(speed));
  }
  get chrome(): 'full' | 'tube' {
    return this.getAttribute('chrome') === 'tube' ? 'tube' : 'full';
  }
  set chrome(chrome: 'full' | 'tube') {
    this.setAttribute('chrome', chrome);
  }

  load(
    file: Parameters<Api.AfterglowExhibit['load']>[0],
    { name = '', machine, options = {} }: Api.LoadOptions = {},
  ): Promise<void> {
    const request = {
      name,
      machine,
      options: Object.entries(options).map(([key, value]): [string, string] => [key, String(value)]),
    };
    return this.open(async () => fromFile(await bytesOf(file), request, besideNothing));
  }

  /** Loads whatever `find` comes up with. If that fails it rejects, and the old program goes on. */
  async open(find: () => Promise<Source>): Promise<void> {
    const turn = ++this.#turn;
    this.#isStale = false;
    try {
      const source = await find();
      if (turn < this.#acceptedTurn) return;
      await this.#accept(source, turn);
      await this.updateComplete;
      if (!this.isConnected) return await this.exhibit.player.close();
      this.exhibit.player.fit();
      if (turn === this.#turn || this.#isSettled) {
        this.#expect();
        this.#settle();
      }
      this.announce('afterglow-ready');
    } catch (error) {
      if (turn !== this.#turn) throw error;
      this.exhibit.fail(error as Refusal);
      this.#settle(error as Refusal);
      throw error;
    }
  }

  /** Starts a stopped exhibit again, with the program that it had, if it ever had one. */
  revive(): void {
    const { source, player } = this.exhibit;
    if (player.isRunning) return;
    if (!source) return this.reload();
    this.#expect();
    this.open(() => Promise.resolve(source)).catch(() => undefined);
  }

  reviveLater(): void {
    clearTimeout(this.#revival);
    if (this.isConnected) this.#revival = window.setTimeout(() => this.revive(), REVIVE_MS);
  }

  /** Loads what the attributes name. */
  reload(): void {
    this.#expect();
    const [demo, src, link, machine] = [this.demo, this.src, this.link, this.machine ?? undefined];
    const shelf = this.exhibit.house.shelf;
    const find = link
      ? () => fromLink(link)
      : src
        ? () => fromAddress(src, machine)
        : () => fromDemo(demo ?? machine ?? '', shelf);
    if (link || src || demo || machine) return void this.open(find).catch(() => undefined);
    // With nothing named, it is ready when it could load something.
    const turn = this.#turn;
    runtime().then(
      () => turn === this.#turn && this.#settle(),
      (error: Error) => void this.open(() => Promise.reject(error)).catch(() => undefined),
    );
  }

  pause(): void {
    this.paused = true;
  }

  resume(): void {
    this.paused = false;
  }

  reset(): void {
    this.exhibit.reset();
  }

  tour(): void {
    this.speed = 1;
    this.resume();
    this.exhibit.startTour();
  }

  async advance(ms: number): Promise<void> {
    if (!(ms >= 0 && ms <= 3_600_000)) throw new RangeError(words.trouble.notTime);
    const { player } = this.exhibit;
    if (!player.isRunning) await this.ready;
    this.exhibit.setPace(this.speed);
    player.engine.advance(ms);
    player.report();
    while (player.isRunning && player.engine.has_glass() && player.engine.frames_behind() > MOST_QUEUED) await sleep(1);
  }

  state(): Api.MachineState {
    return this.exhibit.engine.state() as Api.MachineState;
  }

  permalink(): string {
    return this.exhibit.house.address + this.exhibit.fragment();
  }

  async screenshot(): Promise<Blob> {
    const [width, bytes] = await this.exhibit.player.ask<[number, Uint8ClampedArray<ArrayBuffer>]>((engine) =>
      engine.photograph(),
    );
    const image = new ImageData(bytes, width);
    const film = new OffscreenCanvas(image.width, image.height);
    film.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
    return film.convertToBlob();
  }

  async measure(x: number, y: number): Promise<Api.Measurement> {
    type Triple = [number, number, number];
    const light = await this.exhibit.player.ask<Record<'flash' | 'afterglow', Triple>>((engine) =>
      engine.measure(x, y),
    );
    const [flash, afterglow] = [light.flash, light.afterglow].map(([X, Y, Z]) => ({ X, Y, Z })) as [Api.Xyz, Api.Xyz];
    return { X: flash.X + afterglow.X, Y: flash.Y + afterglow.Y, Z: flash.Z + afterglow.Z, flash, afterglow };
  }

  inspect(x: number, y: number): Api.Inspection | null {
    const at = machineToGlass(this.#screen, { x, y });
    const found = this.exhibit.engine.pick_at(at.x, at.y) as Found | null;
    return found && { address: found[1].address, text: meaningOf(found[1]), line: found[0] };
  }

  toClient(x: number, y: number): { x: number; y: number } {
    this.performUpdate();
    return glassToClient(
      this.#screen,
      this.exhibit.player.canvas.getBoundingClientRect(),
      machineToGlass(this.#screen, { x, y }),
    );
  }

  input(script: string): void {
    this.exhibit.act((engine) => engine.input(script));
    this.exhibit.player.report();
  }

  write(given: Iterable<number>): void {
    const list = Array.from(given);
    const index = list.findIndex((word) => !Number.isInteger(word) || word < 0 || word > 0xffff);
    if (index >= 0) throw new RangeError(say(words.trouble.notWords, { index, value: String(list[index]) }));
    this.exhibit.engine.write(Uint16Array.from(list));
  }

  read(count: number): number[] {
    return [...this.exhibit.engine.read(count)];
  }

  /** Says whether the default should go ahead. */
  announce(event: string, detail: unknown = null): boolean {
    return this.dispatchEvent(new CustomEvent(event, { detail, bubbles: true, composed: true, cancelable: true }));
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'paused') this.exhibit.player.paused = value !== null;
    if (name === 'speed') this.exhibit.setPace(speedOf(value));
    if (SOURCE_ATTRIBUTES.includes(name) && old !== value) this.#loadSoon();
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#adoptEarlyProperties();
    loadTypeface();
    this.#attached = new AbortController();
    const { signal } = this.#attached;
    this.hands.listen(this, signal);
    addEventListener('pagehide', () => this.exhibit.saveDrawing(), { signal });
    progressListeners.add(this.#showProgress);
    if (this.#isStale) this.#loadSoon();
    else if (this.exhibit.source) this.revive();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#attached?.abort();
    progressListeners.delete(this.#showProgress);
    // A page that only moves the element puts it back at once.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.exhibit.saveDrawing();
      this.#isStale ||= !this.#isSettled;
      this.#acceptedTurn = ++this.#turn;
      clearTimeout(this.#revival);
      void this.exhibit.player.close();
    });
  }

  protected override render(): TemplateResult {
    return view(this);
  }

  get #screen(): Screen {
    const { description } = this.exhibit;
    if (!description) throw new Error(words.trouble.notReady);
    return description.screen;
  }

  readonly #showProgress = (share: number): void => {
    this.progress = share;
    this.requestUpdate();
  };

  async #accept(source: Source, turn: number): Promise<void> {
    const before = this.#acceptedTurn;
    this.#acceptedTurn = turn;
    this.hands.letGo();
    try {
      await this.exhibit.load(source);
    } catch (error) {
      if (this.#acceptedTurn === turn) this.#acceptedTurn = before;
      throw error;
    }
  }

  /** A property that was set before the element was defined hides its accessor. */
  #adoptEarlyProperties(): void {
    for (const name of ATTRIBUTES.filter((name) => Object.hasOwn(this, name))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  #name(attribute: string, value: string | null): void {
    if (value === null) this.removeAttribute(attribute);
    else this.setAttribute(attribute, value);
  }

  /** Waits for any other attributes that are being set. */
  #loadSoon(): void {
    this.#isStale = true;
    this.#expect();
    queueMicrotask(() => {
      if (!this.#isStale || !this.isConnected) return;
      this.#isStale = false;
      this.reload();
    });
  }

  #expect(): void {
    if (!this.#isSettled) return;
    [this.#ready, this.#isSettled] = [Promise.withResolvers<undefined>(), false];
    this.#ready.promise.catch(() => undefined);
  }

  #settle(error?: Error): void {
    this.#isSettled = true;
    if (error) this.#ready.reject(error);
    else this.#ready.resolve(undefined);
  }
}

/** A number, or a fraction such as 1/1000. */
function speedOf(text: string | null): number {
  const [top = NaN, bottom = 1] = (text ?? '').replaceAll(',', '').split('/').map(parseFloat);
  return Number.isNaN(top / bottom) ? 1 : Math.min(1, Math.max(1e-5, top / bottom));
}
