// The speed dial and the tools.

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { CABINETS } from '../cabinets/index.ts';
import type { Description } from '../engine/types.ts';
import { say, words } from '../wording/index.ts';
import { download } from './download.ts';
import type { AfterglowExhibit } from './element.ts';
import type { Tool } from './exhibit.ts';
import { icon, type Icon } from './icons.ts';

/** In the page's language, if its tag is a sound one. */
function spelled(number: number): string {
  try {
    return number.toLocaleString(document.documentElement.lang || 'en');
  } catch {
    return number.toLocaleString('en');
  }
}

function speedDial(element: AfterglowExhibit): TemplateResult {
  const times = spelled(Number((1 / element.speed).toPrecision(2)));
  const text = element.speed === 1 ? words.tools.realTime : say(words.tools.slowed, { times });
  const label = element.paused ? words.exhibit.resume : words.exhibit.pause;
  return html`<div class="speed">
    <button class="round" aria-label=${label} title=${label} @click=${() => (element.paused = !element.paused)}>
      ${icon(element.paused ? 'play' : 'pause')}
    </button>
    <label>
      <span class="speed-words"
        ><span>${words.tools.speed}</span><span class="reading" aria-hidden="true">${text}</span></span
      >
      <input
        type="range"
        min="-5"
        max="0"
        step="0.1"
        aria-valuetext=${text}
        .value=${live(String(Math.log10(element.speed)))}
        @input=${(event: Event) => (element.speed = 10 ** (event.target as HTMLInputElement).valueAsNumber)}
      />
    </label>
  </div>`;
}

function button(name: Icon, label: string, press: () => unknown, isOn?: boolean): TemplateResult {
  return html`<button class="tool" aria-pressed=${isOn ?? nothing} @click=${press}>
    ${icon(name)}<span>${label}</span>
  </button>`;
}

export function toolbar(element: AfterglowExhibit, { model }: Description): TemplateResult {
  const { exhibit } = element;
  const [{ tools }, { house }] = [words, exhibit];
  const tool = (name: Exclude<Tool, 'pen'>): TemplateResult =>
    button(name, tools[name], () => exhibit.setTool(exhibit.tool === name ? 'pen' : name), exhibit.tool === name);
  const fullScreen = (): Promise<void> =>
    document.fullscreenElement ? document.exitFullscreen() : element.requestFullscreen();
  const save = async (): Promise<void> =>
    download(`afterglow-${model.id}.png`, await element.screenshot(), 'image/png');
  const hasBell = (CABINETS[model.id].cursorKeys !== undefined || exhibit.paper !== '') && house.sound;
  return html`<div class="toolbar" role="group" aria-label=${words.exhibit.tools}>
    ${speedDial(element)}
    <div class="tools">
      ${tool('word')} ${tool('meter')} ${tool('tube')}
      ${hasBell ? button('mute', tools.mute, () => exhibit.change({ isMuted: !exhibit.isMuted }), exhibit.isMuted) : nothing}
      ${!house.isKiosk && document.fullscreenEnabled ? button('fullScreen', tools.fullScreen, fullScreen) : nothing}
      ${house.isKiosk ? nothing : button('save', tools.save, save)}
      ${house.address ? button('share', house.isKiosk ? tools.takeHome : tools.share, () => exhibit.change({ dialog: 'share' })) : nothing}
      ${house.workbench ? button('inside', tools.inside, () => exhibit.change({ isInsideOpen: !exhibit.isInsideOpen }), exhibit.isInsideOpen) : nothing}
    </div>
  </div>`;
}
