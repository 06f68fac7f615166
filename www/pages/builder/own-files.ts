// Takes in the curator's logo, drawings and programs.

import { say } from '../../locales/index.ts';
import { InputError } from '../../locales/refusal.ts';
import { SITE } from '../../shell/modules.ts';
import { bytesOf } from '../../shell/sources.ts';
import { toBase64, type Files } from '../kiosk/carried.ts';
import { filesNamedIn, LARGEST_SETTINGS, type Entry, type Settings } from '../kiosk/settings.ts';
import { ownProgram } from '../kiosk/shelf.ts';
import type { Draft } from './draft.ts';

/** As large as a logo is ever shown, which keeps the address short. */
const LOGO = { width: 600, height: 180 };
/** A picture names no machine, and this one draws the finest. */
const FOR_PICTURES = 'hp1349';

async function encoded(file: Blob, name: string): Promise<string> {
  if (file.size > LARGEST_SETTINGS / 2) throw new Error(say('builder-largeFile', { file: name }));
  return toBase64(await bytesOf(await file.arrayBuffer()));
}

/** The files that these settings still need. A demo's TOML may name any other, so with one they all stay. */
export function filesInUse(settings: Settings): Files {
  const names = filesNamedIn(settings);
  if (names.some((name) => /\.toml$/i.test(name))) return settings.files;
  return Object.fromEntries(Object.entries(settings.files).filter(([name]) => names.includes(name)));
}

async function shrunk(file: File): Promise<{ picture: Blob; name: string }> {
  if (/\.svg$/i.test(file.name)) return { picture: file, name: file.name };
  const whole = await createImageBitmap(file).catch(() => undefined);
  if (!whole) throw new Error(say('builder-notPicture', { file: file.name }));
  const scale = Math.min(LOGO.width / whole.width, LOGO.height / whole.height);
  if (scale >= 1) return { picture: file, name: file.name };
  const canvas = new OffscreenCanvas(Math.ceil(whole.width * scale), Math.ceil(whole.height * scale));
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (context) context.imageSmoothingQuality = 'high';
  context?.drawImage(whole, 0, 0, canvas.width, canvas.height);
  const picture = await canvas.convertToBlob({ type: 'image/webp', quality: 0.9 });
  return { picture, name: `logo.${picture.type.replace('image/', '')}` };
}

async function attempt(draft: Draft, work: () => Promise<void>): Promise<void> {
  await work().catch((error: Error) => draft.tell(error.message));
}

export function takeLogo(draft: Draft, file?: File): Promise<void> {
  return attempt(draft, async () => {
    if (!file) return;
    const { picture, name } = await shrunk(file);
    // A drawing on the playlist may have the same name.
    const logo = `logo/${name}`;
    const content = await encoded(picture, file.name);
    draft.change({ logo, files: { ...filesInUse({ ...draft.settings, logo: '' }), [logo]: content } });
  });
}

async function withMachine(entry: Entry, files: Files): Promise<Entry> {
  try {
    await ownProgram(entry, '', files, SITE);
    return entry;
  } catch (error) {
    if (!(error instanceof InputError) || error.choices.length === 0) throw error;
    const machine = error.choices.includes(FOR_PICTURES) ? FOR_PICTURES : error.choices[0];
    return { ...entry, machine };
  }
}

/** A file that the settings already name takes that place. Any other becomes an exhibit. */
export function takePrograms(draft: Draft, given: File[]): Promise<void> {
  return attempt(draft, async () => {
    const named = filesNamedIn(draft.settings);
    const placeOf = (file: File): string | undefined => named.find((name) => name.split('/').pop() === file.name);
    const files: Files = {};
    for (const file of given) files[placeOf(file) ?? file.name] = await encoded(file, file.name);
    const fresh = given.filter((file) => !placeOf(file));
    const tomls = fresh.filter(({ name }) => /\.toml$/i.test(name));
    const entryFor = ({ name }: File): Promise<Entry> =>
      withMachine(tomls.length > 0 ? { src: name } : { src: name, title: name.replace(/\.[^.]*$/, '') }, files);
    const entries = await Promise.all((tomls.length > 0 ? tomls : fresh).map(entryFor));
    draft.change({ files: { ...draft.settings.files, ...files }, playlist: [...entries, ...draft.settings.playlist] });
  });
}

export function takeLink(draft: Draft, address: string): Promise<void> {
  return attempt(draft, async () => {
    const entry = { link: address.replace(/^[^#]*#/, '#') };
    const { title } = await ownProgram(entry, '', {}, SITE);
    draft.change({ playlist: [{ ...entry, title }, ...draft.settings.playlist] });
  });
}
