// The inspector: lamps, steps, rewind, the PDP-8's front panel, and memory.

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { MachineState } from '../api.d.ts';
import { choice } from '../controls/choice.ts';
import { range } from '../controls/machine-controls.ts';
import type { Description } from '../engine/types.ts';
import { addressText } from '../exhibit/word-card.ts';
import { say, words } from '../wording/backstage.ts';
import type { Bench } from './bench.ts';

interface Inside {
  registers: { name: string; bits: number; value: number }[];
  switches: number | null;
  display_address: number;
  memory_words: number;
  moments: number[];
}

type Computer = NonNullable<MachineState['computer']>;

const ROWS = 12;

function lamps(name: string, bits: number, value: number, radix: number): TemplateResult {
  const lamp = (bit: number): TemplateResult => html`<i class=${(value >> (bits - 1 - bit)) & 1 ? 'on' : ''}></i>`;
  return html`<div class="register ${bits > 4 ? 'wide' : ''}">
    <span>${name.replaceAll('_', ' ')}</span><span class="lamps" aria-hidden="true">${range(bits).map(lamp)}</span
    ><code>${value.toString(radix)}</code>
  </div>`;
}

export class MachineTab {
  readonly #bench: Bench;
  #follows: 'computer' | 'display' | number = 'computer';
  #startAt = '0200';
  #stolen = { time: 0, stolen: 0, percent: 0 };

  constructor(bench: Bench) {
    this.#bench = bench;
  }

  render(description: Description): TemplateResult {
    const { element, exhibit } = this.#bench;
    const [state, inside, { workbench }] = [element.state(), exhibit.engine.inside() as Inside, words];
    const { computer } = state;
    const step = (what: string): void => {
      element.pause();
      if (what !== 'refresh') this.#follows = what === 'word' ? 'display' : 'computer';
      exhibit.engine.step(what);
      this.#bench.redraw();
    };
    const steps = Object.entries(workbench.steps).filter(([what]) => computer ?? what !== 'instruction');
    return html`<p>
        ${say(workbench.refresh, { hertz: state.refresh_hz.toFixed(1) })}
        ${computer ? `· ${say(workbench.stolen, { percent: this.#stolenShare(state.time_ns, computer.stolen_ns).toFixed(0) })}` : nothing}
      </p>
      <div class="row" role="group" aria-label=${workbench.step}>
        <span class="faint">${workbench.step}</span
        >${steps.map(([what, name]) => html`<button class="pill" @click=${() => step(what)}>${name}</button>`)}
      </div>
      ${this.#rewind(inside.moments)} ${computer ? this.#computer(computer, inside.switches ?? 0) : nothing}
      <h2>${workbench.memory}</h2>
      ${this.#memory(description, inside, computer)}
      <h2>${workbench.display}</h2>
      <div class="registers">
        ${inside.registers.map(({ name, bits, value }) => lamps(name, bits, value, description.model.radix))}
      </div>
      ${this.#options(description)}`;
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
    const rewind = (event: Event): void => {
      element.pause();
      exhibit.engine.rewind((event.target as HTMLInputElement).valueAsNumber);
    };
    const text = say(words.workbench.ago, { seconds: Math.max(0, moments.at(-1) ?? 0).toFixed(1) });
    return html`<label class="row rewind">
      <span class="faint">${words.workbench.rewind}</span>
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
    const [{ element, exhibit }, { workbench }] = [this.#bench, words];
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
        aria-label=${say(workbench.switchBit, { bit })}
        aria-pressed=${(switches & mask) !== 0}
        @click=${() => exhibit.act(`switches ${(switches ^ mask).toString(8)}`)}
      ></button>`;
    };
    const press = (key: string): void => {
      exhibit.act(key === 'start' ? `start ${this.#startAt || 0}` : key);
      if (key !== 'stop') element.resume();
    };
    const setStart = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      input.value = this.#startAt = input.value.replace(/[^0-7]/g, '');
    };
    return html`<h2>${workbench.computer}</h2>
      <div class="registers">${registers.map(([name, bits, value]) => lamps(name, bits, value, 8))}</div>
      <div class="switches" role="group" aria-label=${workbench.switchRegister}>
        ${range(12).map(flip)}<code>${switches.toString(8).padStart(4, '0')}</code>
      </div>
      <div class="row">
        <label
          >${workbench.startAt}
          <input size="5" maxlength="5" inputmode="numeric" .value=${this.#startAt} @input=${setStart}
        /></label>
        ${Object.entries(workbench.panel).map(([key, name]) => html`<button class="pill" @click=${() => press(key)}>${name}</button>`)}
      </div>`;
  }

  #memory(description: Description, inside: Inside, computer: Computer | null): TemplateResult {
    const [{ exhibit, breakpoints }, { workbench }] = [this.#bench, words];
    const follows = this.#follows === 'computer' && !computer ? 'display' : this.#follows;
    const pc = computer ? computer.instruction_field * 0o10000 + parseInt(computer.pc, 8) : 0;
    const at = follows === 'computer' ? pc : follows === 'display' ? inside.display_address : follows;
    const rows = exhibit.engine.memory(Math.max(0, Math.min(at - 3, inside.memory_words - ROWS)), ROWS) as [
      number,
      number,
      string,
    ][];
    const goTo = (event: Event): void => {
      this.#follows = Math.abs(parseInt((event.target as HTMLInputElement).value, computer ? 8 : 10)) || 0;
    };
    const row = ([address, word, text]: [number, number, string]): TemplateResult =>
      html`<li class=${address === at ? 'here' : ''}>
        <button
          aria-pressed=${breakpoints.has(address)}
          title=${say(workbench.breakpoint, { address: addressText(address, description) })}
          @click=${() => this.#bench.toggleBreakpoints([address])}
        >
          <code>${addressText(address, description)}</code
          ><code>${word.toString(description.model.radix).padStart(4, '0')}</code><code>${text}</code>
        </button>
      </li>`;
    const places = Object.entries(workbench.follow).filter(([place]) => computer ?? place === 'display') as [
      'computer' | 'display',
      string,
    ][];
    return html`<div class="row">
        ${choice<typeof follows>(workbench.memory, places, follows, (place) => (this.#follows = place))}
        <label>${workbench.goTo} <input size="6" maxlength="6" inputmode="numeric" @input=${goTo} /></label>
      </div>
      <ol class="memory">
        ${rows.map(row)}
      </ol>`;
  }

  #options({ model, settings }: Description): TemplateResult | typeof nothing {
    if (settings.length === 0) return nothing;
    const set = (key: string, event: Event): void =>
      this.#bench.exhibit.act(`set ${key}=${(event.target as HTMLSelectElement).value}`);
    const option = ({ key, values }: Description['model']['settings'][number], index: number): TemplateResult =>
      html`<label
        >${key}
        <select @change=${(event: Event) => set(key, event)}>
          ${values.map((value) => html`<option .selected=${value === settings[index]?.[1]}>${value}</option>`)}
        </select></label
      >`;
    return html`<h2>${words.workbench.options}</h2>
      <div class="row">${model.settings.map(option)}</div>`;
  }
}
