// The card of the tool in hand, which takes the placard's place.

import { html, nothing, type TemplateResult } from 'lit';
import { say } from '../locales/index.ts';
import type { Phosphor, TubeSettings } from '../types.ts';
import { choice } from './controls/choice.ts';
import { knob } from './controls/knob.ts';
import { meterCard } from './meter-card.ts';
import type { ExhibitView, Send } from './model.ts';
import { wordCard } from './word-card.ts';
import { isXRayed, xRayButton } from './x-ray/opener.ts';

const PHOSPHORS: Phosphor[] = ['p7', 'p4', 'p31', 'p22'];

/** Only WebGPU can reach beyond sRGB. */
function canBeVivid(): boolean {
  return 'gpu' in navigator && matchMedia('(color-gamut: p3), (dynamic-range: high)').matches;
}

function tubeCard({ preferences: { tube }, screen }: ExhibitView, send: Send): TemplateResult {
  const adjust = (change: Partial<TubeSettings>): void => send({ adjustTube: { ...tube, ...change } });
  const names = PHOSPHORS.map((phosphor): [Phosphor, string] => [phosphor, say(`tools-phosphors-${phosphor}`)]);
  const coat = (phosphor: Phosphor): void => adjust({ phosphor: phosphor === screen.phosphor ? undefined : phosphor });
  const vivid = html`<button class="pill" aria-pressed=${tube.vivid} @click=${() => adjust({ vivid: !tube.vivid })}>
    ${say('tools-vivid')}
  </button>`;
  return html`<section class="card">
    <h2>${say('tools-tubeTitle')}</h2>
    <div class="knobs">
      ${knob(say('tools-brightness'), tube.brightness, (brightness) => adjust({ brightness }))}
      ${knob(say('tools-focus'), tube.focus, (focus) => adjust({ focus }))}
    </div>
    ${choice(say('tools-phosphor'), names, tube.phosphor ?? screen.phosphor, coat)} ${canBeVivid() ? vivid : nothing}
  </section>`;
}

export function toolCard(view: ExhibitView, send: Send): TemplateResult | undefined {
  const { tool } = view.preferences;
  if (tool === 'meter') return meterCard(view, send);
  if (tool === 'tube') return tubeCard(view, send);
  if (tool === 'word') return wordCard(view, send);
  // The x-ray has its own way of following the beam.
  return view.followsBeam && !isXRayed(view) ? wordCard(view, send, xRayButton(send)) : undefined;
}
