// What the page lays over the glass: the pen's cursor, and marks. It moves often, so it is drawn by itself.

import { nothing, svg, type SVGTemplateResult } from 'lit';
import { machineToGlass } from '../engine/geometry.ts';
import type { Description, Point } from '../engine/types.ts';
import type { AfterglowExhibit } from './element.ts';

function pen(at: Point, { screen }: Description, classes: string): SVGTemplateResult {
  const size = screen.face.width / 100;
  const aperture = (screen.pen.aperture ?? 0) * screen.grids[screen.grid].pitch.x || size * 0.8;
  return svg`<g class="pen ${classes}" transform="translate(${at.x} ${-at.y})">
    <circle r=${aperture} />
    <g transform="rotate(52) translate(${aperture + size * 0.3} 0) scale(${size})">
      <path class="barrel" d="M0 -.35L2.6 -1H15V1H2.6L0 .35Z" /><path class="band" d="M2.6 -1h.8v2h-.8ZM15 -.6h1.6v1.2H15Z" />
    </g>
  </g>`;
}

export function overlay({ exhibit, hands }: AfterglowExhibit, description: Description): SVGTemplateResult {
  const { width } = description.screen.face;
  const { pointer, meter, status, usesTool, found, marks } = exhibit;
  const path = [...(found?.[1].marks ?? []), ...marks]
    .map(([from, to]) => `M${from.x} ${-from.y}L${to.x} ${-to.y}`)
    .join('');
  const ghost = exhibit.isTouring && status.pen && machineToGlass(description.screen, status.pen);
  const holdsPen = !usesTool && description.screen.pen.kind !== 'none';
  const look = `${status.sees_light && status.pen ? 'sees' : ''} ${hands.isPenDown ? 'down' : ''}`;
  return svg`
    <path class="marks ${exhibit.followsBeam ? 'following' : ''}" d=${path} stroke-width=${width / 90} />
    ${meter ? svg`<circle class="probe" cx=${meter.x} cy=${-meter.y} r=${width / 70} />` : nothing}
    ${pointer && usesTool ? svg`<circle cx=${pointer.x} cy=${-pointer.y} r=${width / 50} />` : nothing}
    ${ghost ? pen(ghost, description, `ghost down ${look}`) : pointer && holdsPen ? pen(pointer, description, look) : nothing}`;
}
