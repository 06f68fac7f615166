// The desk under the wall: the four ways to make a picture, and the controls that the five tubes share.

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Original } from '../../converters/original.ts';
import { say } from '../../locales/index.ts';
import { inputOf } from '../../views/controls/input.ts';
import { icon } from '../../views/icons.ts';
import { timesSlower } from '../../views/quantities.ts';
import type { Visit } from '../site/room.ts';
import { Pad } from './pad.ts';
import type { Studio } from './studio.ts';

const LONGEST_WORDS = 80;
/** The slider's far end is this many powers of ten slower. */
const SLOWEST = 4;
/** The tubes follow the typing after a pause of this long. */
const TYPING_MS = 200;

export class Desk {
  speed = 1;
  isPaused = matchMedia('(prefers-reduced-motion: reduce)').matches;
  readonly #studio: Studio;
  readonly #redraw: () => void;
  readonly #pad: Pad;
  #word = '';
  #typing?: number;

  constructor(studio: Studio, redraw: () => void) {
    this.#studio = studio;
    this.#redraw = redraw;
    this.#pad = new Pad({ moved: redraw, drawn: (scribble) => this.#draw({ scribble }) });
    this.#setPace(1, this.isPaused);
  }

  /** Leaves on the desk only what the picture on the wall was made from. */
  follow(original: Original): void {
    if (this.#typing === undefined) this.#word = 'word' in original ? original.word.slice(0, LONGEST_WORDS) : '';
    this.#pad.lines = 'scribble' in original ? original.scribble : [];
  }

  render({ isKiosk, camera }: Visit): TemplateResult {
    const studio = this.#studio;
    const isCameraOpen = studio.activity === 'camera';
    const hint = this.speed < 1 ? 'compare-slowHint' : 'compare-hint';
    const cameraButton = html`<button class="pill" @click=${() => (isCameraOpen ? studio.stop() : studio.useCamera())}>
      ${icon(isCameraOpen ? 'close' : 'save')}${say(isCameraOpen ? 'compare-cancel' : 'compare-camera')}
    </button>`;
    return html`<section class="desk" aria-label=${say('compare-desk')}>
      <div class="easel">${isCameraOpen ? this.#viewfinder() : [this.#pad.render(), this.#clearButton()]}</div>
      <div class="makers">
        <input
          class="word"
          maxlength=${LONGEST_WORDS}
          autocomplete="off"
          spellcheck="false"
          aria-label=${say('compare-word')}
          placeholder=${say('compare-word')}
          .value=${live(this.#word)}
          @input=${this.#type}
        />
        ${camera ? cameraButton : nothing} ${isKiosk ? nothing : this.#filePicker()}
      </div>
      <div class="news">
        <p role="alert" class="lost">${studio.trouble}</p>
        <p role="status">${studio.trouble ? '' : studio.status}</p>
        ${studio.trouble || studio.status ? nothing : html`<p class="hint">${say(hint)}</p>`}
      </div>
      <div class="shared">
        ${this.#speedDial()}
        <label class="switch"
          ><input
            type="checkbox"
            role="switch"
            .checked=${live(studio.shade)}
            @change=${(event: Event) => studio.setShade(inputOf(event).checked)}
          />${say('compare-shade')}</label
        >
      </div>
    </section>`;
  }

  #draw(original?: Original): void {
    clearTimeout(this.#typing);
    this.#typing = undefined;
    this.#studio.draw(original);
  }

  readonly #type = (event: Event): void => {
    const word = inputOf(event).value;
    this.#word = word;
    clearTimeout(this.#typing);
    this.#typing = window.setTimeout(() => this.#draw(word.trim() ? { word } : undefined), TYPING_MS);
  };

  #setPace(speed: number, isPaused: boolean): void {
    this.speed = speed;
    this.isPaused = isPaused;
    for (const { element } of this.#studio.tubes) Object.assign(element, { speed, paused: isPaused });
    this.#redraw();
  }

  #clearButton(): TemplateResult | typeof nothing {
    if (this.#pad.lines.length === 0) return nothing;
    const clear = ({ currentTarget }: Event): void => {
      // The button is about to go, and the focus should not go with it.
      (currentTarget as Element).parentElement?.querySelector<HTMLElement>('.pad')?.focus();
      this.#pad.lines = [];
      this.#draw();
    };
    return html`<button class="pill clear" @click=${clear}>${say('compare-clear')}</button>`;
  }

  #viewfinder(): TemplateResult {
    const { video, secondsLeft } = this.#studio;
    return html`<div class="viewfinder">
      <div aria-hidden="true">${video}</div>
      <p aria-live="assertive">${secondsLeft}</p>
    </div>`;
  }

  #filePicker(): TemplateResult {
    const open = (event: Event): void => {
      const input = inputOf(event);
      const file = input.files?.[0];
      if (file) this.#studio.openFile(file);
      input.value = '';
    };
    return html`<label class="pill picker" title=${say('compare-fileHint')}
      >${say('compare-file')}<input class="unseen" type="file" @change=${open}
    /></label>`;
  }

  #speedDial(): TemplateResult {
    const { speed, isPaused } = this;
    const reading = speed === 1 ? say('tools-realTime') : say('tools-slowed', { times: timesSlower(speed) });
    return html`<div class="speed">
      <button
        class="round"
        aria-label=${say(isPaused ? 'exhibit-resume' : 'exhibit-pause')}
        @click=${() => this.#setPace(speed, !isPaused)}
      >
        ${icon(isPaused ? 'play' : 'pause')}
      </button>
      <label>
        <span>${say('compare-slow')}</span> <span class="reading" aria-hidden="true">${reading}</span>
        <input
          type="range"
          min="0"
          max=${SLOWEST}
          step="0.1"
          aria-valuetext=${reading}
          .value=${String(-Math.log10(speed))}
          @input=${(event: Event) => this.#setPace(10 ** -inputOf(event).valueAsNumber, isPaused)}
        />
      </label>
    </div>`;
  }
}
