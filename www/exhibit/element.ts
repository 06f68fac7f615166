// <afterglow-exhibit>: its attributes and methods. docs/element.md is its manual.

import { LitElement, render, type TemplateResult } from 'lit';
import type * as Api from '../api.d.ts';
import { glassToClient, machineToGlass } from '../engine/geometry.ts';
import { sleep } from '../engine/network.ts';
import type { Found, Screen } from '../engine/types.ts';
import { loadedBackend, progressListeners } from '../engine/wasm.ts';
import { say, words } from '../wording/index.ts';
import { Exhibit, REDUCED_MOTION } from './exhibit.ts';
import { Hands } from './hands.ts';
import { Loader } from './loader.ts';
import { overlay } from './overlay.ts';
import { besideNothing, bytesOf, fromFile } from './sources.ts';
import { loadTypeface, styles } from './styles.ts';
import { view } from './view.ts';
import { meaningOf } from './word-card.ts';

const SOURCE_ATTRIBUTES = ['demo', 'src', 'link', 'machine'];
const ATTRIBUTES = [...SOURCE_ATTRIBUTES, 'paused', 'speed', 'chrome'];
/** `advance` waits for the GPU once this many frames are queued on it. */
const MOST_QUEUED = 16;

export class AfterglowExhibit extends LitElement implements Api.AfterglowExhibit {
  static override styles = styles;
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...ATTRIBUTES];
  }

  /** The site's and the kiosk's way in. It is no part of the promised interface. */
  readonly exhibit = new Exhibit(this);
  readonly hands = new Hands(this.exhibit);
  readonly loader = new Loader(this);
  progress = 0;
  #attached?: AbortController;

  get ready(): Promise<void> {
    return this.loader.ready;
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
    return this.loader.open(async () => fromFile(await bytesOf(file), request, besideNothing));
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
    if (player.engine.advance(ms)) this.pause();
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

  drawOverlay(): void {
    const [layer, { description }] = [this.shadowRoot?.querySelector<HTMLElement>('.overlay'), this.exhibit];
    if (layer && description) render(overlay(this, description), layer);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'paused') this.exhibit.player.paused = value !== null;
    if (name === 'speed') this.exhibit.setPace(speedOf(value));
    if (SOURCE_ATTRIBUTES.includes(name) && old !== value) this.loader.reloadSoon();
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#adoptEarlyProperties();
    loadTypeface();
    this.#attached = new AbortController();
    const { signal } = this.#attached;
    this.hands.listen(this, signal);
    addEventListener('pagehide', () => this.exhibit.drawings.save(), { signal });
    REDUCED_MOTION.addEventListener('change', () => this.exhibit.setPace(this.speed), { signal });
    progressListeners.add(this.#showProgress);
    this.loader.attach();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#attached?.abort();
    progressListeners.delete(this.#showProgress);
    // A page that only moves the element puts it back at once.
    queueMicrotask(() => this.isConnected || this.loader.detach());
  }

  protected override render(): TemplateResult {
    return view(this);
  }

  protected override updated(): void {
    this.drawOverlay();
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
}

/** A number, or a fraction such as 1/1000. */
function speedOf(text: string | null): number {
  const [top = NaN, bottom = 1] = (text ?? '').replaceAll(',', '').split('/').map(parseFloat);
  return Number.isNaN(top / bottom) ? 1 : Math.min(1, Math.max(1e-5, top / bottom));
}
