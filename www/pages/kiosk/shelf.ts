// From a kiosk's playlist to the demos that it offers.

import demos from 'virtual:catalogue';
import type { ShelvedDemo } from '../../views/model.ts';
import { runtimeFor, SITE } from '../../shell/modules.ts';
import { besideNothing, fromAddress, fromFile, fromLink, type Beside, type Source } from '../../shell/sources.ts';
import { besideName, carried, type Files } from './carried.ts';
import { isRoom, type Entry, type Settings } from './settings.ts';

function sourceOf({ src, link = '', machine }: Entry, files: Files, folder: string): Promise<Source> {
  if (src === undefined) return fromLink(link);
  const content = carried(files, src);
  if (!content) return fromAddress(new URL(src, folder).href, machine);
  const beside: Beside = async (name) => carried(files, besideName(name, src)) ?? (await besideNothing(name));
  return fromFile(content, { name: src.split('/').pop(), machine }, beside);
}

/** A museum's own program is tried now, so that the curator hears of a mistake and no visitor does. */
export async function ownProgram(entry: Entry, id: string, files: Files, folder: string): Promise<ShelvedDemo> {
  const { content, request, demo } = await sourceOf(entry, files, folder);
  const { wasm } = await runtimeFor(content, request);
  const trial = wasm.tryProgram(content, request, entry.tour ?? demo?.tour ?? '');
  const source = request.name ?? '';
  const found = { machine: trial.machine, source, options: Object.fromEntries(request.options ?? []) };
  return { title: source, invitation: '', placard: '', ...demo, ...entry, ...found, id, url: '', content };
}

export function fillShelf({ playlist, files }: Settings, folder: string): Promise<ShelvedDemo[]> {
  const shelve = async (given: string | Entry, index: number): Promise<ShelvedDemo> => {
    const entry = typeof given === 'string' ? { demo: given } : given;
    const known = demos.find(({ id }) => id === entry.demo);
    try {
      if (!known) return await ownProgram(entry, `own/${index}`, files, folder);
      if (entry.tour) await ownProgram({ link: `#/${known.id}`, tour: entry.tour }, known.id, files, folder);
      return { ...known, ...entry, machine: known.machine };
    } catch (cause) {
      throw new Error(`“playlist[${index}]”: ${(cause as Error).message}`, { cause });
    }
  };
  return Promise.all(playlist.flatMap((entry, index) => (isRoom(entry) ? [] : shelve(entry, index))));
}

/** What each entry of a playlist shows: the id of a demo on its shelf, or a room's name. */
export function turnsOf({ playlist }: Settings, shelf: ShelvedDemo[]): string[] {
  const ids = shelf.map(({ id }) => id);
  return playlist.map((entry) => (isRoom(entry) ? entry : (ids.shift() ?? '')));
}

/** Where QR codes lead. A phone cannot reach the kiosk's own localhost. */
export function publicPage({ publicAddress }: Settings): string {
  const isLocal = /^(localhost|127\.|\[::1\])/.test(location.hostname);
  return publicAddress.replace(/#.*/, '') || (isLocal ? '' : `${SITE}index.html`);
}
