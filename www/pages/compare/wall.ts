// One machine on the wall: its tube in its cabinet, and the label under it.

import { html, nothing, type TemplateResult } from 'lit';
import { listing } from '../../converters/index.ts';
import { say, tell } from '../../locales/index.ts';
import type { Conversion } from '../../types.ts';
import { cabinet, shape } from '../../views/cabinets/index.ts';
import { lengthOfTime, spelled } from '../../views/quantities.ts';
import posters from '../posters/posters.json';
import type { Tube } from './tubes.ts';

/** Below this speed a refresh is long enough to be told as a time. */
const SLOW = 0.03;

function figures({ words, refresh_hz: hertz }: Conversion, speed: number): TemplateResult {
  const pace =
    speed < SLOW && hertz > 0
      ? html`<b>${lengthOfTime(1 / (hertz * speed))}</b> <span>${say('compare-eachRefresh')}</span>`
      : html`<b>${spelled(Math.round(hertz))}</b> <span>${say('compare-refreshes')}</span>`;
  return html`<span><b>${spelled(words)}</b> <span>${say('compare-words')}</span></span> <span>${pace}</span>`;
}

function givenUp({ left_out_messages: leftOut }: Conversion): TemplateResult {
  const message = listing('compare-gaveUp', leftOut);
  return html`<p class=${message ? 'lost' : 'faint'}>${message ? tell(message) : say('compare-nothingLost')}</p>`;
}

/** `opener` is the way to its exhibit, if there is one. */
export function machineOnWall({ machine, element, conversion }: Tube, speed: number, opener: unknown): TemplateResult {
  const name = say(`machines-${machine}-name`);
  const glass = html`<div class="glass ${conversion ? 'lit' : ''}">${element}</div>`;
  return html`<div class="machine" data-machine=${machine}>
    <div class="display">
      <h2><span>${name}</span> <span class="year">${say(`machines-${machine}-year`)}</span></h2>
      <div
        class="plinth"
        role="img"
        aria-label=${say('compare-tube', { machine: name })}
        .style=${shape(machine, posters[machine].face)}
      >
        ${cabinet(machine, glass)}
      </div>
      <p class="figures">${conversion ? figures(conversion, speed) : nothing}</p>
    </div>
    <div class="label">
      <p class="name-again" aria-hidden="true">${name}, ${say(`machines-${machine}-year`)}</p>
      <p>${say(`compare-way-${machine}`)}</p>
      ${conversion ? [givenUp(conversion), opener] : nothing}
    </div>
  </div>`;
}
