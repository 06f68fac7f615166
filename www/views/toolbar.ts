// The speed dial and the tools.

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { say } from '../locales/index.ts';
import type { Tool } from '../types.ts';
import { CABINETS } from './cabinets/index.ts';
import { inputOf } from './controls/input.ts';
import { icon, type Icon } from './icons.ts';
import type { ExhibitView, Send } from './model.ts';
import { timesSlower } from './quantities.ts';

function speedDial({ preferences: { speed, isPaused } }: ExhibitView, send: Send): TemplateResult {
  const reading = speed === 1 ? say('tools-realTime') : say('tools-slowed', { times: timesSlower(speed) });
  const label = say(isPaused ? 'exhibit-resume' : 'exhibit-pause');
  return html`<div class="speed">
    <button class="round" aria-label=${label} title=${label} @click=${() => send({ pause: !isPaused })}>
      ${icon(isPaused ? 'play' : 'pause')}
    </button>
    <label>
      <span class="speed-words"
        ><span>${say('tools-speed')}</span><span class="reading" aria-hidden="true">${reading}</span></span
      >
      <input
        type="range"
        min="-5"
        max="0"
        step="0.1"
        aria-valuetext=${reading}
        .value=${live(String(Math.log10(speed)))}
        @input=${(event: Event) => send({ setSpeed: 10 ** inputOf(event).valueAsNumber })}
      />
    </label>
  </div>`;
}

export function toolbar(view: ExhibitView, send: Send): TemplateResult {
  const { venue, isInsideOpen } = view;
  const { tool: inHand, isMuted } = view.preferences;
  const button = (name: Icon, request: Parameters<Send>[0], isOn?: boolean, label: string = name): TemplateResult =>
    html`<button class="tool" aria-pressed=${isOn ?? nothing} @click=${() => send(request)}>
      ${icon(name)}<span>${say(`tools-${label}`)}</span>
    </button>`;
  const tool = (name: Exclude<Tool, 'pen'>): TemplateResult =>
    button(name, { chooseTool: inHand === name ? 'pen' : name }, inHand === name);
  const hasBell = (CABINETS[view.machine].cursorKeys !== undefined || view.paper !== '') && venue.sound;
  const inside = button('inside', { intent: 'show', panels: { isInsideOpen: !isInsideOpen } }, isInsideOpen);
  return html`<div class="toolbar" role="group" aria-label=${say('exhibit-tools')}>
    ${speedDial(view, send)}
    <div class="tools">
      ${tool('word')} ${tool('meter')} ${tool('tube')}
      ${hasBell ? button('mute', { mute: !isMuted }, isMuted) : nothing}
      ${!venue.isKiosk && document.fullscreenEnabled ? button('fullScreen', { intent: 'fullScreen' }) : nothing}
      ${venue.isKiosk ? nothing : button('save', { intent: 'savePicture' })}
      ${venue.address ? button('share', { intent: 'share' }, undefined, venue.isKiosk ? 'takeHome' : 'share') : nothing}
      ${venue.workbench ? inside : nothing}
    </div>
  </div>`;
}
