// The 1349 had no controls. These soft keys and knobs belong to the instrument that it is built into.

import { html, type TemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import { button, group, knobs, plainKnobs, range, toggles } from '../controls/machine-controls.ts';
import type { Cabinet } from './cabinet.ts';

const keys = [...'12345678'];

export const hp1349: Cabinet = {
  plate: '1349D',
  plateFor: ({ switches }) => switches.find(({ key }) => key === 'model')?.value.toUpperCase(),
  margins: [0.045, 0.045, 0.085],
  keys,
  screenName: () => say('exhibit-screens-main'),
  panel: (view, send) => {
    const used = view.demo ? (view.demo.buttons ?? []).map((control) => control.number) : range(keys.length);
    const softKey = (number: number): TemplateResult =>
      button(view, send, number, { name: say('cabinet-key', { number }), key: keys[number] });
    return html`<section class="box instrument" aria-label=${say('cabinet-instrument')}>
      ${knobs(view, send, plainKnobs(4))} ${group('soft-keys', used.map(softKey))} ${toggles(view, send, ['cable'])}
    </section>`;
  },
};
