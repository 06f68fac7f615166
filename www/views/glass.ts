// The tube's face, which takes the pointer and the keyboard.

import { html, type TemplateResult } from 'lit';
import { say } from '../locales/index.ts';
import type { Command, Phase, PointerKind } from '../types.ts';
import { CABINETS } from './cabinets/index.ts';
import { focusGlass } from './focus.ts';
import { clientToGlass, corners } from './geometry.ts';
import type { ExhibitView, Send } from './model.ts';
import { overlay } from './overlay.ts';
import { typist } from './typing.ts';

const KINDS: Record<string, PointerKind> = { touch: 'touch', pen: 'stylus' };

const ARROWS: Record<string, [across: number, up: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const FINE_STEP = 0.2;

/** What a key does with the pen, while the glass has the keyboard. */
export function steering({ key, shiftKey }: KeyboardEvent): Command | undefined {
  const arrow = ARROWS[key];
  const step = shiftKey ? FINE_STEP : 1;
  if (arrow) return { steer: { by: [arrow[0] * step, arrow[1] * step] } };
  return key === ' ' ? { steer: 'toggle' } : undefined;
}

function phaseOf({ type, button, buttons }: PointerEvent): Phase | undefined {
  if (type === 'pointerdown') return button === 0 ? 'down' : undefined;
  if (type === 'pointerleave') return 'leave';
  // While any other button is held, the main one's release comes as a move.
  const isStillDown = button !== 0 || (buttons & 1) === 1;
  return type === 'pointermove' && isStillDown ? 'move' : 'up';
}

function pointerListener({ screen }: ExhibitView, send: Send): (event: PointerEvent) => void {
  return (event) => {
    const glass = event.currentTarget;
    const phase = phaseOf(event);
    if (!phase || !(glass instanceof Element)) return;
    if (phase === 'down') {
      event.preventDefault();
      focusGlass(glass);
      if (event.isTrusted) glass.setPointerCapture(event.pointerId);
    }
    // The pen should follow the whole path, and not only where it was at each frame.
    const between = phase === 'move' && event.buttons ? (event.getCoalescedEvents?.() ?? []) : [];
    const steps = phase === 'down' || phase === 'move' ? (between.length > 0 ? between : [event]) : [];
    const path = steps.map((step) => clientToGlass(screen, glass, step));
    send({ point: { id: event.pointerId, kind: KINDS[event.pointerType] ?? 'mouse', phase, path } });
  };
}

export function glass(view: ExhibitView, send: Send): TemplateResult {
  const { cursorKeys } = CABINETS[view.machine];
  const holdsTool = view.preferences.tool === 'word' || view.preferences.tool === 'meter';
  const types = (cursorKeys || view.takesText) && !holdsTool ? typist(send, cursorKeys) : undefined;
  const hint = holdsTool ? 'exhibit-toolKeys' : types ? 'exhibit-typeKeys' : view.takesPointer && 'exhibit-penKeys';
  const name = say('exhibit-glass', { machine: say(`machines-${view.machine}-name`) });
  const point = pointerListener(view, send);
  const leave = ({ target }: FocusEvent): void => {
    if (document.hasFocus() && target instanceof HTMLElement) delete target.dataset.pointed;
    // The focus also goes when the glass is taken out of the page, in the middle of drawing the views.
    queueMicrotask(() => send({ steer: 'lift' }));
  };
  return html`<div
    class="glass ${view.takesPointer ? 'points' : ''}"
    @pointerdown=${point}
    @pointermove=${point}
    @pointerup=${point}
    @pointercancel=${point}
    @lostpointercapture=${point}
    @pointerleave=${point}
  >
    <div class="picture" role="img" aria-label=${view.demo?.description || name}>${view.picture}</div>
    ${corners} ${overlay(view)}
    <textarea
      class="keys"
      inputmode=${view.takesText ? 'text' : 'none'}
      autocapitalize="off"
      autocomplete="off"
      spellcheck="false"
      aria-label=${name}
      aria-describedby="key-hint"
      ?readonly=${!types}
      @keydown=${types?.keydown}
      @input=${types?.input}
      @compositionend=${types?.input}
      @blur=${leave}
    ></textarea>
    <div class="focus-ring"><p class="key-hint" id="key-hint">${hint ? say(hint) : ''}</p></div>
    <pre class="unseen" aria-live=${view.isTouring ? 'off' : 'polite'}>
${view.text.split('\n').map((row) => html`<span>${row + '\n'}</span>`)}</pre>
  </div>`;
}
