import { html, type TemplateResult } from 'lit';
import { say } from '../locales/index.ts';

/** A line of text with a button that copies it. */
export function copyable(label: string, text: string): TemplateResult {
  const copy = async ({ currentTarget: button }: Event): Promise<void> => {
    if (!(button instanceof HTMLElement)) return;
    button.parentElement?.querySelector('input')?.select();
    try {
      await navigator.clipboard.writeText(text);
      button.dataset.done = say('share-copied');
    } catch {
      // An insecure page has no clipboard, but the text is selected for the visitor to copy.
    }
  };
  return html`<div class="copyable">
    <label>${label}<input readonly .value=${text} /></label>
    <button class="pill" aria-label="${say('share-copy')}: ${label}" @click=${copy}>
      <span>${say('share-copy')}</span>
    </button>
  </div>`;
}
