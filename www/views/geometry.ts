// Between the page, the glass (millimetres from its centre, y up) and the machine's own coordinates.

import { html, type TemplateResult } from 'lit';
import type { Point, Screen } from '../types.ts';

function corner(left: string, top: string): TemplateResult {
  return html`<i class="corner" .style=${`position: absolute; left: ${left}; top: ${top}`}></i>`;
}

/** Three points that mark a box's corners, so that its place is known however the page has turned or scaled it. */
export const corners: TemplateResult[] = [corner('0', '0'), corner('100%', '0'), corner('0', '100%')];

/** A box's top left corner in the page, and its two edges from there. */
function frameOf(within: ParentNode): { origin: Point; across: Point; down: Point } {
  const [origin, right, bottom] = [...within.querySelectorAll('.corner')].map((mark) => mark.getBoundingClientRect());
  const edge = (end?: Point): Point => ({ x: (end?.x ?? 0) - (origin?.x ?? 0), y: (end?.y ?? 0) - (origin?.y ?? 0) });
  return { origin: origin ?? { x: 0, y: 0 }, across: edge(right), down: edge(bottom) };
}

/** How far across and down a box with `corners` a pointer is, each from 0 to 1. */
export function sharesOf(within: ParentNode, { clientX, clientY }: MouseEvent): Point {
  const { origin, across, down } = frameOf(within);
  const x = clientX - origin.x;
  const y = clientY - origin.y;
  const area = across.x * down.y - across.y * down.x;
  return { x: (x * down.y - y * down.x) / area, y: (y * across.x - x * across.y) / area };
}

export function machineToGlass(screen: Screen, { x, y }: Point): Point {
  const { origin, pitch } = screen.grids[screen.grid === 0 ? 0 : 1];
  return { x: origin.x + x * pitch.x, y: origin.y + y * pitch.y };
}

export function clientToGlass({ face }: Screen, glass: ParentNode, event: MouseEvent): Point {
  const { x, y } = sharesOf(glass, event);
  return { x: (x - 0.5) * face.width, y: (0.5 - y) * face.height };
}

export function glassToClient({ face }: Screen, root: ParentNode, at: Point): Point {
  const { origin, across, down } = frameOf(root.querySelector('.glass') ?? root);
  const x = 0.5 + at.x / face.width;
  const y = 0.5 - at.y / face.height;
  return { x: origin.x + x * across.x + y * down.x, y: origin.y + x * across.y + y * down.y };
}
