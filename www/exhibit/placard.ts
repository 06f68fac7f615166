// The panel beside the cabinet: the invitation and the placard.

import { html, nothing, type TemplateResult } from 'lit';
import { words } from '../wording/index.ts';
import type { AfterglowExhibit } from './element.ts';
import type { Exhibit } from './exhibit.ts';
import { icon } from './icons.ts';

export function invitation(element: AfterglowExhibit): TemplateResult {
  const { exhibit } = element;
  const { source, isTouring, isWipeAsked } = exhibit;
  const startAgain = (): void => {
    const asksFirst = source?.demo?.keeps === true && exhibit.isTouched && !isWipeAsked;
    exhibit.change({ isWipeAsked: asksFirst });
    if (!asksFirst) element.reset();
  };
  return html`<div class="invitation">
    <p class="lead">${source?.demo?.invitation ?? source?.request.name}</p>
    <div class="row">
      ${
        source?.demo?.tour
          ? html`<button class="tour pill strong" @click=${() => (isTouring ? exhibit.endTour() : element.tour())}>
              ${icon(isTouring ? 'stop' : 'play')}${isTouring ? words.exhibit.stopTour : words.exhibit.showMe}
            </button>`
          : nothing
      }
      <button class="pill" @click=${startAgain} @blur=${() => exhibit.change({ isWipeAsked: false })}>
        ${isWipeAsked ? words.exhibit.reallyStartAgain : words.exhibit.startAgain}
      </button>
    </div>
  </div>`;
}

export function placard(exhibit: Exhibit): TemplateResult {
  return html`<div class="placard">
    <p>${exhibit.source?.demo?.placard ?? words.exhibit.ownProgram}</p>
    <button class="more" @click=${() => exhibit.change({ dialog: 'about' })}>${words.about.open}</button>
  </div>`;
}
