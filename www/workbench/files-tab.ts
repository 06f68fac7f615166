// Opening and saving.

import { html, nothing, type TemplateResult } from 'lit';
import type { Description } from '../engine/types.ts';
import { download } from '../exhibit/download.ts';
import { openFiles } from '../exhibit/files.ts';
import { stemOf } from '../exhibit/sources.ts';
import { words } from '../wording/backstage.ts';
import type { Bench } from './bench.ts';

export function filePicker({ element }: Bench): TemplateResult {
  const open = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    openFiles(element, [...(input.files ?? [])]);
    input.value = '';
  };
  return html`<label class="pill picker"
    >${words.workbench.open}<input class="unseen" type="file" multiple @change=${open}
  /></label>`;
}

export function filesTab(bench: Bench, { model, has_computer }: Description, editorText: () => string): TemplateResult {
  const [{ engine, source }, { workbench }] = [bench.exhibit, words];
  const stem = stemOf(source?.request.name);
  const save = (label: string, ending: string, content: () => BlobPart, type?: string): TemplateResult =>
    html`<button class="pill" @click=${() => download(`${stem}.${ending}`, content(), type)}>${label}</button>`;
  return html`<div class="row">${filePicker(bench)}</div>
    <p class="faint">${workbench.openHint}</p>
    <div class="row">
      ${save(workbench.saveSource, has_computer ? 'pal' : model.id, editorText)}
      ${has_computer ? save(workbench.saveTape, 'bin', () => engine.binary().slice(), 'application/octet-stream') : nothing}
      ${save(workbench.saveWords, has_computer ? 'txt' : model.radix === 16 ? 'hex' : 'oct', () => engine.word_list())}
      ${save(workbench.saveSvg, 'svg', () => engine.svg(), 'image/svg+xml')}
    </div>`;
}
