// The staff page: how the kiosk is, what went wrong lately, how much it is used, and a test of its inputs.

import { html, LitElement, nothing, type TemplateResult } from 'lit';
import Papa from 'papaparse';
import { say, spoken } from '../../locales/index.ts';
import { download } from '../../views/download.ts';
import { counts, saveCounts, today, WHOLE_KIOSK, type Count } from './counts.ts';
import { faults } from './faults.ts';
import { InputTest } from './input-test.ts';
import type { Kiosk } from './kiosk.ts';
import type { SetUp } from './set-up.ts';
import { VERSION } from './version.ts';
import { localVoice } from './voice.ts';

const DAYS_SHOWN = 7;
/** A spreadsheet takes a cell that starts in this way for a formula, unless an apostrophe is put before it. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
const BACKENDS = { webgpu: 'WebGPU', webgl2: 'WebGL2' };

function csvOf(rows: Count[]): string {
  const fields = ['day', 'exhibit', 'title', 'visits', 'seconds'];
  const data = rows.map(({ day, exhibit, title, visits, seconds }) => [
    day,
    exhibit,
    title,
    visits,
    Math.round(seconds),
  ]);
  const quotes = fields.map((field) => field === 'title');
  // The mark at the start tells Excel that it is UTF-8.
  return `\ufeff${Papa.unparse({ fields, data }, { escapeFormulae: FORMULA, quotes })}\r\n`;
}

export class StaffPage extends LitElement {
  readonly #kiosk: Kiosk;
  readonly #close: () => void;
  readonly #setUp?: SetUp;
  readonly #inputs: InputTest;
  readonly #counts: Count[];
  #frameRate?: number;

  constructor(kiosk: Kiosk, close: () => void, setUp?: SetUp) {
    super();
    this.#kiosk = kiosk;
    this.#close = close;
    this.#setUp = setUp;
    this.#inputs = new InputTest(this, kiosk.mayUseCamera);
    saveCounts();
    this.#counts = counts.read();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** The exhibit runs on behind the page, so these are its frames too. */
  protected override firstUpdated(): void {
    let since = performance.now();
    let frames = 0;
    const count = (): void => {
      if (this.isConnected) requestAnimationFrame(count);
      frames++;
      const elapsed = performance.now() - since;
      if (elapsed < 1000) return;
      this.#frameRate = Math.round((1000 * frames) / elapsed);
      since += elapsed;
      frames = 0;
      this.requestUpdate();
    };
    requestAnimationFrame(count);
    this.querySelector('button')?.focus();
  }

  protected override render(): TemplateResult {
    const askAgain = (): void => {
      this.#close();
      this.#setUp?.ask();
    };
    return html`<header>
        <h2 id="staff-title">${say('staff-title')}</h2>
        <button @click=${this.#close}>${say('exhibit-close')}</button>
        <button @click=${() => location.reload()}>${say('staff-restart')}</button>
        ${this.#setUp ? html`<button @click=${askAgain}>${say('setUp-title')}</button>` : nothing}
      </header>
      ${this.#health()} ${this.#visits()} ${this.#faults()} ${this.#inputs.render()}`;
  }

  #health(): TemplateResult {
    const { element, settings } = this.#kiosk;
    const facts = {
      name: settings.name,
      version: VERSION,
      backend: element.backend && BACKENDS[element.backend],
      frameRate: this.#frameRate ?? '…',
      screen: `${Math.round(innerWidth * devicePixelRatio)} × ${Math.round(innerHeight * devicePixelRatio)}`,
      offline: say(navigator.serviceWorker?.controller ? 'staff-yes' : 'staff-no'),
      voice: localVoice()?.name ?? say('staff-none'),
    };
    const known = Object.entries(facts).filter(([, value]) => value !== '' && value !== undefined);
    return html`<section>
      <h3>${say('staff-health')}</h3>
      <dl>
        ${known.map(
          ([name, value]) =>
            html`<dt>${say(`staff-${name}`)}</dt>
              <dd>${value}</dd>`,
        )}
      </dl>
    </section>`;
  }

  #visits(): TemplateResult {
    const days = this.#counts.filter(({ exhibit }) => exhibit === WHOLE_KIOSK).slice(-DAYS_SHOWN);
    const row = ({ day, visits, seconds }: Count): TemplateResult =>
      html`<tr>
        <td>${day}</td>
        <td>${visits}</td>
        <td>${Math.round(seconds / 60)}</td>
      </tr>`;
    const save = (): void => download(`afterglow-visits-${today()}.csv`, csvOf(this.#counts), 'text/csv');
    return html`<section>
      <h3>${say('staff-use')}</h3>
      <table>
        <tr>
          ${['day', 'visits', 'minutes'].map((name) => html`<th>${say(`staff-${name}`)}</th>`)}
        </tr>
        ${days.reverse().map(row)}
      </table>
      <button @click=${save}>${say('staff-saveCounts')}</button>
    </section>`;
  }

  #faults(): TemplateResult {
    const listed = faults
      .read()
      .map(
        ({ time, message, times }) =>
          html`<li>
            <time>${new Date(time).toLocaleString(spoken().numbers)}</time> ${message} ${times > 1 ? `(×${times})` : ''}
          </li>`,
      );
    return html`<section>
      <h3>${say('staff-faults')}</h3>
      ${
        listed.length > 0
          ? html`<ul>
              ${listed.reverse()}
            </ul>`
          : html`<p>${say('staff-none')}</p>`
      }
    </section>`;
  }
}

customElements.define('afterglow-staff', StaffPage);
