// "How it works": the x-ray beside the glass, its three speeds, and the machine's account under it.

import { html, nothing, unsafeCSS, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { say, spoken } from '../../locales/index.ts';
import { choice } from '../controls/choice.ts';
import { icon } from '../icons.ts';
import type { ExhibitView, Send } from '../model.ts';
import { about } from './about.ts';
import { blocksOf, inReadingOrder, KINDS } from './drawing.ts';
import { xRayCaption, xRayDrawing } from './index.ts';
import panelStyles from './panel.css?inline';
import { SLOWEST } from './scene.ts';
import drawingStyles from './x-ray.css?inline';

const PACES = ['real', 'slow', 'slowest'] as const;
type Pace = (typeof PACES)[number];

const sheet = unsafeCSS(drawingStyles + panelStyles).styleSheet;

function bringStyles(panel?: Element): void {
  queueMicrotask(() => {
    const root = panel?.getRootNode();
    if (!(root instanceof ShadowRoot) || !sheet || root.adoptedStyleSheets.includes(sheet)) return;
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  });
}

/** The button that opened it is now hidden, and on a phone lay far below the glass. */
function comeForward(panel?: Element): void {
  queueMicrotask(() => {
    if (!(panel instanceof HTMLElement)) return;
    panel.focus({ preventScroll: true });
    const header = panel.closest('.exhibit')?.querySelector('header');
    const { top, bottom } = panel.getBoundingClientRect();
    const isInSight = top >= 0 && bottom <= innerHeight && (header?.getBoundingClientRect().top ?? 0) >= 0;
    if (!isInSight) header?.scrollIntoView();
  });
}

function close({ currentTarget }: Event, send: Send): void {
  const root = currentTarget instanceof Element ? currentTarget.getRootNode() : undefined;
  send({ showXRay: false });
  send({ intent: 'show', panels: { isXRayAskedFor: false } });
  if (!(root instanceof ShadowRoot)) return;
  queueMicrotask(() => root.querySelector<HTMLElement>('.x-ray-button')?.focus({ preventScroll: true }));
}

function paces({ isSlowMotion, preferences }: ExhibitView, send: Send): TemplateResult {
  const slowPace = preferences.speed <= SLOWEST * 1.01 ? 'slowest' : 'slow';
  const choose = (pace: Pace): void => {
    if (pace !== 'slowest') return send({ slowMotion: pace === 'slow' });
    send({ setSpeed: SLOWEST });
    send({ pause: false });
    send('skipRest');
  };
  const names = PACES.map((pace): [Pace, string] => [pace, say(`xRay-paces-${pace}`)]);
  return choice(say('tools-speed'), names, isSlowMotion ? slowPace : 'real', choose);
}

function parts({ xRay }: ExhibitView): TemplateResult {
  const blocks = xRay?.anatomy ? inReadingOrder(blocksOf(xRay.anatomy)) : [];
  return html`<ul class="parts">
    ${blocks.map(
      ({ kind, name }) =>
        html`<li><b data-hue=${KINDS[kind][1]}>${say(`xRay-names-${name}`)}.</b> ${say(`xRay-jobs-${name}`)}</li>`,
    )}
  </ul>`;
}

export function xRayPanel(view: ExhibitView, send: Send): TemplateResult {
  const { showsCodes = false, xRay } = view;
  const closeOnEscape = (event: KeyboardEvent): unknown => event.key === 'Escape' && close(event, send);
  const skip = html`<button class="more" @click=${() => send('skipRest')}>${say('word-skip')}</button>`;
  return html`<section class="x-ray" aria-labelledby="x-ray-title" @keydown=${closeOnEscape}>
    <div class="x-ray-live" tabindex="-1" ${ref(bringStyles)} ${view.isXRayAskedFor ? ref(comeForward) : nothing}>
      <div class="x-ray-bar">
        <h2 id="x-ray-title">${say('about-open')}</h2>
        ${paces(view, send)}
        <button class="round" aria-label=${say('xRay-close')} @click=${(event: Event) => close(event, send)}>
          ${icon('close')}
        </button>
      </div>
      ${xRayDrawing(view, showsCodes)}
      <p class="x-ray-caption" data-hue=${xRay?.word && !view.isResting ? 'word' : nothing}>
        ${xRayCaption(view)} ${view.isResting ? skip : nothing}
      </p>
    </div>
    <div class="x-ray-account">
      <p>${say(`machines-${view.machine}-how`)}</p>
      ${guard([xRay?.anatomy?.organs.join(), spoken()], () => parts(view))}
      <p class="faint">${say('xRay-journey')}</p>
      <label class="codes">
        <input
          type="checkbox"
          .checked=${showsCodes}
          @change=${() => send({ intent: 'show', panels: { showsCodes: !showsCodes } })}
        />
        ${say(`xRay-codes-${view.radix}`)}
      </label>
      ${guard([view.machine, view.site, spoken()], () => about(view))}
    </div>
  </section>`;
}
