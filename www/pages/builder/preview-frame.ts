// The live preview: the real kiosk, in a frame that is scaled down.

import { html, nothing, type TemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import type { Order, Report } from '../kiosk/preview.ts';
import { writeSettings } from '../kiosk/settings.ts';
import { turnsOf } from '../kiosk/shelf.ts';
import type { Draft } from './draft.ts';
import { tick } from './fields.ts';

export class PreviewFrame {
  readonly #draft: Draft;
  readonly #frame = Object.assign(document.createElement('iframe'), {
    loading: 'lazy',
    src: 'index.html?kiosk&preview',
  });
  readonly #screen = Object.assign(document.createElement('div'), { className: 'screen' });
  #show = '';
  #isFinding = false;
  #lastOrder = '';

  constructor(draft: Draft, found: (texts: string[], language: string) => unknown) {
    this.#draft = draft;
    this.#screen.append(this.#frame);
    const fit = (): void => void (this.#frame.style.scale = String(this.#screen.clientWidth / this.#frame.offsetWidth));
    new ResizeObserver(fit).observe(this.#screen);
    addEventListener('message', ({ source, origin, data }: MessageEvent<Report>) => {
      if (source !== this.#frame.contentWindow || origin !== location.origin) return;
      if ('isReady' in data) this.#lastOrder = '';
      if ('showing' in data) this.#show = data.showing;
      if ('found' in data) {
        this.#isFinding = false;
        found(data.found, data.language);
      }
      this.#order();
    });
  }

  /** Goes to this place in the playlist. */
  show(index: number): void {
    const { finished } = this.#draft;
    this.#show = (finished && turnsOf(finished.settings, finished.shelf)[index]) ?? '';
    this.#order();
  }

  findButton(): TemplateResult {
    const toggle = (): void => {
      this.#isFinding = !this.#isFinding;
      this.#draft.redraw();
      if (this.#isFinding) this.#screen.scrollIntoView({ block: 'nearest' });
    };
    return html`<button aria-pressed=${this.#isFinding} @click=${toggle}>
      ${say(this.#isFinding ? 'builder-pointNow' : 'builder-point')}
    </button>`;
  }

  draw(): TemplateResult {
    this.#frame.title = say('builder-preview');
    this.#order();
    const { classList } = this.#screen;
    return html`${this.#draft.finished ? this.#screen : nothing}
      <div class="row">
        ${this.findButton()}
        ${tick(say('builder-upright'), classList.contains('upright'), (isOn) => classList.toggle('upright', isOn))}
      </div>`;
  }

  #order(): void {
    const { finished } = this.#draft;
    const summary = `${finished?.address} ${this.#show} ${this.#isFinding}`;
    if (!finished || summary === this.#lastOrder) return;
    this.#lastOrder = summary;
    const order: Order = { json: writeSettings(finished.settings), show: this.#show, isFinding: this.#isFinding };
    this.#frame.contentWindow?.postMessage(order, location.origin);
  }
}
