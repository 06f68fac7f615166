// kiosk-builder.html: a curator makes a kiosk here, with a live preview, and takes it away as an address or a zip.

import { html, render, type TemplateResult } from 'lit';
import phrases from '../../locales/en/builder.ftl?raw';
import { learn, say } from '../../locales/index.ts';
import { languageListeners } from '../../locales/languages.ts';
import { carriesSettings } from '../kiosk/address.ts';
import { decode, LARGEST_SETTINGS } from '../kiosk/settings.ts';
import { siteSwitch } from '../site/language.ts';
import './builder.css';
import { ControlMapper } from './controls.ts';
import { Draft } from './draft.ts';
import { exhibitPicker, runningOrder } from './exhibits.ts';
import { dropZone, pasteField } from './fields.ts';
import { museumOptions, runningOptions } from './options.ts';
import { PhraseEditor } from './phrases.ts';
import { PreviewFrame } from './preview-frame.ts';
import { Results } from './results.ts';

learn(phrases);

function section(titleId: string, content: unknown): TemplateResult {
  return html`<section>
    <h2>${say(titleId)}</h2>
    ${content}
  </section>`;
}

function opener(draft: Draft): TemplateResult {
  const openFile = async ([file]: File[]): Promise<void> => {
    if (file) draft.open(decode(new Uint8Array(await file.slice(0, LARGEST_SETTINGS).arrayBuffer())));
  };
  return html`<div class="fields">
    ${dropZone(say('builder-dropSettings'), openFile, '.json')}
    ${pasteField(say('builder-pasteAddress'), (address) => draft.open(address))}
  </div>`;
}

export function startBuilder(): void {
  const main = Object.assign(document.body.appendChild(document.createElement('main')), { className: 'builder' });
  const draft = new Draft(() => {
    document.title = say('builder-title');
    render(page(), main);
  });
  const wording = new PhraseEditor(draft);
  const preview = new PreviewFrame(draft, (texts, language) => wording.find(texts, language));
  const controls = new ControlMapper(draft);
  const results = new Results(draft);

  const page = (): TemplateResult => {
    const fault = draft.mistake || draft.problem;
    return html`<header>
        <div class="row">
          <h1>${say('builder-title')}</h1>
          ${siteSwitch()}
        </div>
        <p>${say('builder-welcome')}</p>
        ${opener(draft)}
      </header>
      <div class="preview">
        ${preview.draw()}
        <div class="verdict">
          <p role="status" class=${fault ? 'mistake' : ''}>${fault || say('builder-good')}</p>
          <p aria-live="polite" class="notice">${draft.notice}</p>
        </div>
      </div>
      <div class="steps">
        ${section('builder-playlist', exhibitPicker(draft))}
        ${section(
          'builder-order',
          runningOrder(draft, (index) => preview.show(index)),
        )}
        ${section('builder-museum', museumOptions(draft))}
        ${section('builder-wording', [html`<p>${say('builder-wordingHow')}</p>`, wording.draw()])}
        ${section('builder-controls', controls.draw())} ${section('builder-running', runningOptions(draft))}
        ${section('builder-finish', results.draw())}
      </div>`;
  };

  const openAddress = (): void => {
    if (!carriesSettings(location.hash)) return;
    draft.open(location.hash);
    history.replaceState(null, '', location.pathname + location.search);
  };
  // A file that misses its mark must not take the place of the page.
  for (const name of ['dragover', 'drop']) addEventListener(name, (event) => event.preventDefault());
  addEventListener('hashchange', openAddress);
  languageListeners.add(draft.redraw);
  draft.restore();
  openAddress();
}
