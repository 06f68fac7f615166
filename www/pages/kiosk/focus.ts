// Moves the focus with the arrow keys, through shadow roots too.

import { focusable } from 'tabbable';

/** A control off to the side counts as this many times as far away. */
const SIDEWAYS_COST = 0.4;

export function focused(root: DocumentOrShadowRoot = document): Element | undefined {
  const element = root.activeElement ?? undefined;
  return (element?.shadowRoot && focused(element.shadowRoot)) ?? element;
}

/** A keyboard on the screen is one stop for Tab, but each of its keys is a stop here. */
function controls(): (HTMLElement | SVGElement)[] {
  const all = focusable(document.body, { getShadowRoot: true });
  return all.filter((control) => control.tabIndex >= 0 || control.localName === 'button');
}

function middleOf(element: Element): { x: number; y: number } {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

/** Right and left go through every control in order, so none is out of reach. Up and down go by the layout. */
export function moveFocus(key: string): void {
  const all = controls();
  const from = focused();
  const at = all.findIndex((control) => control === from);
  const way = key === 'ArrowLeft' || key === 'ArrowUp' ? -1 : 1;
  const round = [...all.slice(at + 1), ...all.slice(0, Math.max(at, 0))];
  const inOrder = way > 0 ? round : round.reverse();
  const start = from && at >= 0 && /Up|Down/.test(key) ? middleOf(from) : undefined;
  const costOf = (control: Element): number => {
    if (!start) return Infinity;
    const { x, y } = middleOf(control);
    const ahead = (y - start.y) * way;
    return ahead > 12 ? ahead + SIDEWAYS_COST * Math.abs(x - start.x) : Infinity;
  };
  const ahead = all.map((control) => ({ control, cost: costOf(control) })).filter(({ cost }) => cost < Infinity);
  const nearest = ahead.sort((a, b) => a.cost - b.cost).map(({ control }) => control);
  // Those behind an open dialog refuse the focus.
  for (const control of [...nearest, ...inOrder]) {
    control.focus({ preventScroll: true });
    if (focused() === control) return control.scrollIntoView({ block: 'nearest' });
  }
}

/** What a control is called, for reading aloud. */
export function nameOfControl(control: Element): string {
  const label = control instanceof HTMLInputElement ? control.labels?.[0] : undefined;
  return control.getAttribute('aria-label') ?? (label ?? control).textContent ?? '';
}
