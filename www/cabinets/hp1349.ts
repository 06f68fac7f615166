// The 1349 had no controls. These soft keys and knobs belong to the instrument that it is built into.

import { html } from 'lit';
import { button, knobs, plainKnobs, range, toggles } from '../controls/machine-controls.ts';
import { say, words } from '../wording/index.ts';
import type { Cabinet } from './cabinet.ts';

const keys = [...'12345678'];

export const hp1349: Cabinet = {
  plate: '1349D',
  margins: [0.045, 0.045, 0.085],
  keys,
  repeats: false,
  screenName: () => words.exhibit.screens.main,
  panel: (element, description) => {
    const used = element.exhibit.source?.demo?.buttons.map((control) => control.number) ?? range(8);
    const softKey = (number: number): unknown =>
      button(element, number, { name: say(words.cabinet.key, { number }), key: keys[number] });
    return html`<section class="box instrument" aria-label=${words.cabinet.instrument}>
      ${knobs(element, description, plainKnobs(4))}
      <div class="soft-keys">${used.map(softKey)}</div>
      ${toggles(element, description, ['cable'])}
    </section>`;
  },
};
