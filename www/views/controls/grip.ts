// One pointer at a time drags a thing, and only by its main button.

const holders = new WeakMap<Element, number>();

/** Says whether this pointer now has what it went down on. */
export function takeHold(down: PointerEvent): boolean {
  const target = down.currentTarget as Element;
  // A browser may give a new touch the id of the last.
  const holder = holders.get(target) ?? down.pointerId;
  if (down.button !== 0 || (holder !== down.pointerId && target.hasPointerCapture(holder))) return false;
  target.setPointerCapture(down.pointerId);
  holders.set(target, down.pointerId);
  return true;
}

/** A second finger is captured too, by the browser itself. */
export function hasHold({ currentTarget, pointerId }: PointerEvent): boolean {
  const target = currentTarget as Element;
  return holders.get(target) === pointerId && target.hasPointerCapture(pointerId);
}
