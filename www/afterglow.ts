// The one script that a page needs. On a server it can be imported too, and then does nothing.

import { guard } from 'lit/directives/guard.js';
import { until } from 'lit/directives/until.js';
import { AfterglowExhibit } from './shell/element.ts';

async function fetchWorkbench(element: AfterglowExhibit): Promise<unknown> {
  try {
    const { workbench } = await import('./pages/workbench/workbench.ts');
    return workbench(element);
  } catch (error) {
    element.exhibit.show({ isInsideOpen: false });
    return error instanceof Error && element.exhibit.complain({ error });
  }
}

AfterglowExhibit.workbench = (element) => guard([], () => until(fetchWorkbench(element)));

if (typeof document !== 'undefined' && !customElements.get('afterglow-exhibit'))
  customElements.define('afterglow-exhibit', AfterglowExhibit);

export { AfterglowExhibit };
