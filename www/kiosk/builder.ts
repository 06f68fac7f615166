// kiosk-builder.html: a form that writes a kiosk's settings file, and checks one that is pasted in.

import { html, render, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import demos from 'virtual:catalogue';
import { download } from '../exhibit/download.ts';
import { words } from '../wording/backstage.ts';
import { DEFAULTS, parseSettings, type Settings } from './settings.ts';

export function startBuilder(): void {
  const main = Object.assign(document.body.appendChild(document.createElement('main')), { className: 'builder' });
  const { builder } = words;
  let [settings, json, mistake] = [DEFAULTS, '', ''];
  document.title = builder.title;

  const check = (text: string): void => {
    try {
      [json, mistake] = [text, ''];
      settings = parseSettings(text);
    } catch (error) {
      mistake = (error as Error).message;
    }
    render(page(), main);
  };
  const change = (changes: Partial<Settings>): void =>
    check(JSON.stringify((settings = { ...settings, ...changes }), null, 2));
  const input = (event: Event): HTMLInputElement => event.target as HTMLInputElement;

  const field = (
    key: 'idleSeconds' | 'warningSeconds' | 'tourSeconds' | 'publicAddress' | 'logo' | 'language',
  ): TemplateResult => {
    const isNumber = typeof DEFAULTS[key] === 'number';
    const set = (event: Event): void => change({ [key]: isNumber ? Number(input(event).value) : input(event).value });
    return html`<label
      >${builder[key]}<input type=${isNumber ? 'number' : 'text'} .value=${String(settings[key])} @input=${set}
    /></label>`;
  };
  const tick = (label: string, isOn: boolean, set: (isOn: boolean) => void): TemplateResult =>
    html`<label class="tick"
      ><input
        type="checkbox"
        .checked=${live(isOn)}
        @change=${(event: Event) => set(input(event).checked)}
      />${label}</label
    >`;
  const program = ({ id, title }: (typeof demos)[number]): TemplateResult => {
    const others = settings.playlist.filter((entry) => (typeof entry === 'string' ? entry : entry.demo) !== id);
    return tick(title, others.length < settings.playlist.length, (isOn) =>
      change({ playlist: isOn ? [...others, id] : others }),
    );
  };

  const page = (): TemplateResult =>
    html`<h1>${builder.title}</h1>
      <p>${builder.intro}</p>
      <h2>${builder.playlist}</h2>
      <div class="fields">
        ${Object.entries(words.machines).map(
          ([id, { name }]) =>
            html`<fieldset>
              <legend>${name}</legend>
              ${demos.filter(({ machine }) => machine === id).map(program)}
            </fieldset>`,
        )}
      </div>
      <h2>${builder.times}</h2>
      <div class="fields">${field('idleSeconds')}${field('warningSeconds')}${field('tourSeconds')}</div>
      <h2>${builder.museum}</h2>
      <div class="fields">${field('publicAddress')}${field('logo')}${field('language')}</div>
      ${tick(builder.sound, settings.sound, (sound) => change({ sound }))}
      ${tick(builder.workbench, settings.workbench, (workbench) => change({ workbench }))}
      <label
        >${builder.file}<textarea
          rows="14"
          spellcheck="false"
          .value=${live(json)}
          @input=${(event: Event) => check(input(event).value)}
        ></textarea>
      </label>
      <p role="status" class=${mistake ? 'mistake' : ''}>${mistake || builder.good}</p>
      <button ?disabled=${mistake !== ''} @click=${() => download('kiosk.json', json, 'application/json')}>
        ${builder.save}
      </button>`;
  change({});
}
