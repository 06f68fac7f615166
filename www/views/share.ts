// The link, its QR code, the two ways to put it in a page, and the files to take home. It is fetched only when asked for.

import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import demos from 'virtual:catalogue';
import { say } from '../locales/index.ts';
import { wordsOf } from '../locales/refusal.ts';
import { CABINETS } from './cabinets/index.ts';
import { choice } from './controls/choice.ts';
import { copyable } from './copyable.ts';
import type { ExhibitView, FileToSave, Send, Sharing } from './model.ts';
import { fitsQrCode, qrCode } from './qr-code.ts';
import './share-phrases.ts';

function change(sharing: Sharing, changes: Partial<Sharing>, send: Send): void {
  send({ intent: 'show', panels: { sharing: { ...sharing, ...changes } } });
}

function stillOrReplay({ demo }: ExhibitView, sharing: Sharing, send: Send): TemplateResult {
  const options: [boolean, string][] = [
    [false, say('share-asItIs')],
    [true, say(demo?.keeps ? 'share-watchMeDraw' : 'share-watchMePlay')],
  ];
  return choice(say('share-what'), options, sharing.isReplay ?? false, (isReplay) =>
    change(sharing, { isReplay }, send),
  );
}

function takeHome(view: ExhibitView, sharing: Sharing, link: string, send: Send): TemplateResult {
  const { address } = view.venue;
  // A drawing that is too long to carry still leaves the demo itself.
  const published = demos.find(({ id }) => id === view.demoId)?.id ?? '';
  const hasReplay = sharing.replay !== undefined && fitsQrCode(address + sharing.replay);
  return html`${hasReplay ? stillOrReplay(view, sharing, send) : nothing}
    <div class="sharing">
      ${qrCode(fitsQrCode(link) ? link : `${address}#/${published}`)}
      <p class="lead">${say('share-scan')}</p>
    </div>`;
}

function lines({ site }: ExhibitView, link: string, fragment: string): TemplateResult {
  const demo = fragment.startsWith('#/p/') ? undefined : fragment.slice(2);
  const element = `<afterglow-exhibit ${demo ? `demo="${demo}"` : `link="${fragment}"`}></afterglow-exhibit>`;
  // An app that has bundled the element has none of the museum's pages for a link or a frame to lead to.
  if (!site) {
    return html`${copyable(say('share-element'), element)}
      <p class="faint">${say('share-noSite')}</p>`;
  }
  const frame = `<iframe src="${site}embed.html${fragment}" title="Afterglow" width="960" height="600" allow="fullscreen; clipboard-write"></iframe>`;
  return html`${copyable(say('share-link'), link)}
  ${fitsQrCode(link) ? nothing : html`<p class="faint">${say('share-tooLong')}</p>`}
  ${copyable(say('share-element'), `<script type="module" src="${site}afterglow.js"></script> ${element}`)}
  ${copyable(say('share-frame'), frame)}
  ${demo ? copyable(say('share-withPicture'), `${site}share/${demo}.html`) : nothing}`;
}

function files({ machine }: ExhibitView, sharing: Sharing, send: Send): TemplateResult {
  const { job, error, isReplay } = sharing;
  const button = (what: FileToSave, id: string): TemplateResult =>
    html`<button class="pill" aria-disabled=${job !== undefined} @click=${() => job ?? send({ intent: 'save', what })}>
      ${say(id)}
    </button>`;
  const ofPicture = [
    button('svg', 'share-drawing'),
    CABINETS[machine].isRaster ? nothing : button('wav', 'share-sound'),
  ];
  const working = html`<div class="row">
    <progress aria-label=${say('share-working')} .value=${job?.progress ?? 0}></progress>
    <button class="pill" @click=${() => change(sharing, { job: undefined }, send)}>${say('share-cancel')}</button>
  </div>`;
  return html`<div class="files">
    <div class="row">
      ${button('video', 'share-video')} ${button('gif', 'share-gif')}
      ${isReplay ? button('tour', 'share-tour') : ofPicture}
    </div>
    ${job ? working : html`<p class="faint">${say(isReplay ? 'share-clipOfReplay' : 'share-clipOfRecent')}</p>`}
    ${error ? html`<p role="alert">${wordsOf(error)}</p>` : nothing}
  </div>`;
}

export function share(view: ExhibitView, sharing: Sharing, send: Send): TemplateResult {
  const fragment = sharing.isReplay && sharing.replay ? sharing.replay : sharing.fragment;
  const link = view.venue.address + fragment;
  if (view.venue.isKiosk) return takeHome(view, sharing, link, send);
  return html`${sharing.replay ? stillOrReplay(view, sharing, send) : nothing}
    <div class="sharing">
      ${view.site && fitsQrCode(link) ? guard([link], () => qrCode(link)) : nothing}
      <div>${lines(view, link, fragment)}</div>
    </div>
    ${files(view, sharing, send)}`;
}
