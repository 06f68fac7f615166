// Choosing exhibits from their pictures, and putting them in order.

import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import demos from 'virtual:catalogue';
import { titleOf } from '../../locales/demos.ts';
import { say } from '../../locales/index.ts';
import { MACHINES } from '../../views/cabinets/index.ts';
import { inputOf } from '../../views/controls/input.ts';
import { DEFAULTS, isRoom, nameOfEntry, type Entry, type Settings } from '../kiosk/settings.ts';
import { ROOM_NAMES } from '../site/rooms.ts';
import type { Draft } from './draft.ts';
import { dropZone, pasteField, signButton, textField, tick } from './fields.ts';
import { filesInUse, takeLink, takePrograms } from './own-files.ts';

type Listed = Settings['playlist'][number];

const OWN_TEXTS = ['title', 'invitation', 'placard', 'description'] as const;

export function titleOfEntry(entry: Listed): string {
  if (isRoom(entry)) return say(`site-rooms-${entry}`);
  const demo = demos.find(({ id }) => id === nameOfEntry(entry));
  const own = typeof entry === 'string' ? undefined : (entry.title ?? entry.src);
  return own ?? (demo ? titleOf(demo) : say('site-shared'));
}

function setPlaylist(draft: Draft, playlist: Listed[]): void {
  const controls = draft.settings.controls.filter(
    ({ exhibit }) => exhibit === undefined || playlist.some((entry) => nameOfEntry(entry) === exhibit),
  );
  draft.change({ playlist, controls, files: filesInUse({ ...draft.settings, playlist }) });
}

function picture(name: string): TemplateResult {
  const still = demos.find(({ id }) => id === name)?.still;
  return still ? html`<img class="still" src=${still} alt="" loading="lazy" />` : html`<span class="still"></span>`;
}

export function exhibitPicker(draft: Draft): TemplateResult {
  const { playlist } = draft.settings;
  const offer = (name: string, label: unknown): TemplateResult => {
    const others = playlist.filter((entry) => nameOfEntry(entry) !== name);
    return tick(label, others.length < playlist.length, (isOn) =>
      setPlaylist(draft, isOn ? [...others, name] : others),
    );
  };
  const gallery = (machine: string): TemplateResult =>
    html`<fieldset class="gallery">
      <legend>${say(`machines-${machine}-name`)}</legend>
      ${demos.filter((demo) => demo.machine === machine).map((demo) => offer(demo.id, [picture(demo.id), titleOf(demo)]))}
    </fieldset>`;
  const own = playlist.filter((entry) => typeof entry !== 'string' && !entry.demo);
  const missing = DEFAULTS.playlist.filter((id) => !playlist.some((entry) => nameOfEntry(entry) === id));
  return html`<div class="row">
      <button @click=${() => setPlaylist(draft, [...playlist, ...missing])}>${say('builder-all')}</button>
      <button @click=${() => setPlaylist(draft, own)}>${say('builder-none')}</button>
      ${ROOM_NAMES.map((name) => offer(name, say(`site-rooms-${name}`)))}
    </div>
    ${MACHINES.map(gallery)}
    <div class="fields">
      ${dropZone(say('builder-dropProgram'), (files) => takePrograms(draft, files))}
      ${pasteField(say('builder-pasteLink'), (link) => takeLink(draft, link))}
    </div>`;
}

function ownFields(entry: Entry, set: (entry: Entry) => void): TemplateResult {
  const option = (id: string): TemplateResult =>
    html`<option value=${id} ?selected=${id === entry.machine}>${say(`machines-${id}-name`)}</option>`;
  const machines = html`<label
    >${say('builder-machine')}<select @change=${(event: Event) => set({ ...entry, machine: inputOf(event).value })}>
      ${MACHINES.map(option)}
    </select></label
  >`;
  const field = (part: (typeof OWN_TEXTS)[number]): TemplateResult =>
    textField(say(`builder-own-${part}`), entry[part] ?? '', (text) => set({ ...entry, [part]: text || undefined }));
  return html`<div class="fields">${OWN_TEXTS.map(field)} ${entry.src && entry.machine ? machines : nothing}</div>`;
}

export function runningOrder(draft: Draft, preview: (index: number) => void): TemplateResult {
  const { playlist } = draft.settings;
  const without = (index: number): Listed[] => playlist.filter((_, other) => other !== index);
  const move = (from: number, to: number): void => {
    const moved = without(from);
    moved.splice(Math.max(0, to), 0, ...playlist.slice(from, from + 1));
    const button = document.activeElement as HTMLElement | null;
    setPlaylist(draft, moved);
    // A row that is moved loses the focus.
    button?.focus();
  };
  const row = (entry: Listed, index: number): TemplateResult => {
    const title = titleOfEntry(entry);
    const set = (changed: Entry): void =>
      draft.change({ playlist: playlist.map((old) => (old === entry ? changed : old)) });
    const drop = ({ dataTransfer }: DragEvent): void => {
      const from = dataTransfer?.getData('afterglow/place');
      if (from) move(Number(from), index);
    };
    const drag = ({ dataTransfer }: DragEvent): void => dataTransfer?.setData('afterglow/place', String(index));
    return html`<li @drop=${drop}>
      <div class="row" draggable="true" @dragstart=${drag}>
        <button class="name" @click=${() => preview(index)}>
          ${picture(nameOfEntry(entry))}${index + 1}. ${title}
        </button>
        ${signButton('↑', say('builder-earlier', { title }), () => move(index, index - 1))}
        ${signButton('↓', say('builder-later', { title }), () => move(index, index + 1))}
        ${signButton('×', say('builder-remove', { title }), () => setPlaylist(draft, without(index)))}
      </div>
      ${typeof entry === 'string' ? nothing : ownFields(entry, set)}
    </li>`;
  };
  const names = playlist.map(nameOfEntry);
  const keyOf = (entry: Listed, index: number): unknown =>
    names.indexOf(nameOfEntry(entry)) === index ? nameOfEntry(entry) : index;
  return html`<ol class="order">
    ${repeat(playlist, keyOf, row)}
  </ol>`;
}
