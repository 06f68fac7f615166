// A studio monitor, and the switches that choose it and its channels.

import { html } from 'lit';
import { say } from '../../locales/index.ts';
import { button, group, toggles } from '../controls/machine-controls.ts';
import type { Cabinet } from './cabinet.ts';

const CONSOLE_KEYS = ['cabinet-console-halt', 'cabinet-console-clear', 'cabinet-console-continue'];

export const saskatchewan: Cabinet = {
  plate: 'Monitor',
  isRaster: true,
  margins: [0.06, 0.045, 0.085],
  keys: [],
  screenName: () => say('exhibit-screens-main'),
  panel: (view, send) => {
    const isMono = view.switches.some(({ key, value }) => key === 'monitor' && value === 'mono');
    // Clear would leave a demo dark, so the computer's keys come out only with the workbench.
    const keys = (view.isInsideOpen ? CONSOLE_KEYS : []).map((id, number) =>
      button(view, send, number, { name: say(id), legend: say(id) }),
    );
    return html`<section class="box mixer ${isMono ? 'mono' : ''}" aria-label=${say('cabinet-monitor')}>
      ${toggles(view, send, ['monitor', 'red', 'green', 'blue'])} ${group('soft-keys', keys)}
    </section>`;
  },
};
