// The card of the tool in hand, which takes the placard's place.

import { html, type TemplateResult } from 'lit';
import { choice } from '../controls/choice.ts';
import { knob } from '../controls/knob.ts';
import type { Description, Phosphor } from '../engine/types.ts';
import { words } from '../wording/index.ts';
import type { Exhibit } from './exhibit.ts';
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
