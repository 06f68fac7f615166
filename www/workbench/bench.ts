import type { AfterglowExhibit } from '../exhibit/element.ts';
import type { Exhibit } from '../exhibit/exhibit.ts';

/** What the workbench's tabs share. */
export interface Bench {
  readonly element: AfterglowExhibit;
  readonly exhibit: Exhibit;
  readonly breakpoints: Set<number>;
  /** Clears them if any is set, and otherwise sets them all. */
  toggleBreakpoints(addresses: number[]): void;
  redraw(): void;
}
