// A studio monitor, and the switches that choose it and its channels.

import { html } from 'lit';
import { say } from '../../locales/index.ts';
import { toggles } from '../controls/machine-controls.ts';
import type { Cabinet } from './cabinet.ts';

export const saskatchewan: Cabinet = {
  plate: 'Monitor',
  margins: [0.06, 0.045, 0.085],
  keys: [],
  screenName: () => say('exhibit-screens-main'),
  panel: (view, send) => {
    const isMono = view.switches.some(({ key, value }) => key === 'monitor' && value === 'mono');
    return html`<section class="box mixer ${isMono ? 'mono' : ''}" aria-label=${say('cabinet-monitor')}>
      ${toggles(view, send, ['monitor', 'red', 'green', 'blue'])}
    </section>`;
  },
};
