// The VT8-E's keyboard with its cursor pad, and the monitor's knobs. Where each key lies is assumed.

import { html, nothing, type TemplateResult } from 'lit';
import { knobs, toggles } from '../controls/machine-controls.ts';
import type { Exhibit } from '../exhibit/exhibit.ts';
import { type } from '../exhibit/typing.ts';
import { say, words } from '../wording/index.ts';
import type { Cabinet } from './cabinet.ts';

/** Each key's character, and after it the one that SHIFT gives. */
const ROWS = [
  '1! 2" 3# 4$ 5% 6& 7\' 8( 9) 0@ :* -=',
  'qQ wW eE rR tT yY uU iI oO pP [{ ]}',
  'aA sS dD fF gG hH jJ kK lL ;+ \\| `~',
  'zZ xX cC vV bB nN mM ,< .> /? ^_',
];

const CODES = { left: 0o10, down: 0o13, right: 0o30, up: 0o32, home: 0o35, eraseLine: 0o36, eraseScreen: 0o37 };

type Modifier = 'shift' | 'control' | 'lock';
/** A modifier holds for one key, so that one finger is enough and nothing can stick. */
const latched = new WeakMap<Exhibit, Modifier>();

function keyboard(exhibit: Exhibit): TemplateResult {
  const [names, modifier] = [words.cabinet.keys, latched.get(exhibit)];
  const latch = (next?: Modifier): void => {
    if (next) latched.set(exhibit, next);
    else latched.delete(exhibit);
    exhibit.change({});
  };
  const cap = (legend: string, press: () => void, kind = '', name?: string, isDown?: boolean): TemplateResult =>
    html`<button
      class="cap-key ${kind}"
      aria-label=${name ?? nothing}
      aria-pressed=${isDown ?? nothing}
      @click=${press}
    >
      ${legend}
    </button>`;
  const sending = (code: number) => (): void => {
    type(exhibit, [code]);
    latch();
  };
  const letter = (pair: string): TemplateResult => {
    const character = pair.charAt(modifier === 'shift' ? 1 : 0);
    return cap(character.toUpperCase(), sending(character.charCodeAt(0) & (modifier === 'control' ? 0o37 : 0o177)));
  };
  const holding = (name: Modifier): TemplateResult =>
    cap(names[name], () => latch(modifier === name ? undefined : name), 'dark', undefined, modifier === name);
  const named = (name: keyof typeof names, code: number): TemplateResult => cap(names[name], sending(code), 'dark');
  const arrow = (name: 'left' | 'right' | 'up' | 'down', sign: string): TemplateResult =>
    cap(sign, sending(CODES[name]), `dark ${name}`, names[name]);
  const erasing = (name: 'eraseLine' | 'eraseScreen'): TemplateResult =>
    modifier === 'lock' ? named(name, CODES[name]) : cap(names[name], () => latch(), 'dark idle');
  // A click on a key leaves the focus where it was, so that the real keyboard goes on working.
  return html`<section
    class="box keyboard"
    aria-label=${words.cabinet.keyboard}
    @mousedown=${(event: Event) => event.preventDefault()}
  >
    <div class="typewriter">
      ${ROWS.map((row) => html`<div>${row.split(' ').map(letter)}</div>`)}
      <div>
        ${named('escape', 0o33)}${named('tab', 0o11)}${holding('control')}${holding('shift')}${cap('', sending(modifier === 'control' ? 0 : 0o40), 'space', names.space)}${named('rubout', 0o177)}${named('lineFeed', 0o12)}${named('return', 0o15)}
      </div>
    </div>
    <div class="cursor-pad">
      ${erasing('eraseLine')}${arrow('up', '↑')}${erasing('eraseScreen')}
      ${arrow('left', '←')}${named('home', CODES.home)}${arrow('right', '→')} ${holding('lock')}${arrow('down', '↓')}
    </div>
  </section>`;
}

export const vt8e: Cabinet = {
  plate: 'VT8-E',
  margins: [0.055, 0.05, 0.08],
  keys: [],
  repeats: false,
  cursorKeys: {
    ArrowLeft: CODES.left,
    ArrowRight: CODES.right,
    ArrowUp: CODES.up,
    ArrowDown: CODES.down,
    Home: CODES.home,
    Delete: CODES.eraseLine,
    End: CODES.eraseScreen,
  },
  screenName: (unit) => say(words.exhibit.screens.terminal, { number: unit + 1 }),
  panel: (element, description) => {
    const monitorKnobs = [words.tools.brightness, words.tools.contrast].map((label, number) => ({ number, label }));
    return html`${keyboard(element.exhibit)}
      <section class="box side" aria-label=${words.cabinet.monitor}>
        ${knobs(element, description, [], monitorKnobs)}${toggles(element, description, ['sense'])}
      </section>`;
  },
};
