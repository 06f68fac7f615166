// The keys and gamepad buttons that a curator has mapped to a machine's button or to an exhibit.

import { listenToGamepads } from '../../shell/gamepads.ts';
import type { Command, Pad } from '../../types.ts';
import { walk } from '../site/walking.ts';
import type { Kiosk } from './kiosk.ts';
import { nameOfEntry, type Mapping } from './settings.ts';

export function mapControls(kiosk: Kiosk): void {
  const { element, settings, turnOrder } = kiosk;
  const idOf = (name?: string): string | undefined =>
    turnOrder[settings.playlist.findIndex((entry) => nameOfEntry(entry) === name)];
  /** Those that mean something at the exhibit on show. One for that very exhibit comes first. */
  const inForce = (): Mapping[] => {
    if (kiosk.isWithStaff) return [];
    const buttons = element.isConnected ? settings.controls.filter(({ button }) => button !== undefined) : [];
    return [
      ...buttons.filter(({ exhibit }) => idOf(exhibit) === kiosk.showing),
      ...buttons.filter(({ exhibit }) => exhibit === undefined),
      ...settings.controls.filter(({ button }) => button === undefined),
    ];
  };
  const press = ({ exhibit, button }: Mapping, holder: string): void => {
    const id = idOf(exhibit);
    if (button !== undefined) element.send({ press: { holder, number: button } });
    else if (id && id !== (kiosk.coming ?? kiosk.showing)) void kiosk.show(id);
  };

  // The exhibit itself lets go when the key comes up, since the key's code is the holder.
  const pressKey = (event: KeyboardEvent): void => {
    const mapping = inForce().find(({ key }) => key === event.code);
    if (!mapping) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!event.repeat) press(mapping, event.code);
  };
  addEventListener('keydown', pressKey, { capture: true });

  const onPad = ({ number }: Pad): Mapping[] => inForce().filter(({ pad }) => pad === number);
  const bitOf = ({ padButton = 0 }: Mapping): number => 1 << padButton;
  const unmapped = (pad: Pad): Pad => {
    if (kiosk.isWithStaff) return { ...pad, stick: { x: 0, y: 0 }, pressed: 0 };
    return { ...pad, pressed: onPad(pad).reduce((pressed, mapping) => pressed & ~bitOf(mapping), pad.pressed) };
  };
  const wasPressed: number[] = [];
  listenToGamepads((pad) => {
    const before = wasPressed[pad.number] ?? 0;
    wasPressed[pad.number] = pad.pressed;
    walk(unmapped(pad));
    for (const bit of new Set(settings.controls.filter((mapping) => mapping.pad === pad.number).map(bitOf))) {
      const holder = `mapped ${pad.number} ${bit}`;
      const mapping = onPad(pad).find((mapping) => bitOf(mapping) === bit);
      if (mapping && pad.pressed & ~before & bit) press(mapping, holder);
      if (before & ~pad.pressed & bit) element.send({ release: holder });
    }
  });
  // The exhibit hears the gamepads too, and a mapped button must not also do what it did before.
  const send = element.exhibit.send.bind(element.exhibit);
  element.exhibit.send = (command: Command) =>
    send(typeof command === 'object' && 'pad' in command ? { pad: unmapped(command.pad) } : command);
}
