// The tube's face, and what the page lays over it: the pen's cursor, marks, and the place that takes the keyboard.

import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { machineToGlass } from '../engine/geometry.ts';
import type { Description, Point } from '../engine/types.ts';
import { say, words } from '../wording/index.ts';
import { CABINETS } from '../cabinets/index.ts';
import type { AfterglowExhibit } from './element.ts';
import { typist } from './typing.ts';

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

function overlay({ exhibit, hands }: AfterglowExhibit, description: Description): TemplateResult {
  const { width, height } = description.screen.face;
  const { pointer, meter, status, tool, found, marks } = exhibit;
  const path = [...(found?.[1].marks ?? []), ...marks]
    .map(([from, to]) => `M${from.x} ${-from.y}L${to.x} ${-to.y}`)
    .join('');
  const ghost = exhibit.isTouring && status.pen && machineToGlass(description.screen, status.pen);
  const holdsPen = !['word', 'meter'].includes(tool) && description.screen.pen.kind !== 'none';
  const look = `${status.sees_light && status.pen ? 'sees' : ''} ${hands.isPenDown ? 'down' : ''}`;
  return html`<svg class="overlay" viewBox="${-width / 2} ${-height / 2} ${width} ${height}" aria-hidden="true">
    <path class="marks ${exhibit.followsBeam ? 'following' : ''}" d=${path} stroke-width=${width / 90} />
    ${meter ? svg`<circle class="probe" cx=${meter.x} cy=${-meter.y} r=${width / 70} />` : nothing}
    ${pointer && ['word', 'meter'].includes(tool) ? svg`<circle class="sight" cx=${pointer.x} cy=${-pointer.y} r=${width / 50} />` : nothing}
    ${ghost ? pen(ghost, description, `ghost down ${look}`) : pointer && holdsPen ? pen(pointer, description, look) : nothing}
  </svg>`;
}

export function glass(element: AfterglowExhibit, description: Description): TemplateResult {
  const { exhibit, hands } = element;
  const usesTool = ['word', 'meter'].includes(exhibit.tool);
  const points = usesTool || description.screen.pen.kind !== 'none';
  const types = CABINETS[description.model.id].types && !usesTool ? typist(exhibit) : undefined;
  const hint = usesTool ? words.exhibit.toolKeys : types ? words.exhibit.typeKeys : points ? words.exhibit.penKeys : '';
  const name = say(words.exhibit.glass, { machine: words.machines[description.model.id].name });
  return html`<div
    class="glass ${points ? 'points' : ''}"
    @pointerdown=${hands.pointerDown}
    @pointermove=${hands.pointerMove}
    @lostpointercapture=${hands.pointerUp}
    @pointerleave=${hands.pointerLeave}
  >
    <div class="picture" role="img" aria-label=${exhibit.source?.demo?.description || name}>
      ${exhibit.player.canvas}
    </div>
    ${overlay(element, description)}
    <textarea
      class="keys"
      inputmode="none"
      autocapitalize="off"
      autocomplete="off"
      spellcheck="false"
      aria-label=${name}
      aria-describedby="key-hint"
      ?readonly=${!types}
      @keydown=${types?.keydown}
      @input=${types?.input}
      @compositionend=${types?.input}
      @blur=${hands.glassBlur}
    ></textarea>
    <p class="key-hint" id="key-hint">${hint}</p>
    <pre class="unseen" aria-live=${exhibit.isTouring ? 'off' : 'polite'}>
${exhibit.text.split('\n').map((row) => html`<span>${row + '\n'}</span>`)}</pre>
  </div>`;
}
