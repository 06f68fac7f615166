// "Which word drew this?"

import { html, nothing, type TemplateResult } from 'lit';
import { lookUp, say } from '../locales/index.ts';
import type { Field, Reading, View } from '../types.ts';
import type { Send } from './model.ts';

function movement(dx = 0, dy = 0): string {
  const across = dx ? say(dx > 0 ? 'word-ways-right' : 'word-ways-left', { n: Math.abs(dx) }) : '';
  const upward = dy ? say(dy > 0 ? 'word-ways-up' : 'word-ways-down', { n: Math.abs(dy) }) : '';
  return across && upward ? say('word-ways-both', { across, upward }) : across || upward || say('word-ways-none');
}

export function meaningOf(reading: Reading): string {
  const figures: Record<string, number> = Object.fromEntries(reading.figures);
  return lookUp('word-meanings', reading.kind, {
    ...figures,
    letter: String.fromCharCode(figures.ascii ?? 32),
    colour: say(`word-colours-${figures.colour ?? 0}`),
    move: movement(figures.dx, figures.dy),
  });
}

/** A PDP-8's addresses are octal, and the others' decimal. */
export function addressText(address: number, { hasComputer }: View): string {
  return hasComputer ? address.toString(8).padStart(5, '0') : String(address);
}

function field({ name, bits, value }: Field): TemplateResult {
  const digits = [...value.toString(2).padStart(bits, '0')];
  return html`<li .style=${`flex-grow: ${bits + 0.6}`}>
    <span class="bits">${digits.map((bit) => html`<span class="bit${bit}">${bit}</span>`)}</span>
    <span class="field">${lookUp('word-fields', name)}</span>
  </li>`;
}

export function bitFields({ words }: Reading): TemplateResult[] {
  return words.map(
    (fields) =>
      html`<ol class="word">
        ${fields.map(field)}
      </ol>`,
  );
}

export function wordCard(view: View, send: Send, footer: unknown = nothing): TemplateResult {
  const { word, followsBeam } = view;
  if (view.isResting) {
    return html`<section class="card">
      <h2>${say('word-resting')}</h2>
      <p class="meaning">${say('word-rest')}</p>
      <button class="pill" @click=${() => send('skipRest')}>${say('word-skip')}</button>
      ${footer}
    </section>`;
  }
  return html`<section class="card">
    <h2>${say(followsBeam ? 'word-following' : 'word-title')}</h2>
    <p class="meaning" aria-live=${followsBeam ? 'off' : 'polite'}>
      ${word ? meaningOf(word.reading) : say('word-hint')}
    </p>
    ${word ? bitFields(word.reading) : nothing}
    ${word ? html`<p class="faint">${say('word-address', { address: addressText(word.address, view) })}</p>` : nothing}
    ${footer}
  </section>`;
}
