// The museum's rooms besides the hall and the exhibits: what one is given, and what it gives.

import type { ShelvedDemo } from '../../views/model.ts';

export interface Visit {
  /** What follows the room's name in the address. */
  path: string;
  isKiosk: boolean;
  /** The demos and the other rooms that it may lead to. */
  shelf: ShelvedDemo[];
  rooms: string[];
  /** The page that shared links lead to, or nothing where none can be offered. */
  address: string;
  /** Whether it may offer the camera. */
  camera: boolean;
  /** The control that leads back to the hall. */
  wayOut: unknown;
}

export interface Room {
  title(): string;
  draw(visit: Visit): unknown;
}
