// What the page lays over the glass: the pen's cursor, the light meter's probe, and marks.

import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import type { Cursor, Screen, View } from '../types.ts';

function pen({ at, kind, isDown, seesLight }: Cursor, screen: Screen): SVGTemplateResult {
  const size = screen.face.width / 100;
  const { pitch } = screen.grids[screen.grid === 0 ? 0 : 1];
  const aperture = screen.pen.kind === 'light' ? screen.pen.aperture * pitch.x : size * 0.8;
  const look = { pen: true, ghost: kind === 'ghost', down: isDown, sees: seesLight };
  return svg`<g class=${classMap(look)} transform="translate(${at.x} ${-at.y})">
    <circle r=${aperture} />
    <g transform="rotate(52) translate(${aperture + size * 0.3} 0) scale(${size})">
      <path class="barrel" d="M0 -.35L2.6 -1H15V1H2.6L0 .35Z" />
      <path class="band" d="M2.6 -1h.8v2h-.8ZM15 -.6h1.6v1.2H15Z" />
    </g>
  </g>`;
}

function cursorOf({ cursor, screen }: View): SVGTemplateResult | typeof nothing {
  if (!cursor) return nothing;
  if (cursor.kind !== 'tool') return pen(cursor, screen);
  return svg`<circle cx=${cursor.at.x} cy=${-cursor.at.y} r=${screen.face.width / 50} />`;
}

export function overlay(view: View): TemplateResult {
  const { width, height } = view.screen.face;
  const { meter } = view.preferences;
  const marks = [...(view.word?.marks ?? []), ...view.marks];
  const path = marks.map(([from, to]) => `M${from.x} ${-from.y}L${to.x} ${-to.y}`).join('');
  return html`<svg class="overlay" viewBox="${-width / 2} ${-height / 2} ${width} ${height}" aria-hidden="true">
    <path class="marks ${view.followsBeam ? 'following' : ''}" d=${path} stroke-width=${width / 90} />
    ${meter ? svg`<circle class="probe" cx=${meter.x} cy=${-meter.y} r=${width / 70} />` : nothing} ${cursorOf(view)}
  </svg>`;
}
