// The 338's function box: two banks of six lit buttons, a reset for each, and the manual interrupt.

import { html, nothing, type TemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import { button, range, toggles } from '../controls/machine-controls.ts';
import type { ExhibitView, Send } from '../model.ts';
import type { Cabinet } from './cabinet.ts';

const keys = [...'1234567890-='];
const BANK_SIZE = 6;
const MANUAL_INTERRUPT = 12;
const FIRST_RESET = 13;

/** A demo that labels its buttons shows these three only if it labels them too, or while the workbench is open. */
function smallButton(view: ExhibitView, send: Send, number: number): TemplateResult | typeof nothing {
  const used = view.demo?.buttons ?? [];
  if (used.length > 0 && !view.isInsideOpen && used.every((own) => own.number !== number)) return nothing;
  const look =
    number === MANUAL_INTERRUPT
      ? { name: say('cabinet-interrupt'), legend: say('cabinet-interrupt'), hint: say('cabinet-interruptHint') }
      : {
          name: say('cabinet-resetBank', { number: number - FIRST_RESET + 1 }),
          legend: say('cabinet-reset'),
          hint: say('cabinet-resetHint'),
        };
  return button(view, send, number, { ...look, isSmall: true });
}

function bank(view: ExhibitView, send: Send, index: number): TemplateResult {
  const numbers = range(BANK_SIZE, BANK_SIZE * index);
  const seat = view.demo?.seats?.find(({ actions }) => actions.some((number) => numbers.includes(number)));
  const lit = (number: number): TemplateResult =>
    button(view, send, number, { name: say('cabinet-button', { number }), key: keys[number], hasLamp: true });
  return html`<div class="bank" role=${seat ? 'group' : nothing} aria-label=${seat?.name ?? nothing}>
    ${seat ? html`<span class="seat" aria-hidden="true">${seat.name}</span>` : nothing} ${numbers.map(lit)}
    ${smallButton(view, send, FIRST_RESET + index)}
  </div>`;
}

export const dec338: Cabinet = {
  plate: 'Type 338',
  margins: [0.05, 0.05, 0.085],
  keys,
  screenName: (number) => say(number === 0 ? 'exhibit-screens-main' : 'exhibit-screens-slave', { number }),
  panel: (view, send) => {
    const foot = [smallButton(view, send, MANUAL_INTERRUPT), toggles(view, send, [])];
    return html`<section class="box function-box" aria-label=${say('cabinet-functionBox')}>
      ${range(2).map((index) => bank(view, send, index))}
      ${foot.some((part) => part !== nothing) ? html`<div class="foot">${foot}</div>` : nothing}
    </section>`;
  },
};
