// An error or a notice, with whatever can be done about it.

import { html, nothing, type TemplateResult } from 'lit';
import { say, tell } from '../locales/index.ts';
import { InputError, wordsOf } from '../locales/refusal.ts';
import type { Message, Notice } from '../types.ts';
import { icon } from './icons.ts';
import type { Send, Trouble } from './model.ts';

const MOST_LINES = 9;

function box(text: string, actions: unknown, isListing = false): TemplateResult {
  return html`<div class="message" role="alert">
    <p class=${isListing ? 'listing' : ''} .textContent=${text}></p>
    ${actions}
  </div>`;
}

export function closeButton(send: Send): TemplateResult {
  return html`<button class="round" aria-label=${say('exhibit-close')} @click=${() => send({ intent: 'dismiss' })}>
    ${icon('close')}
  </button>`;
}

/** `wayOut` is the button that ends it. */
export function troubleMessage({ error, files = [] }: Trouble, send: Send, wayOut: TemplateResult): TemplateResult {
  const [file] = files;
  if (file && error instanceof InputError && error.choices.length > 0) {
    const answers = error.choices.map(
      (machine) =>
        html`<button class="pill" @click=${() => send({ intent: 'open', files, machine })}>
          ${say(`machines-${machine}-name`)}
        </button>`,
    );
    return box(say('exhibit-whichMachine', { file: file.name }), [answers, wayOut]);
  }
  return box(wordsOf(error).split('\n', MOST_LINES).join('\n'), wayOut, error instanceof InputError);
}

/** The phrases that the command also prints have neither a capital nor a full stop. */
export function sentenceOf(message: Message): string {
  return tell(message)
    .replace(/^./, (first) => first.toUpperCase())
    .replace(/\.?$/, '.');
}

export function noticeMessage(notices: Notice[], send: Send): TemplateResult {
  const offer = (option: [string, string]): TemplateResult =>
    html`<button class="pill" @click=${() => send({ intent: 'remedy', option })}>
      ${say('exhibit-remedy', { option: option.join('=') })}
    </button>`;
  const offers = notices.map(({ option }) => (option ? offer(option) : nothing));
  return box(notices.map(({ message }) => sentenceOf(message)).join(' '), [offers, closeButton(send)]);
}
