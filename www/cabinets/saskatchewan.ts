// A studio monitor, and the switches that choose it and its channels.

import { html } from 'lit';
import { toggles } from '../controls/machine-controls.ts';
import { words } from '../wording/index.ts';
import type { Cabinet } from './cabinet.ts';

export const saskatchewan: Cabinet = {
  plate: 'Monitor',
  margins: [0.06, 0.045, 0.085],
  keys: [],
  repeats: false,
  screenName: () => words.exhibit.screens.main,
  panel: (element, description) => {
    const isMono = new Map(description.settings).get('monitor') === 'mono';
    return html`<section class="box mixer ${isMono ? 'mono' : ''}" aria-label=${words.cabinet.monitor}>
      ${toggles(element, description, ['monitor', 'red', 'green', 'blue'])}
    </section>`;
  },
};
