// From a kiosk's playlist to the demos that it offers.

import demos from 'virtual:catalogue';
import type { ShelvedDemo } from '../../views/model.ts';
import { runtimeFor } from '../../shell/modules.ts';
import { fromAddress, fromLink } from '../../shell/sources.ts';
import { isRoom, type Entry } from './settings.ts';

/** A museum's own program is tried now, so that the curator hears of a mistake and no visitor does. */
async function ownProgram(
  { src, link = '', machine, ...wording }: Entry,
  id: string,
  folder: string,
): Promise<ShelvedDemo> {
  const { content, request, demo } = await (src === undefined
    ? fromLink(link)
    : fromAddress(new URL(src, folder).href, machine));
  const { wasm } = await runtimeFor(content, request);
  const trial = wasm.tryProgram(content, request, wording.tour ?? demo?.tour ?? '');
  const source = request.name ?? '';
  const found = { machine: trial.machine, source, options: Object.fromEntries(request.options ?? []) };
  return { title: source, invitation: '', placard: '', ...demo, ...wording, ...found, id, url: '', content };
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
  return Promise.all(playlist.flatMap((entry, index) => (isRoom(entry) ? [] : shelve(entry, index))));
}
