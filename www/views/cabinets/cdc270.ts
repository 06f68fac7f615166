// The Digigraphic's keyboard: 22 keys that latch, LP, and an ACCEPT for each hand.

import { html, type TemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import { button, knobs, plainKnobs, range, toggles } from '../controls/machine-controls.ts';
import { rove } from '../controls/roving.ts';
import type { Cabinet } from './cabinet.ts';

const OTHER_ACCEPT = 0;
const LIGHT_PEN = 23;
const ACCEPT = 24;
const keys = Object.assign([undefined, ...'123456789'], { [ACCEPT]: 'Enter' });

export const cdc270: Cabinet = {
  plate: 'Digigraphic 273',
  margins: [0.04, 0.04, 0.04],
  keys,
  screenName: (number) => say('exhibit-screens-console', { number }),
  panel: (view, send) => {
    const latching = (number: number): TemplateResult =>
      button(view, send, number, {
        name: say('cabinet-key', { number }),
        key: keys[number],
        hasLamp: true,
        tabIndex: number === 1 ? 0 : -1,
      });
    const momentary = (number: number, id: string): TemplateResult =>
      button(view, send, number, { name: say(id), legend: say(id), key: keys[number] });
    return html`<section class="box key-panel" aria-label=${say('cabinet-keyboard')}>
      ${knobs(view, send, plainKnobs(2))}
      <div class="latching" role="toolbar" aria-label=${say('cabinet-keyboard')} @keydown=${rove}>
        ${range(22, 1).map(latching)}
      </div>
      <div class="bar">
        ${momentary(OTHER_ACCEPT, 'cabinet-accept')} ${momentary(LIGHT_PEN, 'cabinet-lightPen')}
        ${momentary(ACCEPT, 'cabinet-accept')}
      </div>
      ${toggles(view, send, [])}
    </section>`;
  },
};
