// Mapping a key or a gamepad's button, by pressing it, to a machine's button or to an exhibit.

import { html, type TemplateResult } from 'lit';
import { translatedDemo } from '../../locales/demos.ts';
import { say } from '../../locales/index.ts';
import { listenToGamepads } from '../../shell/gamepads.ts';
import { inputOf } from '../../views/controls/input.ts';
import { buttonsDown } from '../kiosk/input-test.ts';
import { MACHINE_BUTTONS, nameOfEntry, type Mapping } from '../kiosk/settings.ts';
import { turnsOf } from '../kiosk/shelf.ts';
import type { Draft } from './draft.ts';
import { titleOfEntry } from './exhibits.ts';
import { signButton } from './fields.ts';

type Action = Pick<Mapping, 'exhibit' | 'button'> & { label: string };

function nameOfInput({ key, pad = 0, padButton = 0 }: Mapping): string {
  if (key === undefined) return say('builder-padButton', { pad: pad + 1, button: padButton });
  return say('builder-key', { key: key.replace(/^(Key|Digit)/, '') });
}

export class ControlMapper {
  readonly #draft: Draft;
  #listening?: AbortController;

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  draw(): TemplateResult {
    const toggle = (): void => (this.#listening ? this.#stop() : this.#listen());
    return html`${this.#draft.settings.controls.map((mapping) => this.#row(mapping))}
      <div class="row">
        <button aria-pressed=${this.#listening !== undefined} @click=${toggle}>
          ${say(this.#listening ? 'builder-pressNow' : 'builder-addControl')}
        </button>
      </div>`;
  }

  #listen(): void {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const take = (input: Mapping): void => {
      const { controls, playlist } = this.#draft.settings;
      this.#stop();
      this.#draft.change({ controls: [...controls, { ...input, exhibit: playlist.map(nameOfEntry)[0] }] });
    };
    const takeKey = (event: KeyboardEvent): void => {
      event.preventDefault();
      // Space would press the button again as it came up.
      if (event.target instanceof HTMLElement) event.target.blur();
      if (event.code && !event.repeat) take({ key: event.code });
    };
    addEventListener('keydown', takeKey, { signal, capture: true });
    listenToGamepads((pad) => {
      const [padButton] = buttonsDown(pad);
      if (padButton !== undefined) take({ pad: pad.number, padButton });
    }, signal);
    this.#draft.redraw();
  }

  #stop(): void {
    this.#listening?.abort();
    this.#listening = undefined;
    this.#draft.redraw();
  }

  #actions(): Action[] {
    const settings = this.#draft.finished?.settings ?? this.#draft.settings;
    const shelf = this.#draft.finished?.shelf ?? [];
    const turns = turnsOf(settings, shelf);
    const atExhibits = settings.playlist.flatMap((entry, index) => {
      const exhibit = nameOfEntry(entry);
      const title = titleOfEntry(entry);
      const demo = shelf.find(({ id }) => id === turns[index]);
      const buttons = (demo && translatedDemo(this.#draft.whole(demo), demo.id).buttons) ?? [];
      return [
        { exhibit, label: say('builder-goTo', { title }) },
        ...buttons.map(({ number, label }) => ({ exhibit, button: number, label: `${title}: ${label} (${number})` })),
      ];
    });
    const anywhere = (_: unknown, button: number): Action => ({ button, label: say('builder-anyMachine', { button }) });
    return [...atExhibits, ...Array.from({ length: MACHINE_BUTTONS }, anywhere)];
  }

  #row(mapping: Mapping): TemplateResult {
    const draft = this.#draft;
    const { controls } = draft.settings;
    const actions = this.#actions();
    const choose = (event: Event): void => {
      const { exhibit, button } = actions[Number(inputOf(event).value)] ?? {};
      draft.change({
        controls: controls.map((other) => (other === mapping ? { ...mapping, exhibit, button } : other)),
      });
    };
    const option = ({ exhibit, button, label }: Action, index: number): TemplateResult =>
      html`<option value=${index} .selected=${exhibit === mapping.exhibit && button === mapping.button}>
        ${label}
      </option>`;
    const name = nameOfInput(mapping);
    const remove = (): void => draft.change({ controls: controls.filter((other) => other !== mapping) });
    return html`<div class="row">
      <kbd>${name}</kbd>
      <select aria-label=${name} @change=${choose}>
        ${actions.map(option)}
      </select>
      ${signButton('×', say('builder-remove', { title: name }), remove)}
    </div>`;
  }
}
