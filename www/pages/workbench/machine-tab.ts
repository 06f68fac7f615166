// The inspector: lamps, steps, rewind, the PDP-8's front panel, and memory.

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { MachineState } from '../../api.d.ts';
import { choice } from '../../views/controls/choice.ts';
import { range } from '../../views/controls/machine-controls.ts';
import { inputOf } from '../../views/controls/input.ts';
import type { Inside, MemoryRow, Step, Switch, View } from '../../types.ts';
import { addressText } from '../../views/word-card.ts';
import { say } from '../../locales/index.ts';
import { spelled } from '../../views/quantities.ts';
import type { Bench } from './bench.ts';

type Computer = NonNullable<MachineState['computer']>;

const ROWS = 12;
const STEPS: Step[] = ['instruction', 'word', 'refresh'];
const PANEL_KEYS = ['start', 'stop', 'continue'] as const;
const PLACES = ['computer', 'display'] as const;

function lamps(name: string, bits: number, value: number, radix: number): TemplateResult {
  const lamp = (bit: number): TemplateResult => html`<i class=${(value >> (bits - 1 - bit)) & 1 ? 'on' : ''}></i>`;
  return html`<div class="register ${bits > 4 ? 'wide' : ''}">
    <span>${name.replaceAll('_', ' ')}</span><span class="lamps" aria-hidden="true">${range(bits).map(lamp)}</span
    ><code>${value.toString(radix)}</code>
  </div>`;
}

function toTenths(number: number): string {
  return spelled(number, { minimumFractionDigits: 1, maximumFractionDigits: 1, useGrouping: false });
}

export class MachineTab {
  readonly #bench: Bench;
  #follows: 'computer' | 'display' | number = 'computer';
  #startAt = '0200';
  #stolen = { time: 0, stolen: 0, percent: 0 };

  constructor(bench: Bench) {
    this.#bench = bench;
  }

