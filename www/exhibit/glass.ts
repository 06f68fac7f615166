// The tube's face, with the place that takes the keyboard.

import { html, type TemplateResult } from 'lit';
import type { Description } from '../engine/types.ts';
import { say, words } from '../wording/index.ts';
import { CABINETS } from '../cabinets/index.ts';
import type { AfterglowExhibit } from './element.ts';
import { typist } from './typing.ts';

export function glass(element: AfterglowExhibit, description: Description): TemplateResult {
  const { exhibit, hands } = element;
  const { width, height } = description.screen.face;
  const [{ usesTool }, { cursorKeys }] = [exhibit, CABINETS[description.model.id]];
  const points = usesTool || description.screen.pen.kind !== 'none';
  const types = cursorKeys && !usesTool ? typist(exhibit, cursorKeys) : undefined;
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
    <svg class="overlay" viewBox="${-width / 2} ${-height / 2} ${width} ${height}" aria-hidden="true"></svg>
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
