// The hall: five tubes in order of date. Each shows a still from our own renderer, and one at a time is really running.

import { html, nothing, type TemplateResult } from 'lit';
import type { MachineId } from '../../api.d.ts';
import { MACHINES, cabinet, shape } from '../../views/cabinets/index.ts';
import type { ShelvedDemo } from '../../views/model.ts';
import { AfterglowExhibit } from '../../shell/element.ts';
import type { Pad } from '../../types.ts';
import posters from '../posters/posters.json';
import { say } from '../../locales/index.ts';

const STILLS = import.meta.glob<string>('../posters/*.webp', { eager: true, query: '?url', import: 'default' });

/** Puts a running tube over a still, once it has a picture. */
function bringToLife(glass: Element | null | undefined, demo: string): void {
  if (!glass || glass.querySelector('afterglow-exhibit') || matchMedia('(prefers-reduced-motion: reduce)').matches)
    return;
  const tube = new AfterglowExhibit();
  Object.assign(tube, { chrome: 'tube', demo, inert: true });
  // As in a kiosk, it neither shows nor stores a visitor's drawing.
  tube.exhibit.venue = { ...tube.exhibit.venue, isKiosk: true, sound: false };
  tube.ready.then(
    () => tube.classList.add('running'),
    () => tube.remove(),
  );
  glass.append(tube);
}

function door(id: MachineId, first: ShelvedDemo): TemplateResult {
  const poster = posters[id];
  const isAlive = 'alive' in poster;
  const wake = (event: Event): unknown => isAlive && bringToLife((event.target as Element).parentElement, poster.demo);
  const still = html`<div class="glass">
    <img
      src=${STILLS[`../posters/${id}.webp`] ?? ''}
      alt=${say(`machines-${id}-picture`)}
      draggable="false"
      @load=${wake}
    />
  </div>`;
  return html`<li class=${id}>
    <a href="#/${first.id}" .style=${shape(id, poster.face)}>
      <div class="plinth">${cabinet(id, still)}</div>
      <p class="year">${say(`machines-${id}-year`)}</p>
      <h2>${say(`machines-${id}-name`)}</h2>
      <p class="why">${say(`machines-${id}-why`)}</p>
    </a>
  </li>`;
}

/** The bits of a gamepad's cross, and of the buttons that open a door. */
const BACKWARD = (1 << 12) | (1 << 14);
const FORWARD = (1 << 13) | (1 << 15);
const OPEN = 0b11_1111_1111;
let lastStep = 0;

/** A gamepad's stick goes from door to door, and any of its buttons opens one. */
export function walkHall({ stick, pressed }: Pad): void {
  const doors = [...document.querySelectorAll<HTMLElement>('.hall a')];
  const at = doors.findIndex((door) => door === document.activeElement);
  const step = pressed & BACKWARD ? -1 : pressed & FORWARD ? 1 : Math.sign(Math.round(stick.x - stick.y));
  if (pressed & OPEN) doors[Math.max(at, 0)]?.click();
  else if (step !== 0 && step !== lastStep) doors.at((at + step) % doors.length)?.focus({ focusVisible: true });
  lastStep = step;
}

export function hall(shelf: ShelvedDemo[], notice?: string): TemplateResult {
  const doors = MACHINES.map((id) => {
    const first = shelf.find((demo) => demo.machine === id);
    return first ? door(id, first) : nothing;
  });
  return html`<div class="hall">
    <header>
      <h1>${say('site-name')}</h1>
      <p>${say('site-tagline')}</p>
      ${notice ? html`<p class="notice" role="alert">${notice}</p>` : nothing}
    </header>
    <ol>
      ${doors}
    </ol>
    <footer>${say('site-footer')}</footer>
  </div>`;
}
