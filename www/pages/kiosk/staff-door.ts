// The way to the staff page: a long press in the top right corner, or Ctrl+Shift+Enter, and then the PIN.

import { html, nothing, render, type TemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import type { Kiosk } from './kiosk.ts';
import type { SetUp } from './set-up.ts';
import './staff.css';

const HOLD_MS = 3000;
/** The corner's size, as a share of the screen's shorter side. */
const CORNER = 0.12;
const MOST_TRIES = 5;
const LOCKED_MS = 60_000;

class StaffDoor {
  readonly #kiosk: Kiosk;
  readonly #setUp?: SetUp;
  readonly #dialog = document.body.appendChild(document.createElement('dialog'));
  #typed = '';
  #wrongTries = 0;
  #lockedUntil = 0;

  constructor(kiosk: Kiosk, setUp?: SetUp) {
    this.#kiosk = kiosk;
    this.#setUp = setUp;
    this.#dialog.className = 'staff';
    this.#dialog.setAttribute('aria-labelledby', 'staff-title');
    this.#dialog.addEventListener('keydown', ({ key }) => /^\d$/.test(key) && !kiosk.isWithStaff && this.#type(key));
    this.#dialog.addEventListener('close', () => {
      kiosk.isWithStaff = false;
      render(nothing, this.#dialog);
    });
    kiosk.on('leave', () => this.#dialog.close());
  }

  knock(): void {
    if (this.#dialog.open) return;
    this.#typed = '';
    render(this.#pad(), this.#dialog);
    this.#dialog.showModal();
  }

  #type(digit: string): void {
    const { staffPin } = this.#kiosk.settings;
    if (performance.now() >= this.#lockedUntil) this.#typed += digit;
    if (this.#typed === staffPin) return void this.#enter();
    if (this.#typed.length >= staffPin.length) {
      this.#typed = '';
      if (++this.#wrongTries % MOST_TRIES === 0) this.#lockedUntil = performance.now() + LOCKED_MS;
    }
    render(this.#pad(), this.#dialog);
  }

  async #enter(): Promise<void> {
    this.#wrongTries = 0;
    const { StaffPage } = await import('./staff-page.ts');
    if (!this.#dialog.open) return;
    this.#kiosk.isWithStaff = true;
    render(new StaffPage(this.#kiosk, () => this.#dialog.close(), this.#setUp), this.#dialog);
  }

  #pad(): TemplateResult {
    const isLocked = performance.now() < this.#lockedUntil;
    const refusal = isLocked ? say('staff-locked') : this.#wrongTries > 0 ? say('staff-wrongPin') : '';
    return html`<div class="pin">
      <h2 id="staff-title">${say('staff-pin')}</h2>
      <p role="status">${'●'.repeat(this.#typed.length) || refusal}</p>
      ${[...'1234567890'].map((digit) => html`<button @click=${() => this.#type(digit)}>${digit}</button>`)}
      <button class="wide" @click=${() => this.#dialog.close()}>${say('exhibit-close')}</button>
    </div>`;
  }
}

/** A kiosk with no PIN has no staff page. */
export function admitStaff(kiosk: Kiosk, setUp?: SetUp): void {
  if (!kiosk.settings.staffPin) return;
  const door = new StaffDoor(kiosk, setUp);
  let hold: number | undefined;
  const press = ({ type, clientX, clientY }: PointerEvent): void => {
    const size = CORNER * Math.min(innerWidth, innerHeight);
    const isInCorner = clientX > innerWidth - size && clientY < size;
    if (type !== 'pointermove' || !isInCorner) clearTimeout(hold);
    if (type === 'pointerdown' && isInCorner) hold = window.setTimeout(() => door.knock(), HOLD_MS);
  };
  for (const name of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
    addEventListener(name, press, { capture: true });
  const chord = (event: KeyboardEvent): void => {
    if (!(event.ctrlKey && event.shiftKey && event.key === 'Enter')) return;
    event.preventDefault();
    door.knock();
  };
  addEventListener('keydown', chord, { capture: true });
}
