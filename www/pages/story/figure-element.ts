// <afterglow-figure>: one figure of the story, with its tube, its diagram, its control and its reading.

import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import { wordsOf } from '../../locales/refusal.ts';
import { Speaker } from '../../locales/speaker.ts';
import { AfterglowExhibit } from '../../shell/element.ts';
import { SITE } from '../../shell/modules.ts';
import { corners, sharesOf } from '../../views/geometry.ts';
import faces from '../../views/cabinets/faces.json';
import { controlOf, firstValueOf } from './controls.ts';
import type { Figure, MachineFigure, Program, Reading } from './figure.ts';
import { Probe } from './probe.ts';

/** A machine is started when its figure is this near to coming into sight. */
const NEARBY = '60% 0px';
/** While the figures are paused, a change is followed by this much of the visitor's time, so that it shows. */
const GLIMPSE_MS = 550;

export class FigureElement extends LitElement {
  static override properties = { figure: {}, isPaused: {}, isAsked: { state: true }, values: { state: true } };

  readonly speaker = new Speaker(this);
  name = '';
  descriptionId = '';
  isKiosk = false;
  declare figure: Figure | undefined;
  declare isPaused: boolean;
  declare isAsked: boolean;
  declare values: number[];

  /** Its machine, once the program is running. */
  probe?: Probe;
  #exhibit?: AfterglowExhibit;
  #program?: Program;
  #isNear = false;
  #link = '';
  readonly #nearness = new IntersectionObserver(
    (entries) => {
      this.#isNear = entries.at(-1)?.isIntersecting ?? false;
      this.requestUpdate();
    },
    { rootMargin: NEARBY },
  );

  constructor() {
    super();
    this.values = [];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#nearness.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#nearness.disconnect();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('figure')) this.values = this.figure?.controls.map(firstValueOf) ?? [];
    const figure = this.#machineFigure;
    if (figure && this.#isNear) this.#run(figure);
    if (this.#exhibit && (changed.has('isPaused') || changed.has('isAsked'))) this.#exhibit.paused = this.#isHeld;
  }

  protected override render(): TemplateResult {
    const { figure, name } = this;
    const machineFigure = this.#machineFigure;
    const { reading, diagram } = this.#look();
    const controls = figure?.controls.map((control, index) =>
      controlOf(control, {
        figure: name,
        labelId: `figure-${name}-control${index === 0 ? '' : index + 1}`,
        value: control.kind === 'toggle' ? Number(this.#live && control.isOn(this.#live)) : (this.values[index] ?? 0),
        reading,
        isDisabled: this.#waitsToBeAsked,
        set: (value) => this.#set(this.values.with(index, value)),
      }),
    );
    const hasDiagram = machineFigure ? 'draw' in machineFigure : figure !== undefined;
    // A slider tells its own reading to a screen reader.
    const announces = figure?.controls.every(({ kind }) => kind === 'choice');
    return html`<figure
      class="${name} ${machineFigure && hasDiagram ? 'with-diagram' : ''}"
      aria-label=${say(this.descriptionId)}
    >
      <div class="panes">
        ${machineFigure ? this.#tube(machineFigure) : nothing}
        ${hasDiagram ? html`<div class="diagram" aria-hidden="true">${diagram}</div>` : nothing}
      </div>
      <div class="controls">${controls}</div>
      <figcaption>
        <span class="reading" aria-live=${announces ? 'polite' : 'off'}>${reading}</span>
        ${this.#link && !this.isKiosk ? this.#openLink() : nothing}
      </figcaption>
    </figure>`;
  }

  get #machineFigure(): MachineFigure | undefined {
    return this.figure && 'program' in this.figure ? this.figure : undefined;
  }

  /** The probe, unless its machine is starting again after a crash. */
  get #live(): Probe | undefined {
    return this.#exhibit?.exhibit.isRunning ? this.probe : undefined;
  }

  get #waitsToBeAsked(): boolean {
    return this.#machineFigure?.flickers === true && !this.isAsked;
  }

  get #isHeld(): boolean {
    return this.isPaused || this.#waitsToBeAsked;
  }

  #programOf({ program }: MachineFigure): Program {
    return typeof program === 'function' ? program(this.values) : program;
  }

  #look(): { reading: string; diagram?: unknown } {
    const { figure, values } = this;
    const probe = this.#live;
    const worded = (reading: Reading): string =>
      typeof reading === 'string' ? reading : say(`figure-${this.name}-reading`, reading);
    const [value = 0] = values;
    if (figure && !('program' in figure))
      return { reading: worded(figure.describe(value)), diagram: figure.illustrate(value) };
    const trouble = this.#exhibit?.exhibit.trouble;
    if (!figure || !probe) return { reading: trouble ? wordsOf(trouble.error) : '' };
    return { reading: worded(figure.read(probe, values)), diagram: figure.draw?.(probe, values) };
  }

  #tube(figure: MachineFigure): TemplateResult {
    const { width, height } = faces[this.#programOf(figure).machine];
    const drag = (event: PointerEvent): void => {
      if (figure.pointer !== 'sliders' || event.buttons !== 1 || !(event.currentTarget instanceof Element)) return;
      const { x, y } = sharesOf(event.currentTarget, event);
      this.#set([x, 1 - y].map((share) => Math.min(1, Math.max(0, share))));
    };
    const ask = html`<button class="action ask" @click=${() => (this.isAsked = true)}>
      ${say('storyPage-flickers')}
    </button>`;
    return html`<div
      class="tube ${figure.pointer ?? ''}"
      .style=${`--ag-wide: ${width / height}`}
      @pointerdown=${drag}
      @pointermove=${drag}
    >
      ${corners} ${this.#exhibit} ${this.#waitsToBeAsked ? ask : nothing}
    </div>`;
  }

  #openLink(): TemplateResult {
    const name = say('storyPage-openNamed', { figure: say(this.descriptionId) });
    const query = location.search ? `${location.search}&inside` : '?inside';
    return html`<a class="open" href="${query}${this.#link}" aria-label=${name}>${say('storyPage-open')}</a>`;
  }

  #run(figure: MachineFigure): void {
    const program = this.#programOf(figure);
    if (program.name === this.#program?.name) return;
    this.#program = program;
    this.probe = undefined;
    const exhibit = (this.#exhibit ??= this.#newExhibit(figure));
    const isDemo = program.name.includes('/');
    exhibit.demo = isDemo ? program.name : null;
    exhibit.src = isDemo ? null : `${SITE}demos/story/${program.name}`;
  }

  #newExhibit(figure: MachineFigure): AfterglowExhibit {
    const element = new AfterglowExhibit();
    element.chrome = 'tube';
    element.paused = this.#isHeld;
    element.inert = figure.pointer !== 'pen';
    // As in a kiosk, it neither shows nor stores a visitor's own drawing.
    element.exhibit.venue = { ...element.exhibit.venue, isKiosk: true, sound: false };
    element.exhibit.listeners.add(() => this.#isNear && this.requestUpdate());
    element.addEventListener('afterglow-error', () => this.requestUpdate());
    element.addEventListener('afterglow-ready', () => {
      this.#link = element.exhibit.engine.fragment();
      this.probe = new Probe(element);
      this.#apply(figure, this.probe);
    });
    return element;
  }

  #set(values: number[]): void {
    this.values = values;
    const figure = this.#machineFigure;
    const isSameProgram = figure && this.#programOf(figure).name === this.#program?.name;
    if (isSameProgram && this.#live) this.#apply(figure, this.#live);
  }

  #apply(figure: MachineFigure, probe: Probe): void {
    figure.apply(probe, this.values);
    if (probe.element.paused) probe.element.advance(GLIMPSE_MS).catch(() => undefined);
  }
}

if (!customElements.get('afterglow-figure')) customElements.define('afterglow-figure', FigureElement);
