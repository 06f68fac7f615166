// One exhibit's state, and everything that a visitor can do to it. The views only read this and call it.

import demos from 'virtual:catalogue';
import { Player } from '../engine/player.ts';
import type { Description, Engine, Found, Point, Refusal, ShelvedDemo, Status, TubeKnobs } from '../engine/types.ts';
import { SITE } from '../engine/wasm.ts';
import { words } from '../wording/index.ts';
import { ring } from './bell.ts';
import { Drawings } from './drawings.ts';
import type { Source } from './sources.ts';

export type Tool = 'pen' | 'word' | 'meter' | 'tube';
export type Dialog = 'about' | 'share';

/** What a kiosk changes. */
export interface House {
  isKiosk: boolean;
  shelf: ShelvedDemo[];
  address: string;
  sound: boolean;
  workbench: boolean;
}

export interface ExhibitHost {
  requestUpdate(): void;
  drawOverlay(): void;
  announce(event: string, detail?: unknown): boolean;
  pause(): void;
  readonly loader: { reviveLater(): void };
}

/** At this speed and below, the word card follows the beam. */
const FOLLOWING_SPEED = 0.004;
const AFTER_TOUR_MS = 2500;
export const REDUCED_MOTION = matchMedia('(prefers-reduced-motion: reduce)');
const PAPER_LENGTH = 4000;
const PLAIN_TUBE: TubeKnobs = { brightness: 0.5, focus: 1, phosphor: null };

export class Exhibit {
  house: House = { isKiosk: false, shelf: demos, address: `${SITE}index.html`, sound: true, workbench: true };
  source?: Source;
  error?: Refusal;
  notice?: string;
  /** How to go on when an error asks which machine a file is for. */
  question?: { file: string; answer(machine: string): void };
  /** A picture that has been dropped, for the workbench to convert. */
  picture?: { content: Uint8Array; name: string };
  tool: Tool = 'pen';
  dialog?: Dialog;
  isInsideOpen = false;
  isMuted = false;
  isWipeAsked = false;
  isTouring = false;
  /** The visitor has worked the machine since it was switched on. */
  isTouched = false;
  /** Where the pointer is on the glass, and where the light meter stands. */
  pointer?: Point;
  meter?: Point;
  found?: Found;
  /** Strokes that the workbench wants marked. */
  marks: [Point, Point][] = [];
  paper = '';
  text = '';
  tube = PLAIN_TUBE;
  /** Called after each frame, by parts that redraw themselves. */
  readonly frameListeners = new Set<() => void>();
  /** Called when the glass is pressed. */
  readonly pointListeners = new Set<(at: Point) => void>();
  readonly drawings = new Drawings(this);
  readonly player: Player;
  readonly #host: ExhibitHost;
  #speed = 1;
  #forcesCalm = false;
  #described?: Description;
  #scriptRanAt = 0;
  #choresAt = 0;

