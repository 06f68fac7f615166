// One picture, five machines. Each preview is that machine really running its source, photographed.

import { html, nothing, svg, type TemplateResult } from 'lit';
import type { MachineId } from '../../api.d.ts';
import { MACHINES } from '../../views/cabinets/index.ts';
import { hasHold, takeHold } from '../../views/controls/grip.ts';
import { convert, fileOf, type Original } from '../../shell/converters.ts';
import type { Conversion, Point } from '../../types.ts';
import { AfterglowExhibit } from '../../shell/element.ts';
import { say, tell } from '../../locales/index.ts';
import type { Bench } from './bench.ts';
import { filePicker } from './files-tab.ts';

interface Result {
  conversion: Conversion;
  photograph: HTMLCanvasElement;
}

export class PictureTab {
  /** It stands out of sight, and takes the photographs. */
  readonly studio = Object.assign(new AfterglowExhibit(), {
    chrome: 'tube' as const,
    paused: true,
    inert: true,
  });
  readonly #bench: Bench;
  #results = new Map<MachineId, Result>();
  #scribble: Point[][] = [];
  #status = '';
  #turn = 0;
  #work = Promise.resolve();

  constructor(bench: Bench) {
    this.#bench = bench;
    for (const name of ['afterglow-ready', 'afterglow-error'])
      this.studio.addEventListener(name, (event) => event.stopPropagation());
  }

  show(original: Original): void {
    const turn = ++this.#turn;
    this.#status = say('workbench-converting');
    this.#work = this.#work
      .then(() => this.#convert(original, turn))
      .catch((error: Error) => {
        this.#status = error.message;
        this.#results.clear();
        this.#bench.redraw();
      });
    this.#bench.redraw();
  }

  render(): TemplateResult {
    const type = (event: Event): void => this.show({ word: (event.target as HTMLInputElement).value });
    return html`<p class="faint">${say('workbench-pictureHint')}</p>
      <div class="makers">
        <div>
          ${this.#bench.exhibit.venue.isKiosk ? nothing : filePicker(this.#bench)}
          <label>${say('workbench-typeWord')} <input maxlength="80" @input=${type} /></label>
          <button class="more" @click=${() => this.#clear()}>${say('workbench-clearScribble')}</button>
        </div>
        ${this.#pad()}
      </div>
      <p role="status">${this.#status}</p>
      <ul class="results">
        ${[...this.#results].map(([id, result]) => this.#result(id, result))}
      </ul>
      <div class="studio">${this.#turn > 0 ? this.studio : nothing}</div>`;
  }

  async #convert(original: Original, turn: number): Promise<void> {
    for (const id of MACHINES) {
      if (turn !== this.#turn) return;
      const conversion = await convert(original, id);
      if (!this.studio.isConnected) return;
      await this.studio.loader.open(() => fileOf(conversion, { machine: id }));
      this.studio.holdCalm(true);
      await this.studio.advance(500);
      const image = await createImageBitmap(await this.studio.screenshot());
      const photograph = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
      photograph.getContext('2d', { willReadFrequently: true })?.drawImage(image, 0, 0);
      image.close();
      this.#results.set(id, { conversion, photograph });
      this.#status = conversion.skipped.length
        ? say('workbench-skipped', { what: conversion.skipped_messages.map(tell).join('; ') })
        : '';
      this.#bench.redraw();
    }
  }

  #result(id: MachineId, { conversion, photograph }: Result): TemplateResult {
    const name = say(`machines-${id}-name`);
    const use = (): void => {
      this.#bench.element.resume();
      this.#bench.element.loader.openQuietly(() => fileOf(conversion, { machine: id }));
    };
    return html`<li>
      <div role="img" aria-label=${say('workbench-preview', { machine: name })}>${photograph}</div>
      <h2>${name}</h2>
      <p>${say('workbench-wordsUsed', { words: conversion.words, hertz: conversion.refresh_hz.toFixed(0) })}</p>
      <p class="faint">
        ${conversion.left_out.length ? say('workbench-leftOut', { what: conversion.left_out_messages.map(tell).join('; ') }) : say('workbench-nothingLost')}
      </p>
      <button class="pill" aria-label="${say('workbench-use')}: ${name}" @click=${use}>${say('workbench-use')}</button>
    </li>`;
  }

  #clear(): void {
    this.#scribble = [];
    this.#bench.redraw();
  }

  #pad(): TemplateResult {
    const add = (event: PointerEvent): void => {
      if (event.type === 'pointerdown' && takeHold(event)) this.#scribble.push([]);
      if (!hasHold(event)) return;
      const box = (event.currentTarget as Element).getBoundingClientRect();
      this.#scribble.at(-1)?.push({
        x: (160 * (event.clientX - box.left)) / box.width,
        y: (100 * (box.bottom - event.clientY)) / box.height,
      });
      this.#bench.redraw();
    };
    const path = this.#scribble.map((line) => `M${line.map(({ x, y }) => `${x} ${100 - y}`).join('L')}h0`).join('');
    return html`<svg
      class="pad"
      viewBox="0 0 160 100"
      role="img"
      aria-label=${say('workbench-scribble')}
      @pointerdown=${add}
      @pointermove=${add}
      @lostpointercapture=${() => this.show({ scribble: this.#scribble })}
    >
      ${path ? svg`<path d=${path} />` : svg`<text x="80" y="53">${say('workbench-scribble')}</text>`}
    </svg>`;
  }
}
