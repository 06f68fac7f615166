// "Which word drew this?"

import { html, type TemplateResult } from 'lit';
import type { Description, Pick } from '../engine/types.ts';
import { lookUp, say, words } from '../wording/index.ts';
import type { Exhibit } from './exhibit.ts';

function movement(dx = 0, dy = 0): string {
  const { ways } = words.word;
  const across = dx ? say(dx > 0 ? ways.right : ways.left, { n: Math.abs(dx) }) : '';
  const upward = dy ? say(dy > 0 ? ways.up : ways.down, { n: Math.abs(dy) }) : '';
  return across && upward ? say(ways.both, { across, upward }) : across || upward || ways.none;
}

export function meaningOf({ reading }: Pick): string {
  const figures: Record<string, number> = Object.fromEntries(reading.figures);
  const letter = String.fromCharCode(figures.ascii ?? 32);
  const colour = words.word.colours[figures.colour ?? 0] ?? '';
  return say(lookUp(words.word.meanings, reading.kind), {
    ...figures,
    letter,
    colour,
    move: movement(figures.dx, figures.dy),
  });
}

/** A PDP-8's addresses are octal, and the others' decimal. */
export function addressText(address: number, { has_computer }: Description): string {
  return has_computer ? address.toString(8).padStart(5, '0') : String(address);
}

function bits({ reading }: Pick): TemplateResult[] {
  return reading.words.map(
    (fields) =>
      html`<ol class="word">
        ${fields.map(
          ({ name, bits, value }) =>
            html`<li .style=${`flex-grow: ${bits + 0.6}`}>
              <span class="bits"
                >${[...value.toString(2).padStart(bits, '0')].map((bit) => html`<span class="bit${bit}">${bit}</span>`)}</span
              >
              <span class="field">${lookUp(words.word.fields, name)}</span>
            </li>`,
        )}
      </ol>`,
  );
}

export function wordCard(exhibit: Exhibit, description: Description): TemplateResult {
  if (exhibit.followsBeam && exhibit.status.is_resting) {
    return html`<section class="card">
      <h2>${words.word.resting}</h2>
      <p class="meaning">${words.word.rest}</p>
      <button class="pill" @click=${() => exhibit.engine.skip_rest()}>${words.word.skip}</button>
    </section>`;
  }
  const pick = exhibit.found?.[1];
  return html`<section class="card">
    <h2>${exhibit.followsBeam ? words.word.following : words.word.title}</h2>
    <p class="meaning" aria-live=${exhibit.followsBeam ? 'off' : 'polite'}>
      ${pick ? meaningOf(pick) : words.word.hint}
    </p>
    ${
      pick &&
      html`${bits(pick)}
        <p class="faint">${say(words.word.address, { address: addressText(pick.address, description) })}</p>`
    }
  </section>`;
}