  constructor(host: ExhibitHost) {
    this.#host = host;
    this.player = new Player({
      frame: (before) => this.#frame(before),
      rebuilt: () => {
        this.engine.set_knobs(this.tube);
        this.setPace(this.#speed);
        if (this.meter) this.engine.place_meter(this.meter.x, this.meter.y);
        host.requestUpdate();
      },
      breakpoint: () => host.pause(),
      restarted: () => this.source && this.change({ isTouched: this.drawings.restore(this.source), isTouring: false }),
      failed: (error) => {
        this.fail(error);
        host.loader.reviveLater();
      },
    });
  }

  get engine(): Engine {
    return this.player.engine;
  }

  get description(): Description | undefined {
    return this.player.description;
  }

  get status(): Status {
    return this.player.status;
  }

  get speed(): number {
    return this.#speed;
  }

  /** The pointer holds a tool that only looks, and not the pen. */
  get usesTool(): boolean {
    return this.tool === 'word' || this.tool === 'meter';
  }

  get followsBeam(): boolean {
    return this.#speed <= FOLLOWING_SPEED && (this.tool === 'pen' || (this.tool === 'word' && !this.pointer));
  }

  /** Changes what the views show. */
  change(fields: Partial<Exhibit>): void {
    Object.assign(this, fields);
    this.#host.requestUpdate();
  }

  /** Only the word card and the overlay depend on the pointer. */
  pointAt(pointer: Point | undefined): void {
    if (this.tool === 'word') return this.change({ pointer });
    this.pointer = pointer;
    this.#host.drawOverlay();
  }

  setPace(speed: number, forcesCalm = this.#forcesCalm): void {
    [this.#speed, this.#forcesCalm] = [speed, forcesCalm];
    if (this.player.isRunning) this.engine.set_pace(speed, forcesCalm || REDUCED_MOTION.matches);
  }

  setTube(knobs: Partial<TubeKnobs>): void {
    this.change({ tube: { ...this.tube, ...knobs } });
    this.engine.set_knobs(this.tube);
  }

  setTool(tool: Tool): void {
    this.engine.remove_meter();
    this.change({ tool, meter: undefined, found: undefined });
  }

  fail(error: Refusal): void {
    this.change({ error, question: undefined });
    this.#host.announce('afterglow-error', { message: error.message });
  }

  /** `accepted` is called once the program is known to be good, before anyone can see it. */
  async load(source: Source, accepted?: () => void): Promise<void> {
    await this.drawings.around(() => this.player.load(source));
    // It may have been taken out of the page meanwhile.
    if (!this.player.isRunning) return;
    accepted?.();
    const isRestored = this.drawings.restore(source);
    this.setPace(this.#speed);
    this.change({
      source,
      error: undefined,
      notice: undefined,
      isTouched: isRestored,
      isTouring: false,
      paper: '',
      found: undefined,
      marks: [],
    });
  }

  /** Back to power-up, without anything that the visitor made. */
  reset(): void {
    this.drawings.forget();
    this.engine.reset();
    this.change({ isTouched: false, isTouring: false, paper: '' });
    this.player.report();
  }

  /** Puts back everything that a visitor can have changed, bar the program. */
  tidy(): void {
    this.change({
      dialog: undefined,
      isInsideOpen: false,
      isMuted: false,
      pointer: undefined,
      error: undefined,
      tool: 'pen',
      meter: undefined,
    });
    if (!this.player.isRunning) return;
    this.setTool('pen');
    this.setTube(PLAIN_TUBE);
  }

  /** Works the machine on the visitor's behalf. */
  act(work: string | ((engine: Engine) => void)): void {
    if (!this.player.isRunning) return;
    this.endTour();
    this.isTouched = true;
    if (typeof work === 'string') this.engine.input(`0 ${work}`);
    else work(this.engine);
  }

  startTour(): void {
    this.drawings.save();
    this.engine.start_tour(this.source?.demo?.tour ?? '', this.isTouched);
    this.#scriptRanAt = performance.now();
    this.change({ isTouring: true });
  }

  endTour(): void {
    if (!this.isTouring) return;
    if (this.player.isRunning) this.engine.end_tour();
    this.change({ isTouring: false });
  }

  /** The fragment of an address that opens what is running. */
  fragment(): string {
    const { source, engine } = this;
    if (!source) throw new Error(words.trouble.notReady);
    const made = source.demo?.keeps && this.isTouched ? engine.keepsake() : undefined;
    const isPublished = source.isUnchanged && demos.some(({ id }) => id === source.demoId);
    if (isPublished && made === undefined && engine.has_first_settings()) return `#/${source.demoId}`;
    return engine.link(
      made === undefined ? source.content : new TextEncoder().encode(made),
      source.request.name,
      source.demoId ?? '',
    );
  }

  #frame(before: Status): void {
    const [{ status }, now] = [this, performance.now()];
    if (status.printed) this.paper = (this.paper + status.printed).slice(-PAPER_LENGTH);
    if ((status.rang || status.printed.includes('\x07')) && !this.isMuted && this.house.sound && !this.isTouring)
      ring();
    if (status.is_scripted) this.#scriptRanAt = now;
    if (this.isTouring && now - this.#scriptRanAt > AFTER_TOUR_MS) {
      this.endTour();
      this.#host.announce('afterglow-tour-end');
    }
    const isPicking = this.#pick();
    if (now - this.#choresAt > 700) this.#chores(now);
    this.frameListeners.forEach((listener) => listener());

    if (status !== before) this.#host.drawOverlay();
    if (
      isPicking ||
      status.printed ||
      status.lamps !== before.lamps ||
      (this.followsBeam && status.is_resting !== before.is_resting) ||
      this.#described !== this.description
    )
      this.#host.requestUpdate();
    this.#described = this.description;
  }

  /** Says whether the word card needs drawing again. */
  #pick(): boolean {
    const before = this.found;
    if (this.followsBeam)
      this.found = this.status.is_resting ? undefined : ((this.engine.pick_beam() as Found | null) ?? undefined);
    else if (this.tool !== 'word') this.found = undefined;
    else if (this.pointer)
      this.found = (this.engine.pick_at(this.pointer.x, this.pointer.y) as Found | null) ?? undefined;
    return this.found !== before;
  }

  #chores(now: number): void {
    this.#choresAt = now;
    this.drawings.save();
    const text = this.engine.text() ?? '';
    if (text !== this.text) this.change({ text });
  }
}
