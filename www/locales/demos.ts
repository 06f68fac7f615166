// A demo's words in the visitor's language. Its TOML is the English, and a kiosk's own text wins over both.

import demos from 'virtual:catalogue';
import type { Control, Demo } from '../types.ts';
import { phraseFor } from './index.ts';

function phraseOf(demoId: string, part: string): string | undefined {
  return phraseFor(`demo-${demoId.replace('/', '-')}-${part}`);
}

export function titleOf({ id, title }: { id: string; title: string }): string {
  const isOurs = demos.some((demo) => demo.id === id && demo.title === title);
  return (isOurs && phraseOf(id, 'title')) || title;
}

/** The catalogue leaves a demo's longer texts off the shelf, so any that is on it is a kiosk's. */
export function translatedDemo(demo: Demo, id = '', shelf = demos): Demo {
  const shelved = shelf.find((other) => other.id === id);
  const text = (part: 'invitation' | 'placard' | 'description'): string =>
    shelved?.[part] ?? phraseOf(id, part) ?? demo[part] ?? '';
  const labelled = (kind: string, controls: Control[] = []): Control[] =>
    controls.map((control) => ({ ...control, label: phraseOf(id, `${kind}-${control.number}`) ?? control.label }));
  return {
    ...demo,
    title: titleOf({ id, title: demo.title }),
    invitation: text('invitation'),
    placard: text('placard'),
    description: text('description'),
    buttons: labelled('button', demo.buttons),
    knobs: labelled('knob', demo.knobs),
    seats: demo.seats?.map((seat, index) => ({ ...seat, name: phraseOf(id, `seat-${index}`) ?? seat.name })),
  };
}
