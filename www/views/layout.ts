// How the parts of an exhibit are laid out.

import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import type { MachineId } from '../api.d.ts';
import { titleOf, translatedDemo } from '../locales/demos.ts';
import { say, spoken } from '../locales/index.ts';
import faces from './cabinets/faces.json';
import { CABINETS, cabinet, shape } from './cabinets/index.ts';
import { toolCard } from './cards.ts';
import { choice } from './controls/choice.ts';
import { dialog } from './dialogs.ts';
import { glass } from './glass.ts';
import { closeButton, noticeMessage, troubleMessage } from './message.ts';
import type { ExhibitView, Send, ShelvedDemo, Trouble } from './model.ts';
import { invitation, placard, undoButton } from './placard.ts';
import { spelled } from './quantities.ts';
import { teletype } from './teletype.ts';
import { toolbar } from './toolbar.ts';
import { isXRayed, xRay } from './x-ray/opener.ts';

/** The frame's own content has no say in its width. This gives it one where its parent would shrink to fit. */
const strut = html`<svg class="strut" aria-hidden="true"></svg>`;

function heading(machine: MachineId): TemplateResult {
  return html`<h1>${say(`machines-${machine}-name`)} <span class="year">${say(`machines-${machine}-year`)}</span></h1>`;
}

function strip(view: ExhibitView, send: Send): TemplateResult {
  const tab = ({ id, title }: ShelvedDemo): TemplateResult =>
    html`<button
      aria-current=${id === view.demoId && view.isUnchanged}
      @click=${() => send({ intent: 'choose', demo: id })}
    >
      ${titleOf({ id, title })}
    </button>`;
  return html`<nav class="strip" aria-label=${say('exhibit-demos')}>
    ${view.venue.shelf.filter((demo) => demo.machine === view.machine).map(tab)}
  </nav>`;
}

function screens({ machine, units, screen }: ExhibitView, send: Send): TemplateResult | typeof nothing {
  if (units.length < 2) return nothing;
  const names = units.map((unit): [number, string] => [unit, CABINETS[machine].screenName(unit)]);
  return choice(say('exhibit-screen'), names, screen.unit, (unit) => send({ work: { screen: unit } }));
}

function message({ trouble, notices }: ExhibitView, send: Send): TemplateResult | typeof nothing {
  if (trouble) return troubleMessage(trouble, send, closeButton(send));
  return notices.length > 0 ? noticeMessage(notices, send) : nothing;
}

function bare(view: ExhibitView, send: Send): TemplateResult {
  return html`${strut}
    <div
      class="frame bare"
      lang=${spoken().tag}
      dir=${spoken().direction}
      .style=${shape(view.machine, view.screen.face, true)}
    >
      <div class="stage">${glass(view, send)}</div>
    </div>`;
}

export function layout(given: ExhibitView, send: Send): TemplateResult {
  const view = { ...given, demo: given.demo && translatedDemo(given.demo, given.demoId, given.venue.shelf) };
  if (view.isBare) return bare(view, send);
  const { machine, venue } = view;
  const takeFiles = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop' && !venue.isKiosk) send({ intent: 'open', files: [...event.dataTransfer.files] });
  };
  const look = {
    exhibit: true,
    [machine]: true,
    typing: CABINETS[machine].cursorKeys !== undefined,
    'no-pen': view.demo?.ignores_pen ?? false,
    game: (view.demo?.seats?.length ?? 0) > 1,
    open: view.isInsideOpen,
    'x-rayed': isXRayed(view),
    kiosk: venue.isKiosk,
  };
  return html`${strut}
    <div class="frame" lang=${spoken().tag} dir=${spoken().direction} @dragover=${takeFiles} @drop=${takeFiles}>
      <div class=${classMap(look)} .style=${shape(machine, view.screen.face)}>
        <header>
          <slot name="before"></slot>
          ${heading(machine)} ${strip(view, send)}
        </header>
        <div class="reader">${invitation(view, send)}${toolCard(view, send) ?? placard(view, send)}</div>
        <div class="stage">
          ${cabinet(machine, glass(view, send), CABINETS[machine].plateFor?.(view))}${undoButton(view, send)}
        </div>
        ${xRay(view, send)}
        <div class="panel">${screens(view, send)}${CABINETS[machine].panel(view, send)}${teletype(view, send)}</div>
        ${toolbar(view, send)} ${view.bench ? html`<div class="bench">${view.bench}</div>` : nothing}
        ${message(view, send)} ${dialog(view, send)}
      </div>
    </div>`;
}

/** The cabinet, the placard and a still of a demo whose machine is on its way. */
function arriving(demo: ShelvedDemo, loading: TemplateResult): TemplateResult {
  const machine = demo.machine as MachineId;
  const words = translatedDemo(demo, demo.id, []);
  // Another site's policy may let in our scripts, and not our pictures.
  const hasStill = demo.glimpse?.startsWith(`${location.origin}/`);
  const still = html`<div class="glass arriving">
    ${hasStill ? html`<img src=${demo.glimpse} alt="" />` : nothing}${loading}
  </div>`;
  return html`${strut}
    <div class="frame" lang=${spoken().tag} dir=${spoken().direction}>
      <div class="exhibit ${machine}" .style=${shape(machine, faces[machine])}>
        <header><slot name="before"></slot>${heading(machine)}</header>
        <div class="reader">
          <div class="invitation"><p class="lead">${words.invitation}</p></div>
          <div class="placard"><p>${words.placard}</p></div>
        </div>
        <div class="stage">${cabinet(machine, still)}</div>
      </div>
    </div>`;
}

/** In place of an exhibit that has no machine yet, or has lost it. */
export function waiting(
  progress: number,
  trouble: Trouble | undefined,
  send: Send,
  demo?: ShelvedDemo,
): TemplateResult {
  const retry = html`<button class="pill" @click=${() => send({ intent: 'retry' })}>
    ${say('trouble-tryAgain')}
  </button>`;
  // A page's first formatted number is slow, so this one also spares the first picture that wait.
  const percent = spelled(Math.min(progress, 1), { style: 'percent' });
  const loading = html`<label class="loading"
    >${say('exhibit-loading')}<progress .value=${progress} title=${percent}></progress
  ></label>`;
  if (demo && !trouble) return arriving(demo, loading);
  return html`${strut}
    <div class="frame waiting" lang=${spoken().tag} dir=${spoken().direction}>
      <slot name="before"></slot>${trouble ? troubleMessage(trouble, send, retry) : loading}
    </div>`;
}

/** In place of an exhibit that the browser is too old to run. */
export function tooOld(demo?: ShelvedDemo): TemplateResult {
  return html`${strut}
    <div class="frame too-old" lang=${spoken().tag} dir=${spoken().direction}>
      <slot name="before"></slot>
      ${demo?.still ? html`<img src=${demo.still} alt=${titleOf(demo)} />` : nothing}
      <p role="alert">${say('trouble-tooOld')}</p>
    </div>`;
}

/** Safari 16.4, Chrome 111 and Firefox 115 all have these, and the last browsers without them lack much else. */
export function isBrowserTooOld(): boolean {
  return !('OffscreenCanvas' in globalThis && 'findLast' in [] && CSS.supports('container-type', 'size'));
}
