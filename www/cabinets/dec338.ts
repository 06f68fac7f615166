// The 338's function box: two banks of six lit buttons, a reset for each, and the manual interrupt.

import { html } from 'lit';
import { button, range, toggles } from '../controls/machine-controls.ts';
import { say, words } from '../wording/index.ts';
import type { Cabinet } from './cabinet.ts';

const keys = [...'1234567890-='];
const [MANUAL_INTERRUPT, FIRST_RESET] = [12, 13];

export const dec338: Cabinet = {
  plate: 'Type 338',
  margins: [0.05, 0.05, 0.085],
  keys,
  repeats: true,
  screenName: (number) => (number === 0 ? words.exhibit.screens.main : say(words.exhibit.screens.slave, { number })),
  panel: (element, description) => {
    const { cabinet } = words;
    const lit = (number: number): unknown =>
      button(element, number, {
        name: say(cabinet.button, { number }),
        key: keys[number],
        hasLamp: true,
        repeats: true,
      });
    const reset = (bank: number): unknown =>
      button(element, FIRST_RESET + bank, {
        name: say(cabinet.resetBank, { number: bank + 1 }),
        legend: cabinet.reset,
        kind: 'small',
      });
    return html`<section class="box function-box" aria-label=${cabinet.functionBox}>
      ${range(2).map((bank) => html`<div class="bank">${range(6, 6 * bank).map(lit)}${reset(bank)}</div>`)}
      <div class="foot">
        ${button(element, MANUAL_INTERRUPT, { name: cabinet.interrupt, legend: cabinet.interrupt, kind: 'small' })}
        ${toggles(element, description, [])}
      </div>
    </section>`;
  },
};
