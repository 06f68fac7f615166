// The hall: the doors to the rooms, five tubes in order of date, and a picture of every demo.
// The pictures are stills from our own renderer, but one of the tubes is really running.

import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { MachineId } from '../../api.d.ts';
import { MACHINES, cabinet, shape } from '../../views/cabinets/index.ts';
import type { ShelvedDemo } from '../../views/model.ts';
import { AfterglowExhibit } from '../../shell/element.ts';
import faces from '../../views/cabinets/faces.json';
import posters from '../posters/posters.json';
import { titleOf } from '../../locales/demos.ts';
import { say, spoken } from '../../locales/index.ts';
import './hall.css';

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

function door(id: MachineId, first: ShelvedDemo, mayRun: boolean): TemplateResult {
  const poster = posters[id];
  const isAlive = mayRun && 'alive' in poster;
  const wake = (event: Event): unknown => isAlive && bringToLife((event.target as Element).parentElement, poster.demo);
  const still = html`<div class="glass">
    <img
      src=${STILLS[`../posters/${id}.webp`] ?? ''}
      alt=${say(`machines-${id}-picture`)}
      loading=${mayRun ? 'eager' : 'lazy'}
      draggable="false"
      @load=${wake}
    />
  </div>`;
  return html`<li class=${id}>
    <a href="#/${first.id}" .style=${shape(id, faces[id])}>
      <div class="plinth">${cabinet(id, still)}</div>
      <p class="year">${say(`machines-${id}-year`)}</p>
      <h2>${say(`machines-${id}-name`)}</h2>
      <p class="why">${say(`machines-${id}-why`)}</p>
    </a>
  </li>`;
}

/** The machines that have something on this shelf, in order of date. */
export function doors(shelf: ShelvedDemo[], mayRun: boolean): TemplateResult {
  const firsts = MACHINES.map((id) => [id, shelf.find((demo) => demo.machine === id)] as const);
  return html`<ol class="doors">
    ${firsts.map(([id, first]) => (first ? door(id, first, mayRun) : nothing))}
  </ol>`;
}

const ROOM_SIGNS: Record<string, SVGTemplateResult> = {
  story: svg`<path class="trail" d="M6 38c8-34 20-34 22-14s10 16 14-6" /><circle cx="42" cy="18" r="3" />`,
  compare: svg`<path d="M3 20l6-12 6 12zM19 20v-4h3v-4h2V8h2v4h2v4h3v4zM11 41l6-12 6 12z" />
    <path class="dotted" d="M35 20l6-12 6 12zM27 41l6-12 6 12z" />`,
};

function roomDoor(name: string): TemplateResult {
  return html`<a class="room" href="#/${name}">
    <svg viewBox="0 0 50 50" aria-hidden="true">${ROOM_SIGNS[name]}</svg>
    <b>${say(`site-rooms-${name}`)}</b> <span>${say(`site-rooms-${name}Why`)}</span>
  </a>`;
}

function gallery(machine: MachineId, shelf: ShelvedDemo[]): TemplateResult | typeof nothing {
  const picture = ({ id, title, still }: ShelvedDemo): TemplateResult =>
    html`<li>
      <a href="#/${id}"
        ><span class="still">${still ? html`<img src=${still} alt="" loading="lazy" />` : nothing}</span
        >${titleOf({ id, title })}</a
      >
    </li>`;
  const own = shelf.filter((demo) => demo.machine === machine);
  if (own.length === 0) return nothing;
  return html`<section>
    <h3>${say(`machines-${machine}-name`)}</h3>
    <ul>
      ${own.map(picture)}
    </ul>
  </section>`;
}

export function hall(shelf: ShelvedDemo[], rooms: string[], notice?: string, languages?: unknown): TemplateResult {
  return html`<div class="hall">
      <header>
        ${languages}
        <h1>${say('site-name')}</h1>
        <p>${say('site-tagline')}</p>
        ${notice ? html`<p class="notice" role="alert">${notice}</p>` : nothing}
      </header>
      <div class="rooms">${rooms.map(roomDoor)}</div>
      ${doors(shelf, true)}
    </div>
    <div class="galleries">
      <h2>${say('site-demos')}</h2>
      ${MACHINES.map((machine) => gallery(machine, shelf))}
      <footer>${say('site-footer')} ${spoken().code === 'en' ? nothing : say('language-credit')}</footer>
    </div>`;
}
