// Opening and saving.

import { html, nothing, type TemplateResult } from 'lit';
import type { View } from '../../types.ts';
import { download } from '../../views/download.ts';
import { inputOf } from '../../views/controls/input.ts';
import { say } from '../../locales/index.ts';
import { besideNothing, fromFile } from '../../shell/sources.ts';
import { stemOf, type Bench } from './bench.ts';

function filePicker({ element }: Bench): TemplateResult {
  const open = (event: Event): void => {
    const input = inputOf(event);
    element.send({ intent: 'open', files: [...(input.files ?? [])] });
    input.value = '';
  };
  return html`<label class="pill picker"
    >${say('workbench-open')}<input class="unseen" type="file" multiple @change=${open}
  /></label>`;
}

/** The switch draws the picture that is on the tube again, if there is one. */
function pictureChoices({ element, exhibit }: Bench): TemplateResult {
  const picture = exhibit.source?.picture;
  const setShade = (event: Event): void => {
    const shade = inputOf(event).checked;
    exhibit.show({ shadesPictures: shade });
    if (!picture) return;
    const request = { ...exhibit.source?.request, name: picture.name };
    element.loader.openQuietly((signal) => fromFile(picture.content, request, besideNothing, { shade, signal }));
  };
  const { hostedSite } = element;
  const link = html`<a class="more" href="${hostedSite}index.html${picture?.fragment ?? '#/compare'}" target="_blank"
    >${say(picture?.fragment ? 'workbench-compareThis' : 'workbench-compare')}</a
  >`;
  return html`<div class="row picture-choices">
    <label
      ><input
        type="checkbox"
        .checked=${exhibit.panels.shadesPictures ?? false}
        @change=${setShade}
      />${say('workbench-shade')}</label
    >
    ${hostedSite ? link : nothing}
  </div>`;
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
    ${pictureChoices(bench)}
    <div class="row">
      ${save(say('workbench-saveSource'), hasComputer ? 'pal' : machine, editorText)}
      ${hasComputer ? save(say('workbench-saveTape'), 'bin', () => engine.binary().slice(), 'application/octet-stream') : nothing}
      ${save(say('workbench-saveWords'), hasComputer ? 'txt' : radix === 16 ? 'hex' : 'oct', () => engine.wordList())}
      ${save(say('workbench-saveSvg'), 'svg', () => engine.svg(), 'image/svg+xml')}
    </div>`;
}
