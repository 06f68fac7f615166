// The whole kiosk from four arrows and Enter, which is all that an accessible keypad sends.
// The arrows either choose among the controls, or work the one that has been entered, such as the glass.

import { isChord } from '../../views/typing.ts';
import { focused, moveFocus } from './focus.ts';
import type { Kiosk } from './kiosk.ts';

/** Enter that is held for this long leaves the glass. */
const HOLD_MS = 800;
const HAS_NO_USE_FOR_ARROWS = 'body, dialog, button, a, summary, h2, [role=button], [role=document], [type=checkbox]';
const SLIDER = '[type=range], [role=slider], select';
const TEXT = 'textarea:not([readonly]), input, [contenteditable]';

/** `direct` is a visitor who has used the arrows on the machine without choosing it first. */
export type KeypadMode = 'unused' | 'direct' | 'choosing' | 'entered';

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export class Keypad {
  mode: KeypadMode = 'unused';
  readonly #kiosk: Kiosk;
  readonly #changed: () => void;
  #hold?: number;
  /** What a short press of Enter will press Space on, which the keypad lacks. */
  #pressed?: Element;

  /** `changed` is called when the mode has changed or the focus has moved. */
  constructor(kiosk: Kiosk, changed: () => void) {
    this.#kiosk = kiosk;
    this.#changed = changed;
    kiosk.mayTakeKeyboard = () => this.mode !== 'choosing';
    addEventListener('keydown', (event) => this.#keyDown(event), { capture: true });
    addEventListener('keyup', ({ key }) => key === 'Enter' && this.#enterUp(), { capture: true });
    addEventListener('pointerdown', () => this.#become('unused'), { capture: true });
    kiosk.on('leave', () => {
      const control = focused();
      if (this.mode === 'choosing' && control instanceof HTMLElement) control.blur();
      this.#become('unused');
    });
    kiosk.on('move', () => this.mode === 'choosing' && focused() === document.body && this.#arrive());
  }

  #become(mode: KeypadMode): void {
    this.mode = mode;
    this.#changed();
  }

  #arrive(): void {
    const { element } = this.#kiosk;
    if (element.isConnected) element.shadowRoot?.querySelector<HTMLElement>('.keys')?.focus();
    else moveFocus('ArrowRight');
    this.#changed();
  }

  /** Starts at the bar, where the help is. */
  #beginChoosing(): void {
    document.querySelector<HTMLElement>('.access button')?.focus();
    this.#become('choosing');
  }

  #keyDown(event: KeyboardEvent): void {
    if (!event.isTrusted || isChord(event)) return;
    if (!/^(Arrow|Enter)/.test(event.key)) return this.#otherKey(event);
    const control = focused() ?? document.body;
    const usesArrows = !control.matches(HAS_NO_USE_FOR_ARROWS);
    if (event.key === 'Enter' && (event.repeat || this.#kiosk.wokenBy?.deref() === event)) {
      swallow(event);
      if (!event.repeat) this.#beginChoosing();
    } else if (this.mode === 'choosing' || !usesArrows) this.#choose(event, control, usesArrows);
    else this.#work(event, control);
  }

  /** Someone with a whole keyboard has started to use Tab, to type or to play. */
  #otherKey({ key }: KeyboardEvent): void {
    if (key === 'Tab') return this.#become('unused');
    if (this.mode !== 'choosing' || key.length > 1 || key === ' ' || this.#kiosk.isWithStaff) return;
    this.#become('unused');
    this.#kiosk.element.shadowRoot?.querySelector<HTMLElement>('.keys')?.focus();
  }

  #choose(event: KeyboardEvent, control: Element, usesArrows: boolean): void {
    if (event.key !== 'Enter' || control === document.body) {
      swallow(event);
      moveFocus(event.key);
    } else if (usesArrows) {
      swallow(event);
      return this.#become('entered');
    } else if (control instanceof HTMLInputElement) {
      swallow(event);
      control.click();
    }
    this.#become('choosing');
  }

  #work(event: KeyboardEvent, control: Element): void {
    if (event.key !== 'Enter') return this.mode === 'unused' ? this.#become('direct') : undefined;
    if (control.matches(SLIDER)) {
      swallow(event);
      return this.#become('choosing');
    }
    if (this.mode === 'entered' && !control.matches(TEXT)) {
      swallow(event);
      this.#pressed = control;
    }
    clearTimeout(this.#hold);
    this.#hold = window.setTimeout(() => {
      this.#pressed = undefined;
      if (this.mode === 'entered') this.#become('choosing');
      else this.#beginChoosing();
    }, HOLD_MS);
  }

  #enterUp(): void {
    clearTimeout(this.#hold);
    const space = { key: ' ', code: 'Space', bubbles: true, composed: true, cancelable: true };
    for (const type of ['keydown', 'keyup']) this.#pressed?.dispatchEvent(new KeyboardEvent(type, space));
    this.#pressed = undefined;
  }
}
