// The hall: five tubes in order of date. Each shows a still from our own renderer, and one at a time is really running.

import { html, nothing, type TemplateResult } from 'lit';
import type { MachineId } from '../api.d.ts';
import { CABINETS, cabinet, shape } from '../cabinets/index.ts';
import type { ShelvedDemo } from '../engine/types.ts';
import type { AfterglowExhibit } from '../exhibit/element.ts';
import posters from '../posters/posters.json';
import { words } from '../wording/index.ts';

const STILLS = import.meta.glob<string>('../posters/*.webp', { eager: true, query: '?url', import: 'default' });

/** Puts a running tube over a still, once it has a picture. */
function bringToLife(glass: Element | null | undefined, demo: string): void {
  if (!glass || glass.querySelector('afterglow-exhibit') || matchMedia('(prefers-reduced-motion: reduce)').matches)
    return;
  const tube = document.createElement('afterglow-exhibit') as AfterglowExhibit;
  Object.assign(tube, { chrome: 'tube', demo, inert: true });
  // As in a kiosk, it neither shows nor stores a visitor's drawing.
  tube.exhibit.house = { ...tube.exhibit.house, isKiosk: true, sound: false };
  tube.ready.then(
    () => tube.classList.add('running'),
    () => tube.remove(),
  );
  glass.append(tube);
}

function door(id: MachineId, first: ShelvedDemo): TemplateResult {
  const [machine, poster] = [words.machines[id], posters[id]];
  const isAlive = 'alive' in poster;
  const wake = (event: Event): unknown => isAlive && bringToLife((event.target as Element).parentElement, poster.demo);
  const still = html`<div class="glass">
    <img src=${STILLS[`../posters/${id}.webp`] ?? ''} alt=${machine.picture} draggable="false" @load=${wake} />
  </div>`;
  return html`<li class=${id}>
    <a href="#/${first.id}" .style=${shape(id, poster.face)}>
      <div class="plinth">${cabinet(id, still)}</div>
      <p class="year">${machine.year}</p>
      <h2>${machine.name}</h2>
      <p class="why">${machine.why}</p>
    </a>
  </li>`;
}

export function hall(shelf: ShelvedDemo[], notice?: string): TemplateResult {
  const doors = (Object.keys(CABINETS) as MachineId[]).map((id) => {
    const first = shelf.find((demo) => demo.machine === id);
    return first ? door(id, first) : nothing;
  });
  return html`<div class="hall">
    <header>
      <h1>${words.site.name}</h1>
      <p>${words.site.tagline}</p>
      ${notice ? html`<p class="notice" role="alert">${notice}</p>` : nothing}
    </header>
    <ol>
      ${doors}
    </ol>
    <footer>${words.site.footer}</footer>
  </div>`;
}
