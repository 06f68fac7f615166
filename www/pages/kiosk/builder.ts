// kiosk-builder.html: a form that writes a kiosk's settings file, and checks one that is pasted in.

import { html, render, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import demos from 'virtual:catalogue';
import { download } from '../../views/download.ts';
import { say } from '../../locales/index.ts';
import { MACHINES } from '../../views/cabinets/index.ts';
import { ROOM_NAMES } from '../site/rooms.ts';
import { DEFAULTS, parseSettings, type Settings } from './settings.ts';

export function startBuilder(): void {
  const main = Object.assign(document.body.appendChild(document.createElement('main')), { className: 'builder' });
  let settings = DEFAULTS;
  let json = '';
  let mistake = '';
  document.title = say('builder-title');

  const check = (text: string): void => {
    try {
      json = text;
      mistake = '';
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
      >${say(`builder-${key}`)}<input
        type=${isNumber ? 'number' : 'text'}
        .value=${String(settings[key])}
        @input=${set}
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
  const program = ({ id, title }: { id: string; title: string }): TemplateResult => {
    const others = settings.playlist.filter((entry) => (typeof entry === 'string' ? entry : entry.demo) !== id);
    return tick(title, others.length < settings.playlist.length, (isOn) =>
      change({ playlist: isOn ? [...others, id] : others }),
    );
  };

  const page = (): TemplateResult =>
    html`<h1>${say('builder-title')}</h1>
      <p>${say('builder-intro')}</p>
      <h2>${say('builder-playlist')}</h2>
      <div class="fields">
        ${MACHINES.map(
          (id) =>
            html`<fieldset>
              <legend>${say(`machines-${id}-name`)}</legend>
              ${demos.filter(({ machine }) => machine === id).map(program)}
            </fieldset>`,
        )}
      </div>
      ${ROOM_NAMES.map((id) => program({ id, title: say(`site-rooms-${id}`) }))}
      <h2>${say('builder-times')}</h2>
      <div class="fields">${field('idleSeconds')}${field('warningSeconds')}${field('tourSeconds')}</div>
      <h2>${say('builder-museum')}</h2>
      <div class="fields">${field('publicAddress')}${field('logo')}${field('language')}</div>
      ${tick(say('builder-sound'), settings.sound, (sound) => change({ sound }))}
      ${tick(say('builder-workbench'), settings.workbench, (workbench) => change({ workbench }))}
      ${tick(say('builder-camera'), settings.camera, (camera) => change({ camera }))}
      <label
        >${say('builder-file')}<textarea
          rows="14"
          spellcheck="false"
          .value=${live(json)}
          @input=${(event: Event) => check(input(event).value)}
        ></textarea>
      </label>
      <p role="status" class=${mistake ? 'mistake' : ''}>${mistake || say('builder-good')}</p>
      <button ?disabled=${mistake !== ''} @click=${() => download('kiosk.json', json, 'application/json')}>
        ${say('builder-save')}
      </button>`;
  change({});
}
