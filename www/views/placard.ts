// The panel beside the cabinet: the invitation and the placard.

import { html, nothing, type TemplateResult } from 'lit';
import { say } from '../locales/index.ts';
import type { Command } from '../types.ts';
import { icon } from './icons.ts';
import type { ExhibitView, Send } from './model.ts';
import { lengthOfTime, timesSlower } from './quantities.ts';
import { xRayButton } from './x-ray/opener.ts';

function tourButton({ isTouring }: ExhibitView, send: Send): TemplateResult {
  return html`<button class="tour pill strong" @click=${() => send(isTouring ? 'endTour' : 'startTour')}>
    ${icon(isTouring ? 'stop' : 'play')}${say(isTouring ? 'exhibit-stopTour' : 'exhibit-showMe')}
  </button>`;
}

function slowButton({ isSlowMotion }: ExhibitView, send: Send): TemplateResult {
  return html`<button
    class="slow pill strong"
    aria-pressed=${isSlowMotion}
    @click=${() => send({ slowMotion: !isSlowMotion })}
  >
    ${icon('spot')}${say('slow-button')}
  </button>`;
}

function slowLine({ preferences: { speed } }: ExhibitView): TemplateResult | typeof nothing {
  if (speed === 1) return nothing;
  return html`<p class="slow-line">
    ${say('slow-line', { times: timesSlower(speed), span: lengthOfTime(1 / speed) })}
  </p>`;
}

export function invitation(view: ExhibitView, send: Send): TemplateResult {
  const pill = (id: string, command: Command): TemplateResult =>
    html`<button class="pill" @click=${() => send(command)}>${say(id)}</button>`;
  return html`<div class="invitation">
    <p class="lead">${view.demo?.invitation ?? view.fileName}</p>
    <div class="row actions">
      ${view.demo?.tour || view.isTouring ? tourButton(view, send) : nothing} ${slowButton(view, send)}
      ${pill(view.isWipeAsked ? 'exhibit-reallyStartAgain' : 'exhibit-startAgain', 'startAgain')}
      ${view.hasOtherDrawings ? pill('exhibit-otherDrawing', 'openOtherDrawing') : nothing}
    </div>
    ${slowLine(view)}
  </div>`;
}

/** It stands on the stage, where the visitor is looking when their drawing goes. */
export function undoButton({ canUndo }: ExhibitView, send: Send): TemplateResult | typeof nothing {
  if (!canUndo) return nothing;
  return html`<button class="undo pill strong" @click=${() => send('undo')}>
    ${icon('undo')}${say('exhibit-undo')}
  </button>`;
}

export function placard({ demo }: ExhibitView, send: Send): TemplateResult {
  return html`<div class="placard">
    <p>${demo?.placard ?? say('exhibit-ownProgram')}</p>
    ${xRayButton(send)}
  </div>`;
}
