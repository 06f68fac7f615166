// The Digigraphic's keyboard: 22 keys that latch, LP, and an ACCEPT for each hand.

import { html } from 'lit';
import { button, knobs, plainKnobs, range } from '../controls/machine-controls.ts';
import { say, words } from '../wording/index.ts';
import type { Cabinet } from './cabinet.ts';

const [LIGHT_PEN, ACCEPT, OTHER_ACCEPT] = [23, 24, 0];
const keys = Object.assign([undefined, ...'123456789'], { [ACCEPT]: 'Enter' });

export const cdc270: Cabinet = {
  plate: 'Digigraphic 273',
  margins: [0.04, 0.04, 0.04],
  keys,
  repeats: false,
  screenName: (number) => say(words.exhibit.screens.console, { number }),
  panel: (element, description) => {
    const { cabinet } = words;
    const latching = (number: number): unknown =>
      button(element, number, { name: say(cabinet.key, { number }), key: keys[number], hasLamp: true });
    const momentary = (number: number, name: string): unknown =>
      button(element, number, { name, legend: name, key: keys[number] });
    return html`<section class="box key-panel" aria-label=${cabinet.keyboard}>
      <div class="latching">${range(22, 1).map(latching)}</div>
      <div class="bar">
        ${momentary(OTHER_ACCEPT, cabinet.accept)}${momentary(LIGHT_PEN, cabinet.lightPen)}${momentary(ACCEPT, cabinet.accept)}
      </div>
      ${knobs(element, description, plainKnobs(2))}
    </section>`;
  },
};
