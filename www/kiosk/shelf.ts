// From a kiosk's playlist to the demos that it offers.

import demos from 'virtual:catalogue';
import type { Demo, Description, ShelvedDemo } from '../engine/types.ts';
import { runtimeFor } from '../engine/wasm.ts';
import { fromAddress, fromLink } from '../exhibit/sources.ts';
import type { Entry } from './settings.ts';

const BLANK: Omit<Demo, 'machine' | 'source' | 'title'> = {
  invitation: '',
  placard: '',
  description: '',
  switches: [],
  options: {},
  buttons: [],
  knobs: [],
  tour: '',
};

/** A museum's own program is tried now, so that the curator hears of a mistake and no visitor does. */
async function ownProgram(
  { src, link = '', machine, ...wording }: Entry,
  id: string,
  folder: string,
): Promise<ShelvedDemo> {
  const { content, request, demo } = await (src === undefined
    ? fromLink(link)
    : fromAddress(new URL(src, folder).href, machine));
  const trial = new (await runtimeFor({ content, request })).wasm.Engine(content, request);
  try {
    trial.input(wording.tour ?? demo?.tour ?? '');
    const found = {
      machine: (trial.describe() as Description).model.id,
      source: request.name,
      options: Object.fromEntries(request.options),
    };
    return { ...BLANK, title: request.name, ...demo, ...wording, ...found, id, url: '', content };
  } finally {
    trial.free();
  }
}

export function fillShelf(playlist: (string | Entry)[], folder: string): Promise<ShelvedDemo[]> {
  const shelve = async (given: string | Entry, index: number): Promise<ShelvedDemo> => {
    const entry = typeof given === 'string' ? { demo: given } : given;
    const known = demos.find(({ id }) => id === entry.demo);
    try {
      if (!known) return await ownProgram(entry, `own/${index}`, folder);
      if (entry.tour) await ownProgram({ link: `#/${known.id}`, tour: entry.tour }, known.id, folder);
      return { ...known, ...entry, machine: known.machine };
    } catch (cause) {
      throw new Error(`“playlist[${index}]”: ${(cause as Error).message}`, { cause });
    }
  };
  return Promise.all(playlist.map(shelve));
}
