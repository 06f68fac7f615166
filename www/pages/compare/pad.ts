// The pad that a visitor scribbles on, with a pointer or with the arrow keys.

import { html, nothing, svg, type TemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import type { Point } from '../../types.ts';
import { hasHold, takeHold, wasLastToHold } from '../../views/controls/grip.ts';
import { corners, sharesOf } from '../../views/geometry.ts';

const WIDTH = 400;
const HEIGHT = 300;
/** Points closer than this would only lengthen the link. */
const SHORTEST_STEP = 4;
const KEY_STEP = 20;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -KEY_STEP, y: 0 },
  ArrowRight: { x: KEY_STEP, y: 0 },
  ArrowUp: { x: 0, y: KEY_STEP },
  ArrowDown: { x: 0, y: -KEY_STEP },
};

export interface PadListener {
  /** The pad looks different. */
  moved(): void;
  /** A line has been finished. */
  drawn(lines: Point[][]): void;
}

function onPad({ x, y }: Point): Point {
  const within = (value: number, most: number): number => Math.round(Math.min(most, Math.max(0, value)));
  return { x: within(x, WIDTH), y: within(y, HEIGHT) };
}

function pathOf(line: Point[]): string {
  return `M${line.map(({ x, y }) => `${x} ${HEIGHT - y}`).join('L')}h0`;
}

export class Pad {
  lines: Point[][] = [];
  /** The line that is being drawn. */
  #line?: Point[];
  #pen: Point = { x: WIDTH / 2, y: HEIGHT / 2 };
  readonly #listener: PadListener;

  constructor(listener: PadListener) {
    this.#listener = listener;
  }

  render(): TemplateResult {
    const lines = this.#line ? [...this.lines, this.#line] : this.lines;
    return html`<div
      class="pad"
      tabindex="0"
      role="application"
      aria-label=${say('compare-scribble')}
      aria-describedby="pad-keys"
      @pointerdown=${this.#point}
      @pointermove=${this.#point}
      @lostpointercapture=${(event: PointerEvent) => wasLastToHold(event) && this.#lift()}
      @keydown=${this.#press}
      @blur=${() => this.#lift()}
    >
      ${corners}
      <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" preserveAspectRatio="none" aria-hidden="true">
        ${lines.length > 0 ? svg`<path d=${lines.map(pathOf).join('')} />` : nothing}
        <circle cx=${this.#pen.x} cy=${HEIGHT - this.#pen.y} r="7" />
      </svg>
      ${lines.length === 0 ? html`<p class="invitation">${say('compare-scribble')}</p>` : nothing}
      <p id="pad-keys">${say('exhibit-penKeys')}</p>
    </div>`;
  }

  readonly #point = (event: PointerEvent): void => {
    const isTaken = event.type === 'pointerdown' && takeHold(event);
    // What a palm has drawn before the stylus came was not meant.
    if (isTaken && (!this.#line || event.pointerType === 'pen')) this.#line = [];
    if (!hasHold(event) || !(event.currentTarget instanceof Element)) return;
    const between = event.getCoalescedEvents?.() ?? [];
    for (const step of between.length > 0 ? between : [event]) {
      const { x, y } = sharesOf(event.currentTarget, step);
      this.#moveTo({ x: x * WIDTH, y: (1 - y) * HEIGHT });
    }
  };

  readonly #press = (event: KeyboardEvent): void => {
    const step = ARROWS[event.key];
    if (!step && event.key !== ' ') return;
    event.preventDefault();
    if (step) return this.#moveTo({ x: this.#pen.x + step.x, y: this.#pen.y + step.y });
    if (event.repeat) return;
    if (this.#line) return this.#lift();
    this.#line = [this.#pen];
    this.#listener.moved();
  };

  #moveTo(place: Point): void {
    this.#pen = onPad(place);
    const last = this.#line?.at(-1);
    if (!last || Math.hypot(this.#pen.x - last.x, this.#pen.y - last.y) >= SHORTEST_STEP) this.#line?.push(this.#pen);
    this.#listener.moved();
  }

  #lift(): void {
    if (!this.#line) return;
    this.lines = [...this.lines, this.#line];
    this.#line = undefined;
    this.#listener.drawn(this.lines);
  }
}
