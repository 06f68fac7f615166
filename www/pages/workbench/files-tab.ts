// Opening and saving.

import { html, nothing, type TemplateResult } from 'lit';
import type { View } from '../../types.ts';
import { download } from '../../views/download.ts';
import { inputOf } from '../../views/controls/input.ts';
import { say } from '../../locales/index.ts';
import { stemOf, type Bench } from './bench.ts';

export function filePicker({ element }: Bench): TemplateResult {
  const open = (event: Event): void => {
    const input = inputOf(event);
    element.send({ intent: 'open', files: [...(input.files ?? [])] });
    input.value = '';
  };
  return html`<label class="pill picker"
    >${say('workbench-open')}<input class="unseen" type="file" multiple @change=${open}
  /></label>`;
}

export function filesTab(
  bench: Bench,
  { machine, radix, hasComputer }: View,
  editorText: () => string,
): TemplateResult {
  const { engine, source } = bench.exhibit;
  const stem = stemOf(source?.request.name);
  const save = (label: string, ending: string, content: () => BlobPart, type?: string): TemplateResult =>
    html`<button class="pill" @click=${() => download(`${stem}.${ending}`, content(), type)}>${label}</button>`;
  return html`<div class="row">${filePicker(bench)}</div>
    <p class="faint">${say('workbench-openHint')}</p>
    <div class="row">
      ${save(say('workbench-saveSource'), hasComputer ? 'pal' : machine, editorText)}
      ${hasComputer ? save(say('workbench-saveTape'), 'bin', () => engine.binary().slice(), 'application/octet-stream') : nothing}
      ${save(say('workbench-saveWords'), hasComputer ? 'txt' : radix === 16 ? 'hex' : 'oct', () => engine.wordList())}
      ${save(say('workbench-saveSvg'), 'svg', () => engine.svg(), 'image/svg+xml')}
    </div>`;
}
