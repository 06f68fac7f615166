// The VT8-E's keyboard with its cursor pad, and the monitor's knobs. Where each key lies is assumed.

import { html, nothing, type TemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import { knobs, toggles } from '../controls/machine-controls.ts';
import { rove } from '../controls/roving.ts';
import type { ExhibitView, Panels, Send } from '../model.ts';
import type { Cabinet } from './cabinet.ts';

/** Each key's character, and after it the one that SHIFT gives. */
const ROWS = [
  '1! 2" 3# 4$ 5% 6& 7\' 8( 9) 0@ :* -=',
  'qQ wW eE rR tT yY uU iI oO pP [{ ]}',
  'aA sS dD fF gG hH jJ kK lL ;+ \\| `~',
  'zZ xX cC vV bB nN mM ,< .> /? ^_',
];

const CODES = {
  escape: 0o33,
  tab: 0o11,
  rubout: 0o177,
  lineFeed: 0o12,
  return: 0o15,
  left: 0o10,
  down: 0o13,
  right: 0o30,
  up: 0o32,
  home: 0o35,
  eraseLine: 0o36,
  eraseScreen: 0o37,
};

interface Cap {
  legend: string;
  press: () => void;
  kind?: string;
  /** What SHIFT would make of it. */
  shifted?: string;
  /** Where the legend would not do as its name. */
  name?: string;
  isDown?: boolean;
  isFirst?: boolean;
}

function cap({ legend, press, kind = '', shifted, name, isDown, isFirst }: Cap): TemplateResult {
  return html`<button
    class="cap-key ${kind}"
    tabindex=${isFirst ? 0 : -1}
    aria-label=${name ?? nothing}
    aria-pressed=${isDown ?? nothing}
    @click=${press}
  >
    ${legend}${shifted ? html`<small aria-hidden="true">${shifted}</small>` : nothing}
  </button>`;
}

/** A modifier holds for one key, so that one finger is enough and nothing can stick. */
function keyboard({ modifier }: ExhibitView, send: Send): TemplateResult {
  const nameOf = (key: string): string => say(`cabinet-keys-${key}`);
  const latch = (next?: Panels['modifier']): void => send({ intent: 'show', panels: { modifier: next } });
  const typing = (code: number) => (): void => {
    send({ type: [code] });
    latch();
  };
  const typingWithControl = (character: string): (() => void) =>
    typing(character.charCodeAt(0) & (modifier === 'control' ? 0o37 : 0o177));
  const letter = (pair: string): TemplateResult => {
    const character = pair.charAt(modifier === 'shift' ? 1 : 0);
    const [legend, other] = [character.toUpperCase(), pair.charAt(1)];
    const shifted = other === legend ? undefined : other;
    return cap({ legend, shifted, press: typingWithControl(character), isFirst: pair === '1!' });
  };
  const holding = (key: NonNullable<Panels['modifier']>): TemplateResult => {
    const isDown = modifier === key;
    return cap({ legend: nameOf(key), press: () => latch(isDown ? undefined : key), kind: 'dark', isDown });
  };
  const named = (key: keyof typeof CODES): TemplateResult =>
    cap({ legend: nameOf(key), press: typing(CODES[key]), kind: 'dark' });
  const arrow = (key: keyof typeof CODES, legend: string): TemplateResult =>
    cap({ legend, press: typing(CODES[key]), kind: `dark arrow ${key}`, name: nameOf(key) });
  const erasing = (key: 'eraseLine' | 'eraseScreen'): TemplateResult =>
    modifier === 'lock' ? named(key) : cap({ legend: nameOf(key), press: () => latch(), kind: 'dark idle' });
  const space = cap({ legend: '', press: typingWithControl(' '), kind: 'space', name: nameOf('space') });
  return html`<div class="box keyboard" role="toolbar" aria-label=${say('cabinet-keyboard')} @keydown=${rove}>
    <div class="typewriter">
      ${ROWS.map((row) => html`<div>${row.split(' ').map(letter)}</div>`)}
      <div>
        ${named('escape')} ${named('tab')} ${holding('control')} ${holding('shift')} ${space} ${named('rubout')}
        ${named('lineFeed')} ${named('return')}
      </div>
    </div>
    <div class="cursor-pad">
      ${erasing('eraseLine')} ${arrow('up', '↑')} ${erasing('eraseScreen')} ${arrow('left', '←')} ${named('home')}
      ${arrow('right', '→')} ${holding('lock')} ${arrow('down', '↓')}
    </div>
  </div>`;
}

export const vt8e: Cabinet = {
  plate: 'VT8-E',
  isRaster: true,
  margins: [0.055, 0.05, 0.08],
  keys: [],
  cursorKeys: {
    ArrowLeft: CODES.left,
    ArrowRight: CODES.right,
    ArrowUp: CODES.up,
    ArrowDown: CODES.down,
    Home: CODES.home,
    Delete: CODES.eraseLine,
    End: CODES.eraseScreen,
  },
  screenName: (unit) => say('exhibit-screens-terminal', { number: unit + 1 }),
  panel: (view, send) => {
    const monitorKnobs = ['tools-brightness', 'tools-contrast'].map((id, number) => ({ number, label: say(id) }));
    return html`${keyboard(view, send)}
      <section class="box side" aria-label=${say('cabinet-monitor')}>
        ${knobs(view, send, [], monitorKnobs)}${toggles(view, send, ['sense'])}
      </section>`;
  },
};
