// The museum's own demos: finding one by its name or its address, and what the player is told of it.

import demos from 'virtual:catalogue';
import type { Demo, DemoSetup } from './types.ts';
import type { ShelvedDemo } from './views/model.ts';

/** A machine's name alone means its first demo. */
export function findDemo(id: string, shelf: ShelvedDemo[] = demos): ShelvedDemo | undefined {
  return shelf.find((demo) => demo.id === id || demo.machine === id);
}

/** What follows the `#/` of an address. */
export function pathOf(link: string): string {
  return link.replace(/^[^]*#|^/, '').replace(/^\s*\/?|\s+$/g, '');
}

/** Whatever a chat program has added to the end of a demo's address is no part of its name. */
export function demoNamedIn(link: string): string {
  return /^[a-z0-9]+(\/[a-z0-9]+)?/i.exec(pathOf(link))?.[0] ?? pathOf(link);
}

export function setupOf(demo: Demo, id = '', isUnchanged = false): DemoSetup {
  const { tour = '', keeps = false, ignores_pen: ignoresPen = false, wipe, buttons = [], seats = [] } = demo;
  const isPublished = isUnchanged && demos.some((known) => known.id === id);
  return { id, isPublished, tour, keeps, ignoresPen, wipe, buttons, seats };
}
