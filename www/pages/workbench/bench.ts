import type { AfterglowExhibit } from '../../shell/element.ts';
import type { Exhibit } from '../../shell/exhibit.ts';

/** What the workbench's tabs share. */
export interface Bench {
  readonly element: AfterglowExhibit;
  readonly exhibit: Exhibit;
  redraw(): void;
}

/** A file's name without its ending. */
export function stemOf(name = ''): string {
  return name.replace(/\.[^.]*$/, '') || 'program';
}
