// How the parts of an exhibit are laid out.

import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { until } from 'lit/directives/until.js';
import { CABINETS, cabinet, shapeOf } from '../cabinets/index.ts';
import { choice } from '../controls/choice.ts';
import type { Description } from '../engine/types.ts';
import { say, words } from '../wording/index.ts';
import { toolCard } from './cards.ts';
import { dialog } from './dialogs.ts';
import type { AfterglowExhibit } from './element.ts';
import { openFiles } from './files.ts';
import { glass } from './glass.ts';
import { icon } from './icons.ts';
import { invitation, placard } from './placard.ts';
import { teletype } from './teletype.ts';
import { toolbar } from './toolbar.ts';

function strip(element: AfterglowExhibit, { model }: Description): TemplateResult {
  const { house, source } = element.exhibit;
  const choose = (demo: string): void => {
    if (!element.announce('afterglow-choose', { demo })) return;
    const wasNamed = element.demo === demo && !element.link && !element.src;
    Object.assign(element, { link: null, src: null, demo });
    if (wasNamed) element.loader.reload();
  };
  return html`<nav class="strip" aria-label=${words.exhibit.demos}>
    ${house.shelf
      .filter((demo) => demo.machine === model.id)
      .map(
        ({ id, title }) =>
          html`<button aria-current=${id === source?.demoId && source.isUnchanged === true} @click=${() => choose(id)}>
            ${title}
          </button>`,
      )}
  </nav>`;
}

function screens(
  { exhibit }: AfterglowExhibit,
  { model, units, screen }: Description,
): TemplateResult | typeof nothing {
  if (units.length < 2) return nothing;
  const names = units.map((unit): [number, string] => [unit, CABINETS[model.id].screenName(unit)]);
  return choice(words.exhibit.screen, names, screen.unit, (unit) => exhibit.act(`screen ${unit}`));
}

function message(element: AfterglowExhibit): TemplateResult | typeof nothing {
  const { exhibit } = element;
  const { error, notice, question, player } = exhibit;
  if (!error && !notice) return nothing;
  const machines = question ? (error?.choices ?? []) : [];
  const text =
    question && machines.length
      ? say(words.exhibit.whichMachine, { file: question.file })
      : (error?.message.split('\n', 9).join('\n') ?? notice);
  const dismiss = (): void => exhibit.change({ error: undefined, notice: undefined });
  return html`<div class="message" role="alert">
    <p class=${error?.mistakes?.length && !machines.length ? 'listing' : ''} .textContent=${text}></p>
    ${machines.map((id) => html`<button class="pill" @click=${() => question?.answer(id)}>${words.machines[id].name}</button>`)}
    ${
      player.isRunning
        ? html`<button class="round" aria-label=${words.exhibit.close} @click=${dismiss}>${icon('close')}</button>`
        : html`<button class="pill" @click=${() => element.loader.revive()}>${words.trouble.tryAgain}</button>`
    }
  </div>`;
}

function waiting(element: AfterglowExhibit): TemplateResult {
  const loading = html`<label class="loading"
    >${words.exhibit.loading}<progress .value=${element.progress}></progress
  ></label>`;
  return html`<div class="frame waiting">
    <slot name="before"></slot>${element.exhibit.error ? message(element) : loading}
  </div>`;
}

function workbench(element: AfterglowExhibit): unknown {
  const failed = (error: Error): void => element.exhibit.change({ error, isInsideOpen: false });
  const fetching = (): unknown =>
    until(import('../workbench/workbench.ts').then(({ workbench }) => workbench(element), failed));
  return html`<div class="bench">${guard([], fetching)}</div>`;
}

export function view(element: AfterglowExhibit): TemplateResult {
  const { exhibit } = element;
  const { description, house } = exhibit;
  if (!description || !exhibit.player.isRunning) return waiting(element);
  const id = description.model.id;
  if (element.chrome === 'tube') {
    return html`<div class="frame bare" .style=${shapeOf(description, true)}>
      <div class="stage">${glass(element, description)}</div>
    </div>`;
  }

  const takesFiles = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop' && !house.isKiosk) openFiles(element, [...event.dataTransfer.files]);
  };
  const card = toolCard(exhibit, description);
  return html`<div class="frame" @dragover=${takesFiles} @drop=${takesFiles}>
    <div
      class="exhibit ${id} ${CABINETS[id].cursorKeys ? 'typing' : ''} ${exhibit.isInsideOpen ? 'open' : ''} ${house.isKiosk ? 'kiosk' : ''}"
      .style=${shapeOf(description, false)}
    >
      <header>
        <slot name="before"></slot>
        <h1>${words.machines[id].name} <span class="year">${words.machines[id].year}</span></h1>
        ${strip(element, description)}
      </header>
      <div class="reader">${invitation(element)}${card ?? placard(exhibit)}</div>
      <div class="stage">${cabinet(id, glass(element, description))}</div>
      <div class="panel">
        ${screens(element, description)}${CABINETS[id].panel(element, description)}${teletype(exhibit)}
      </div>
      ${toolbar(element, description)} ${exhibit.isInsideOpen ? workbench(element) : nothing} ${message(element)}
      ${dialog(element, description)}
    </div>
  </div>`;
}
