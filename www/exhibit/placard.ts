// The panel beside the cabinet: the placard, or the card of the tool in hand.

import { html, nothing, type TemplateResult } from 'lit';
import { choice } from '../controls/choice.ts';
import { knob } from '../controls/knob.ts';
import type { Description, Phosphor } from '../engine/types.ts';
import { words } from '../wording/index.ts';
import type { AfterglowExhibit } from './element.ts';
import type { Exhibit } from './exhibit.ts';
import { icon } from './icons.ts';
import { meterCard } from './meter-card.ts';
import { wordCard } from './word-card.ts';

function tubeCard(exhibit: Exhibit, { screen }: Description): TemplateResult {
  const { tools } = words;
  return html`<section class="card">
    <h2>${tools.tubeTitle}</h2>
    <div class="knobs">
      ${knob(tools.brightness, exhibit.tube.brightness, (brightness) => exhibit.setTube({ brightness }))}
      ${knob(tools.focus, exhibit.tube.focus, (focus) => exhibit.setTube({ focus }))}
    </div>
    ${choice(
      tools.phosphor,
      Object.entries(tools.phosphors) as [Phosphor, string][],
      exhibit.tube.phosphor ?? screen.phosphor,
      (phosphor) => exhibit.setTube({ phosphor: phosphor === screen.phosphor ? null : phosphor }),
    )}
  </section>`;
}

export function toolCard(exhibit: Exhibit, description: Description): TemplateResult | undefined {
  if (exhibit.tool === 'meter') return meterCard(exhibit);
  if (exhibit.tool === 'tube') return tubeCard(exhibit, description);
  return exhibit.tool === 'word' || exhibit.followsBeam ? wordCard(exhibit, description) : undefined;
}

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
