// One pointer at a time drags a thing, and only by its main button. A stylus takes it from a resting palm.

const holders = new WeakMap<Element, { id: number; type: string }>();

/** Says whether this pointer now has what it went down on. */
export function takeHold(down: PointerEvent): boolean {
  const target = down.currentTarget as Element;
  const holder = holders.get(target);
  // A browser may give a new touch the id of the last.
  const isTaken = holder && holder.id !== down.pointerId && target.hasPointerCapture(holder.id);
  const wins = down.pointerType === 'pen' && holder?.type === 'touch';
  if (down.button !== 0 || (isTaken && !wins)) return false;
  target.setPointerCapture(down.pointerId);
  holders.set(target, { id: down.pointerId, type: down.pointerType });
  return true;
}

/** It stays true once the pointer has let go. */
export function wasLastToHold({ currentTarget, pointerId }: PointerEvent): boolean {
  return holders.get(currentTarget as Element)?.id === pointerId;
}

/** A second finger is captured too, by the browser itself. */
export function hasHold(event: PointerEvent): boolean {
  return wasLastToHold(event) && (event.currentTarget as Element).hasPointerCapture(event.pointerId);
}
