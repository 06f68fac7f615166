// What the builder gives: an address, a zip, wall labels, and the settings file itself.

import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { say, spoken } from '../../locales/index.ts';
import { inputOf } from '../../views/controls/input.ts';
import { copyable } from '../../views/copyable.ts';
import { download } from '../../views/download.ts';
import { fitsQrCode, qrCode } from '../../views/qr-code.ts';
import { LONGEST_ADDRESS } from '../kiosk/address.ts';
import type { Draft, Finished } from './draft.ts';
import { showLabels } from './labels.ts';
import { makeZip, ZIP_NAME } from './zip.ts';

function addressOffer(address: string): TemplateResult {
  if (address.length > LONGEST_ADDRESS) return html`<p>${say('builder-noAddress')}</p>`;
  return html`${copyable(say('builder-address'), address)}
    ${fitsQrCode(address) ? qrCode(address) : html`<p class="faint">${say('builder-noCode')}</p>`}
    <a href=${address} target="_blank" rel="noopener">${say('builder-openHere')}</a>`;
}

export class Results {
  readonly #draft: Draft;
  #progress?: number;

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  draw(): TemplateResult {
    const draft = this.#draft;
    const ready = draft.isUpToDate ? draft.finished : undefined;
    return html`<div class="routes">
        <div>
          <h3>${say('builder-byAddress')}</h3>
          <p>${say('builder-byAddressHow')}</p>
          ${guard([ready, spoken()], () => (ready ? addressOffer(ready.address) : nothing))}
        </div>
        <div>
          <h3>${say('builder-byZip')}</h3>
          <p>${say('builder-byZipHow')}</p>
          <button
            class="strong"
            ?disabled=${!ready || this.#progress !== undefined}
            @click=${() => ready && this.#zip(ready)}
          >
            ${say('builder-download')}
          </button>
          ${this.#progress === undefined ? nothing : html`<progress aria-label=${say('builder-byZip')} .value=${this.#progress}></progress>`}
          <h3>${say('builder-labels')}</h3>
          <button ?disabled=${!ready} @click=${() => ready && showLabels(ready)}>${say('builder-showLabels')}</button>
        </div>
      </div>
      <label
        >${say('builder-file')}<textarea
          class="json"
          dir="ltr"
          rows="8"
          spellcheck="false"
          .value=${live(draft.json)}
          @input=${(event: Event) => draft.edit(inputOf(event).value)}
        ></textarea>
      </label>
      <button ?disabled=${draft.mistake !== ''} @click=${() => download('kiosk.json', draft.json, 'application/json')}>
        ${say('builder-save')}
      </button>`;
  }

  async #zip({ settings }: Finished): Promise<void> {
    let isOver = false;
    const show = (share?: number): void => {
      this.#progress = isOver ? undefined : share;
      this.#draft.redraw();
    };
    show(0);
    try {
      download(`${ZIP_NAME}.zip`, await makeZip(settings, show), 'application/zip');
    } catch (error) {
      this.#draft.tell((error as Error).message);
    }
    isOver = true;
    show();
  }
}
