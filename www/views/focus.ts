// Which part of an exhibit a key or a press is meant for.

/** The parts that have their own use for the keyboard. */
const FIELDS = 'input, select, textarea:not(.keys), .cm-editor, dialog';

function isWithin(event: Event, selector: string): boolean {
  return event.composedPath().some((part) => part instanceof Element && part.matches(selector));
}

export function pressesItsTarget(event: KeyboardEvent): boolean {
  return [' ', 'Enter'].includes(event.key) && isWithin(event, '.exhibit :is(button, a, summary), [slot]');
}

export function isInField(event: Event): boolean {
  return isWithin(event, FIELDS);
}

export function isOnGlass(event: Event): boolean {
  return isWithin(event, '.keys');
}

/** Whether, after this press of a pointer, typing should reach the machine again. */
export function freesFocus(event: MouseEvent): boolean {
  const isKeyboards = event.type === 'click' && event.detail === 0;
  const isField = isInField(event) && !isWithin(event, '[type=range]');
  return !isKeyboards && !isField && !isWithin(event, '.paper');
}

/** Any key or press does, but for Tab and the tour's own button. */
export function endsTour(event: Event): boolean {
  const isTab = event instanceof KeyboardEvent && event.key === 'Tab';
  return !isTab && !isWithin(event, '.tour');
}

/** Gives the glass the keyboard, without the ring and the hint that Tab would bring. */
export function focusGlass(within: ParentNode | null): void {
  const keys = within?.querySelector<HTMLElement>('.keys');
  keys?.toggleAttribute('data-pointed', true);
  keys?.focus({ preventScroll: true });
}
