import type { View } from '../../types.ts';
import type { Part } from '../model.ts';

/** How one machine stands in the gallery. Its colours and shapes are in cabinets.css. */
export interface Cabinet {
  /** The maker's name plate. */
  plate: string;
  /** Where an option changes the model, and so the plate. */
  plateFor?(view: View): string | undefined;
  /** The case's margins at each side, above and below, as shares of the glass's width. */
  margins: [side: number, top: number, bottom: number];
  /** The keyboard key of each button, by its number. */
  keys: (string | undefined)[];
  /** For a machine with a typewriter keyboard: what the visitor's cursor keys send. */
  cursorKeys?: Record<string, number>;
  /** Whether its beam sweeps like a television's, so that an oscilloscope cannot follow it. */
  isRaster?: boolean;
  screenName(unit: number): string;
  /** The controls beside it. */
  panel: Part;
}
