// Between the page, the glass (millimetres from its centre, y up) and the machine's own coordinates.

import type { Point, Screen } from './types.ts';

export function machineToGlass(screen: Screen, { x, y }: Point): Point {
  const { origin, pitch } = screen.grids[screen.grid];
  return { x: origin.x + x * pitch.x, y: origin.y + y * pitch.y };
}

export function glassToMachine(screen: Screen, { x, y }: Point): Point {
  const { origin, pitch } = screen.grids[screen.grid];
  return { x: (x - origin.x) / pitch.x, y: (y - origin.y) / pitch.y };
}

export function glassToClient({ face }: Screen, box: DOMRect, { x, y }: Point): Point {
  return { x: box.left + box.width * (0.5 + x / face.width), y: box.top + box.height * (0.5 - y / face.height) };
}

export function clientToGlass({ face }: Screen, box: DOMRect, { x, y }: Point): Point {
  return { x: ((x - box.left) / box.width - 0.5) * face.width, y: (0.5 - (y - box.top) / box.height) * face.height };
}
