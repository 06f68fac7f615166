// The staff page's test of every input: fingers, pens and mice, keys, gamepads and the camera.

import { html, nothing, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import { listenToGamepads } from '../../shell/gamepads.ts';
import type { Pad } from '../../types.ts';
import { ring } from '../../views/bell.ts';
import { PAD_BUTTONS } from './settings.ts';

const KEYS_SHOWN = 6;

export function buttonsDown({ pressed }: Pad): number[] {
  return Array.from({ length: PAD_BUTTONS }, (_, number) => number).filter((number) => (pressed >> number) & 1);
}

export class InputTest implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #hasCamera: boolean;
  readonly #listening = new AbortController();
  readonly #pointers = new Map<number, PointerEvent>();
  readonly #pads = new Map<number, Pad>();
  #lastPointer?: PointerEvent;
  #keys: string[] = [];
  #camera?: MediaStream | Error;

  constructor(host: ReactiveControllerHost, hasCamera: boolean) {
    this.#host = host;
    this.#hasCamera = hasCamera;
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = this.#listening;
    const point = (event: PointerEvent): void => {
      if (event.buttons === 0) this.#pointers.delete(event.pointerId);
      else this.#pointers.set(event.pointerId, (this.#lastPointer = event));
      this.#host.requestUpdate();
    };
    for (const name of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
      addEventListener(name, point, { signal, capture: true });
    // The keypad keeps the arrows' presses for itself, but not their releases.
    const type = ({ code, key }: KeyboardEvent): void => {
      this.#keys = [...this.#keys, code || key].slice(-KEYS_SHOWN);
      this.#host.requestUpdate();
    };
    addEventListener('keyup', type, { signal, capture: true });
    listenToGamepads((pad) => {
      this.#pads.set(pad.number, pad);
      this.#host.requestUpdate();
    }, signal);
  }

  hostDisconnected(): void {
    this.#listening.abort();
    this.#stopCamera();
  }

  render(): TemplateResult {
    const last = this.#lastPointer;
    const pointer = last && `${last.pointerType} ${Math.round(last.clientX)}, ${Math.round(last.clientY)}`;
    const mark = ({ clientX, clientY }: PointerEvent): TemplateResult =>
      html`<i class="mark" .style=${`left: ${clientX}px; top: ${clientY}px`}></i>`;
    const gamepad = (pad: Pad): TemplateResult =>
      html`<dt>${say('staff-gamepad', { number: pad.number + 1 })}</dt>
        <dd>
          ↔ ${pad.stick.x.toFixed(1)} ↕ ${pad.stick.y.toFixed(1)}
          ${buttonsDown(pad).map((number) => html`<kbd>${number}</kbd>`)}
        </dd>`;
    return html`<section class="inputs">
      <h3>${say('staff-inputs')}</h3>
      <p>${say('staff-inputsHow')}</p>
      <dl>
        <dt>${say('staff-pointer')}</dt>
        <dd>${pointer}</dd>
        <dt>${say('staff-keys')}</dt>
        <dd>${this.#keys.map((key) => html`<kbd>${key}</kbd>`)}</dd>
        ${[...this.#pads.values()].map(gamepad)}
      </dl>
      <button @click=${() => ring()}>${say('staff-bell')}</button>
      ${this.#hasCamera ? html`<button @click=${() => this.#tryCamera()}>${say('staff-camera')}</button>` : nothing}
      ${this.#camera instanceof Error ? html`<p>${this.#camera.message}</p>` : nothing}
      ${this.#camera instanceof MediaStream ? html`<video autoplay muted playsinline .srcObject=${this.#camera}></video>` : nothing}
      ${[...this.#pointers.values()].map(mark)}
    </section>`;
  }

  async #tryCamera(): Promise<void> {
    try {
      const camera = await navigator.mediaDevices.getUserMedia({ video: true });
      this.#stopCamera();
      this.#camera = camera;
    } catch (error) {
      this.#camera = error as Error;
    }
    if (this.#listening.signal.aborted) this.#stopCamera();
    this.#host.requestUpdate();
  }

  #stopCamera(): void {
    if (this.#camera instanceof MediaStream) for (const track of this.#camera.getTracks()) track.stop();
  }
}