  render(view: View): TemplateResult {
    const { element, exhibit } = this.#bench;
    const state = element.state();
    const inside = exhibit.engine.inside();
    const { computer } = state;
    const step = (what: Step): void => {
      if (what !== 'refresh') this.#follows = what === 'word' ? 'display' : 'computer';
      exhibit.send({ step: what });
      this.#bench.redraw();
    };
    const steps = STEPS.filter((what) => computer ?? what !== 'instruction');
    return html`<p>
        ${say('workbench-refresh', { hertz: toTenths(state.refresh_hz) })}
        ${computer ? `· ${say('workbench-stolen', { percent: this.#stolenShare(state.time_ns, computer.stolen_ns).toFixed(0) })}` : nothing}
      </p>
      <div class="row" role="group" aria-label=${say('workbench-step')}>
        <span class="faint">${say('workbench-step')}</span
        >${steps.map((what) => html`<button class="pill" @click=${() => step(what)}>${say(`workbench-steps-${what}`)}</button>`)}
      </div>
      ${this.#rewind(inside.moments)} ${computer ? this.#computer(computer, inside.switchRegister ?? 0) : nothing}
      <h2>${say('workbench-memory')}</h2>
      ${this.#memory(view, inside, computer)}
      <h2>${say('workbench-display')}</h2>
      <div class="registers">
        ${inside.registers.map(({ name, bits, value }) => lamps(name, bits, value, view.radix))}
      </div>
      ${this.#options(view)}`;
  }

  /** Over the last fifth of a second, or as it last stood. */
  #stolenShare(time: number, stolen: number): number {
    const since = time < this.#stolen.time ? { time: 0, stolen: 0 } : this.#stolen;
    if (time - since.time > 2e8 || since.time === 0)
      this.#stolen = { time, stolen, percent: (100 * (stolen - since.stolen)) / Math.max(1, time - since.time) };
    return this.#stolen.percent;
  }

  #rewind(moments: number[]): TemplateResult {
    const { element, exhibit } = this.#bench;
    const at = element.paused ? moments.findLastIndex((moment) => moment < 0.08) : moments.length - 1;
    const rewind = (event: Event): void => exhibit.send({ rewind: inputOf(event).valueAsNumber });
    const text = say('workbench-ago', { seconds: toTenths(Math.max(0, moments.at(-1) ?? 0)) });
    return html`<label class="row rewind">
      <span class="faint">${say('workbench-rewind')}</span>
      <input
        type="range"
        max=${Math.max(0, moments.length - 1)}
        aria-valuetext=${text}
        .value=${live(String(at))}
        @pointerdown=${() => element.pause()}
        @input=${rewind}
      />
      <code aria-hidden="true">${text}</code>
    </label>`;
  }

  #computer(computer: Computer, switches: number): TemplateResult {
    const { exhibit } = this.#bench;
    const octal = (text: string): number => parseInt(text, 8);
    const registers: [string, number, number][] = [
      ['PC', 12, octal(computer.pc)],
      ['AC', 12, octal(computer.ac)],
      ['MQ', 12, octal(computer.mq)],
      ['link', 1, computer.link],
      ['IF', 3, computer.instruction_field],
      ['DF', 3, computer.data_field],
      ['ION', 1, +computer.interrupts_on],
      ['run', 1, +!computer.halted],
    ];
    const flip = (bit: number): TemplateResult => {
      const mask = 0o4000 >> bit;
      return html`<button
        aria-label=${say('workbench-switchBit', { bit })}
        aria-pressed=${(switches & mask) !== 0}
        @click=${() => exhibit.send({ work: { switchRegister: switches ^ mask } })}
      ></button>`;
    };
    const press = (key: (typeof PANEL_KEYS)[number]): void =>
      exhibit.send({ work: key === 'start' ? { start: octal(this.#startAt || '0') } : key });
    const setStart = (event: Event): void => {
      const input = inputOf(event);
      input.value = this.#startAt = input.value.replace(/[^0-7]/g, '');
    };
    return html`<h2>${say('workbench-computer')}</h2>
      <div class="registers">${registers.map(([name, bits, value]) => lamps(name, bits, value, 8))}</div>
      <div class="switches" role="group" aria-label=${say('workbench-switchRegister')}>
        ${range(12).map(flip)}<code>${switches.toString(8).padStart(4, '0')}</code>
      </div>
      <div class="row">
        <label
          >${say('workbench-startAt')}
          <input size="5" maxlength="5" inputmode="numeric" .value=${this.#startAt} @input=${setStart}
        /></label>
        ${PANEL_KEYS.map((key) => html`<button class="pill" @click=${() => press(key)}>${say(`workbench-panel-${key}`)}</button>`)}
      </div>`;
  }

  #memory(view: View, inside: Inside, computer: Computer | null): TemplateResult {
    const { exhibit } = this.#bench;
    const follows = this.#follows === 'computer' && !computer ? 'display' : this.#follows;
    const pc = computer ? computer.instruction_field * 0o10000 + parseInt(computer.pc, 8) : 0;
    const at = follows === 'computer' ? pc : follows === 'display' ? inside.displayAddress : follows;
    const rows = exhibit.engine.memory(Math.max(0, Math.min(at - 3, inside.memoryWords - ROWS)), ROWS);
    const goTo = (event: Event): void => {
      this.#follows = Math.abs(parseInt(inputOf(event).value, computer ? 8 : 10)) || 0;
    };
    const row = ({ address, word, text }: MemoryRow): TemplateResult =>
      html`<li class=${address === at ? 'here' : ''}>
        <button
          aria-pressed=${view.breakpoints.includes(address)}
          title=${say('workbench-breakpoint', { address: addressText(address, view) })}
          @click=${() => exhibit.send({ toggleBreakpoint: address })}
        >
          <code>${addressText(address, view)}</code><code>${word.toString(view.radix).padStart(4, '0')}</code
          ><code>${text}</code>
        </button>
      </li>`;
    const places = PLACES.filter((place) => computer ?? place === 'display').map((place): [typeof follows, string] => [
      place,
      say(`workbench-follow-${place}`),
    ]);
    return html`<div class="row">
        ${choice<typeof follows>(say('workbench-memory'), places, follows, (place) => (this.#follows = place))}
        <label>${say('workbench-goTo')} <input size="6" maxlength="6" inputmode="numeric" @input=${goTo} /></label>
      </div>
      <ol class="memory">
        ${rows.map(row)}
      </ol>`;
  }

  #options({ switches }: View): TemplateResult | typeof nothing {
    if (switches.length === 0) return nothing;
    const set = (key: string, event: Event): void =>
      this.#bench.exhibit.send({ work: { switch: [key, inputOf(event).value] } });
    const option = ({ key, value: chosen, values }: Switch): TemplateResult =>
      html`<label class="option"
        >${key}
        <select @change=${(event: Event) => set(key, event)}>
          ${values.map((value) => html`<option .selected=${value === chosen}>${value}</option>`)}
        </select></label
      >`;
    return html`<h2>${say('workbench-options')}</h2>
      <div class="row">${switches.map(option)}</div>`;
  }
}
