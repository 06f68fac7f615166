// A wall label for each exhibit, with its placard in each of the kiosk's languages, and its QR code.

import { html, nothing, render, type TemplateResult } from 'lit';
import { translatedDemo } from '../../locales/demos.ts';
import { inLanguage, say } from '../../locales/index.ts';
import { loadLanguage, untranslated } from '../../locales/languages.ts';
import { AfterglowExhibit } from '../../shell/element.ts';
import { SITE } from '../../shell/modules.ts';
import { fromDemo, madeFrom } from '../../shell/sources.ts';
import type { ShelvedDemo } from '../../views/model.ts';
import { fitsQrCode, qrCode } from '../../views/qr-code.ts';
import { logoAddress } from '../kiosk/carried.ts';
import { wordingIn } from '../kiosk/settings.ts';
import { publicPage, turnsOf } from '../kiosk/shelf.ts';
import { idOf } from '../kiosk/wording.ts';
import type { Finished } from './draft.ts';
import './labels.css';

/** A museum's own program travels whole in its link, which only a machine that has loaded it can write. */
async function fragmentOf(demo: ShelvedDemo): Promise<string> {
  if (demo.url) return `#/${demo.id}`;
  const element = Object.assign(new AfterglowExhibit(), { paused: true, chrome: 'tube', hidden: true });
  element.exhibit.venue = { ...element.exhibit.venue, isKiosk: true };
  document.body.append(element);
  try {
    await element.loader.open(() => fromDemo(demo.id, [demo]));
    return element.exhibit.engine.fragment();
  } catch {
    return '';
  } finally {
    element.remove();
  }
}

async function wordsOf({ settings, shelf }: Finished, id: string, tag?: string): Promise<TemplateResult> {
  const language = tag ? await loadLanguage(tag) : untranslated(settings.language);
  const own = new Map(Object.entries(wordingIn(settings, tag)).map(([path, text]) => [idOf(path), text]));
  const phrase = (id: string): string => own.get(id) ?? inLanguage(language, () => say(id));
  const shelved = shelf.find((demo) => demo.id === id);
  const whole = shelved && { ...(await madeFrom(id)).demo, ...shelved };
  const demo = whole && inLanguage(language, () => translatedDemo(whole, id, shelf));
  const part = (name: 'title' | 'placard'): string | undefined =>
    own.get(`demo-${id.replace('/', '-')}-${name}`) ?? demo?.[name];
  const machine = demo && `${phrase(`machines-${demo.machine}-name`)}, ${phrase(`machines-${demo.machine}-year`)}`;
  return html`<div lang=${language.tag} dir=${language.direction}>
    <h2>${part('title') ?? phrase(`site-rooms-${id}`)}</h2>
    <p class="machine">${machine}</p>
    <p>${part('placard') ?? phrase(`site-rooms-${id}Why`)}</p>
  </div>`;
}

async function label(finished: Finished, id: string): Promise<TemplateResult> {
  const { settings, shelf } = finished;
  const tags = settings.languages.length > 0 ? settings.languages : [undefined];
  const words = await Promise.all(tags.map((tag) => wordsOf(finished, id, tag)));
  const page = publicPage(settings);
  const demo = shelf.find((other) => other.id === id);
  const link = page && page + (demo ? await fragmentOf(demo) : `#/${id}`);
  const logo = logoAddress(settings, SITE);
  return html`<article class="label">
    <div class="words">${words}</div>
    <div class="signs">
      ${link ? qrCode(fitsQrCode(link) ? link : page) : nothing} ${logo ? html`<img src=${logo} alt="" />` : nothing}
    </div>
  </article>`;
}

/** They take the place of the builder until they are closed. */
export async function showLabels(finished: Finished): Promise<void> {
  const labels: TemplateResult[] = [];
  for (const id of new Set(turnsOf(finished.settings, finished.shelf))) labels.push(await label(finished, id));
  const sheet = Object.assign(document.createElement('main'), { className: 'labels' });
  const place = scrollY;
  const close = (): void => {
    sheet.remove();
    scrollTo(0, place);
  };
  render(
    html`<header class="row">
        <h1>${say('builder-labels')}</h1>
        <button class="strong" @click=${() => print()}>${say('builder-print')}</button>
        <button @click=${close}>${say('exhibit-close')}</button>
        ${publicPage(finished.settings) ? nothing : html`<p>${say('builder-noCodes')}</p>`}
      </header>
      ${labels}`,
    sheet,
  );
  document.body.prepend(sheet);
  sheet.querySelector('button')?.focus();
}
