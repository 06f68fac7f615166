// One machine on the wall: its tube in its cabinet, and the label under it.

import { html, nothing, type TemplateResult } from 'lit';
import { listing } from '../../converters/index.ts';
import { say, tell } from '../../locales/index.ts';
import type { Conversion } from '../../types.ts';
import { cabinet, shape } from '../../views/cabinets/index.ts';
import { spelled } from '../../views/quantities.ts';
import faces from '../../views/cabinets/faces.json';
import type { Tube } from './tubes.ts';

function figures({ words, refresh_hz: hertz }: Conversion): TemplateResult {
  return html`<span><b>${spelled(words)}</b> <span>${say('compare-words')}</span></span>
    <span><b>${spelled(Math.round(hertz))}</b> <span>${say('compare-refreshes')}</span></span>`;
}

function givenUp({ machine, conversion, isPhotograph }: Tube): TemplateResult {
  const message = listing('compare-gaveUp', conversion?.left_out_messages ?? []);
  if (message) return html`<p class="lost">${tell(message)}</p>`;
  if (isPhotograph) return html`<p class="lost">${say(`compare-photograph-${machine}`)}</p>`;
  return html`<p class="faint">${say('compare-nothingLost')}</p>`;
}

/** `opener` is the way to its exhibit, if there is one. */
export function machineOnWall(tube: Tube, opener: unknown): TemplateResult {
  const { machine, element, conversion } = tube;
  const name = say(`machines-${machine}-name`);
  const glass = html`<div class="glass ${conversion ? 'lit' : ''}">${element}</div>`;
  return html`<div class="machine" data-machine=${machine}>
    <div class="display">
      <h2><span>${name}</span> <span class="year">${say(`machines-${machine}-year`)}</span></h2>
      <div
        class="plinth"
        role="img"
        aria-label=${say('compare-tube', { machine: name })}
        .style=${shape(machine, faces[machine])}
      >
        ${cabinet(machine, glass)}
      </div>
      <p class="figures">${conversion ? figures(conversion) : nothing}</p>
    </div>
    <div class="label">
      <p class="name-again" aria-hidden="true">${name}, ${say(`machines-${machine}-year`)}</p>
      <p>${say(`compare-way-${machine}`)}</p>
      ${conversion ? [givenUp(tube), opener] : nothing}
    </div>
  </div>`;
}
