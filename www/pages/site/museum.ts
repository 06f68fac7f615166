// The site: the hall or one exhibit, as the address says.

import { html, render } from 'lit';
import demos from 'virtual:catalogue';
import { AfterglowExhibit } from '../../shell/element.ts';
import { listenToGamepads } from '../../shell/gamepads.ts';
import { focusGlass } from '../../views/glass.ts';
import { demoNamedIn } from '../../shell/sources.ts';
import { say } from '../../locales/index.ts';
import { hall, walkHall } from './hall.ts';

export function createExhibit(): AfterglowExhibit {
  const element = new AfterglowExhibit();
  element.addEventListener('afterglow-ready', () => {
    const { view, source } = element.exhibit;
    const machine = view ? say(`machines-${view.machine}-name`) : '';
    const demo = source?.demo?.title ?? say('site-shared');
    document.title = say('site-title', { demo, machine });
  });
  return element;
}

/** The keyboard works the machine from the start, unless the visitor is finding their way with it. */
export function takeKeyboard(element: AfterglowExhibit): void {
  const focused = element.shadowRoot?.activeElement;
  if (!focused?.matches(':focus-visible') && !element.exhibit.panels.isInsideOpen) focusGlass(element.shadowRoot);
}

export function backArrow(): unknown {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="M14 6l-6 6 6 6" /></svg>`;
}

/** A demo's id, a link's fragment, or nothing for the hall. A machine's name alone means its first demo. */
function destination(): { demo?: string; link?: string; isUnknown?: boolean } {
  if (location.hash.startsWith('#/p/')) return { link: location.hash };
  const path = demoNamedIn(location.hash);
  const demo = demos.find(({ id, machine }) => id === path || machine === path)?.id;
  return { demo, isUnknown: !demo && location.hash.length > 2 };
}

export function startMuseum(): void {
  const main = document.body.appendChild(document.createElement('main'));
  let element: AfterglowExhibit | undefined;

  const enter = (): AfterglowExhibit => {
    const created = createExhibit();
    render(
      html`<a slot="before" class="back" href="#/" aria-label=${say('site-hall')} title=${say('site-hall')}
        >${backArrow()}</a
      >`,
      created,
    );
    created.addEventListener('afterglow-ready', () => takeKeyboard(created));
    created.addEventListener('afterglow-choose', (event) => {
      if (location.hash === `#/${event.detail.demo}`) return;
      event.preventDefault();
      location.hash = `#/${event.detail.demo}`;
    });
    return created;
  };

  const route = (): void => {
    const { demo, link, isUnknown } = destination();
    if (demo || link) {
      element ??= enter();
      Object.assign(element, { demo: demo ?? null, link: link ?? null, speed: 1, paused: false });
    } else {
      element = undefined;
      document.title = say('site-name');
    }
    render(element ?? hall(demos, isUnknown ? say('site-unknown') : undefined), main);
    scrollTo(0, 0);
  };
  listenToGamepads(walkHall);
  addEventListener('hashchange', route);
  route();
}
