// What the views and the engine ask of the element, rather than of the machine.

import { incomplete } from '../locales/refusal.ts';
import type { Event } from '../types.ts';
import { ring } from '../views/bell.ts';
import { codeOfPadKey } from '../views/cabinets/index.ts';
import { download } from '../views/download.ts';
import type { Intent } from '../views/model.ts';
import { openFiles } from './dropped.ts';
import type { Host } from './loader.ts';

function choose(element: Host, demo: string): void {
  // Loading the demo that is running would only wipe it.
  const { source } = element.exhibit;
  if (source?.demoId === demo && source.isUnchanged) return;
  if (!element.announce('afterglow-choose', { demo })) return;
  Object.assign(element, { link: null, src: null, demo });
  element.loader.reloadSoon();
}

export async function carryOut(element: Host, request: Intent): Promise<void> {
  const { exhibit, loader } = element;
  switch (request.intent) {
    case 'show':
      return exhibit.show(request.panels);
    case 'share':
      return exhibit.show({
        sharing: { fragment: exhibit.engine.fragment(), replay: exhibit.engine.replayFragment() },
      });
    case 'choose':
      return choose(element, request.demo);
    case 'open':
      return openFiles(element, request.files, request.machine);
    case 'remedy': {
      const { source } = exhibit;
      const options = [...(source?.request.options ?? []), request.option];
      return source && loader.openQuietly(() => ({ ...source, request: { ...source.request, options } }));
    }
    case 'dismiss':
      return exhibit.dismissMessages();
    case 'retry':
      return loader.revive();
    case 'fullScreen':
      return document.fullscreenElement ? document.exitFullscreen() : element.requestFullscreen();
    case 'savePicture':
      return download(`afterglow-${exhibit.view?.machine}.png`, await element.screenshot(), 'image/png');
    case 'save':
      return (await import('../take-home/save.ts').catch(incomplete)).save(exhibit, request.what);
  }
}

export function respond(element: Host, event: Event): void {
  const { venue, source, view } = element.exhibit;
  if (event.kind === 'bell' && venue.sound) ring();
  if (event.kind === 'tourEnd') element.announce('afterglow-tour-end');
  // A bare tube offers no choice of demo.
  if (event.kind === 'chooseDemo' && element.chrome === 'full') {
    const index = venue.shelf.findIndex(({ id }) => id === source?.demoId);
    const next = venue.shelf.at(Math.max(-1, index + event.value) % venue.shelf.length);
    if (next) choose(element, next.id);
  }
  const code = event.kind === 'key' && view && codeOfPadKey(event.value, view.machine);
  if (code) element.exhibit.send({ type: [code] });
}
