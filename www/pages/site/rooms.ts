// Each room is fetched when it is first entered.

import type { Room } from './room.ts';

const ROOMS = new Map<string, () => Promise<{ room: Room }>>([
  ['story', () => import('../story/story.ts')],
  ['compare', () => import('../compare/compare.ts')],
]);

export const ROOM_NAMES = [...ROOMS.keys()];

/** The room that an address names, such as `#/story/pen`, and the rest of that address. */
export function roomAt(address: string): { name: string; path: string } | undefined {
  const [, name = '', path = ''] = /^#?\/?([a-z]+)(?:\/([^]*))?/.exec(address) ?? [];
  return ROOMS.has(name) ? { name, path } : undefined;
}

export async function enterRoom(name: string): Promise<Room | undefined> {
  return (await ROOMS.get(name)?.())?.room;
}
