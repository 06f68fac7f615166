// The builder's settings for the museum, its languages, and running the kiosk.

import { html, nothing, type TemplateResult } from 'lit';
import { ENGLISH, say } from '../../locales/index.ts';
import { LANGUAGES, loadLanguage, soundTag } from '../../locales/languages.ts';
import { SITE } from '../../shell/modules.ts';
import { inputOf } from '../../views/controls/input.ts';
import { nameOf } from '../../views/language-switch.ts';
import { logoAddress } from '../kiosk/carried.ts';
import { wordingIn } from '../kiosk/settings.ts';
import type { Draft } from './draft.ts';
import { dropZone, pasteField, signButton, textField, tick } from './fields.ts';
import { filesInUse, takeLogo } from './own-files.ts';

function text(draft: Draft, key: 'name' | 'publicAddress' | 'staffPin' | 'heartbeat'): TemplateResult {
  return textField(say(`builder-${key}`), draft.settings[key], (value) => draft.change({ [key]: value }));
}

function flag(draft: Draft, key: 'sound' | 'workbench' | 'camera' | 'accessibility'): TemplateResult {
  return tick(say(`builder-${key}`), draft.settings[key], (isOn) => draft.change({ [key]: isOn }));
}

/** Each language keeps its own wording, whichever comes first. */
function setLanguages(draft: Draft, languages: string[]): void {
  const { settings } = draft;
  const before = settings.languages[0] ?? settings.language;
  const all = { ...settings.translations, [before]: settings.wording };
  const [first = before] = languages;
  const others = Object.entries(all).filter(([tag, wording]) => tag !== first && Object.keys(wording).length > 0);
  const wording = first === before ? settings.wording : wordingIn(settings, first);
  draft.change({ languages, wording, translations: Object.fromEntries(others) });
}

function languageChoice(draft: Draft): TemplateResult {
  const { languages, language } = draft.settings;
  const offered = languages.length > 0 || language !== 'en' ? languages : ['en'];
  const offer = (tag: string, isOn: boolean): void => {
    const others = offered.filter((other) => other !== tag);
    setLanguages(draft, isOn ? [...others, tag] : others.length > 0 ? others : ['en']);
  };
  const addOwn = async (code: string): Promise<void> => {
    const tag = soundTag(code);
    if (tag && (await loadLanguage(tag)) !== ENGLISH) offer(tag, true);
    else draft.tell(say('builder-missingLanguage', { code }));
  };
  const putFirst = (event: Event): void => setLanguages(draft, [...new Set([inputOf(event).value, ...offered])]);
  const first = html`<label
    >${say('builder-firstLanguage')}<select @change=${putFirst}>
      ${offered.map((tag, index) => html`<option value=${tag} .selected=${index === 0}>${nameOf(tag)}</option>`)}
    </select></label
  >`;
  return html`<fieldset class="row">
      <legend>${say('builder-languages')}</legend>
      ${[...new Set([...LANGUAGES, ...offered])].map((tag) => tick(nameOf(tag), offered.includes(tag), (isOn) => offer(tag, isOn)))}
    </fieldset>
    <div class="fields">
      ${offered.length > 1 ? first : nothing} ${pasteField(say('builder-ownLanguage'), addOwn)}
    </div>`;
}

export function museumOptions(draft: Draft): TemplateResult {
  const { settings } = draft;
  const removeLogo = (): void => draft.change({ logo: '', files: filesInUse({ ...settings, logo: '' }) });
  const isCarried = Object.hasOwn(settings.files, settings.logo);
  const logo = isCarried ? html`<img src=${logoAddress(settings, SITE)} alt="" />` : settings.logo;
  return html`<div class="row">
      ${dropZone([logo, say('builder-dropLogo')], ([file]) => takeLogo(draft, file), 'image/*')}
      ${settings.logo ? signButton('×', say('builder-remove', { title: say('builder-logo') }), removeLogo) : nothing}
    </div>
    <div class="fields">${text(draft, 'name')} ${text(draft, 'publicAddress')}</div>
    ${languageChoice(draft)}`;
}

export function runningOptions(draft: Draft): TemplateResult {
  const seconds = (key: 'idleSeconds' | 'warningSeconds' | 'tourSeconds'): TemplateResult =>
    textField(
      say(`builder-${key}`),
      String(draft.settings[key]),
      (value) => draft.change({ [key]: Number(value) }),
      'number',
    );
  return html`<fieldset class="fields">
      <legend>${say('builder-times')}</legend>
      ${seconds('idleSeconds')} ${seconds('warningSeconds')} ${seconds('tourSeconds')}
    </fieldset>
    ${flag(draft, 'accessibility')} ${flag(draft, 'sound')} ${flag(draft, 'workbench')} ${flag(draft, 'camera')}
    <div class="fields">${text(draft, 'staffPin')} ${text(draft, 'heartbeat')}</div>
    <p class="faint">${say('builder-staffHow')}</p>`;
}
