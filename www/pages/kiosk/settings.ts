// A kiosk's settings file, format 1. A mistake in it is named by its key. docs/kiosk.md is its manual.

import demos from 'virtual:catalogue';
import morePhrases from '../../locales/en/kiosk-more.ftl?raw';
import phrases from '../../locales/en/kiosk.ftl?raw';
import { learn, say } from '../../locales/index.ts';
import { MACHINES } from '../../views/cabinets/index.ts';
import { ROOM_NAMES } from '../site/rooms.ts';
import { isBase64, type Files } from './carried.ts';
import { isPhrase, namesNear } from './wording.ts';

learn(phrases);
learn(morePhrases);

export const LARGEST_SETTINGS = 1 << 22;
/** The Digigraphic has the most. */
export const MACHINE_BUTTONS = 25;
export const PAD_BUTTONS = 31;
const GAMEPADS = 16;

export interface Entry {
  demo?: string;
  src?: string;
  link?: string;
  machine?: string;
  title?: string;
  invitation?: string;
  placard?: string;
  description?: string;
  tour?: string;
}

/** Phrases by their paths. */
export type Wording = Record<string, string>;

/** A key, or a gamepad's button, that presses a machine's button, or with none goes to an exhibit. */
export interface Mapping {
  key?: string;
  pad?: number;
  padButton?: number;
  exhibit?: string;
  button?: number;
}

export interface Settings {
  format: 1;
  playlist: (string | Entry)[];
  idleSeconds: number;
  warningSeconds: number;
  tourSeconds: number;
  publicAddress: string;
  logo: string;
  language: string;
  sound: boolean;
  workbench: boolean;
  wording: Wording;
  camera: boolean;
  name: string;
  languages: string[];
  translations: Record<string, Wording>;
  accessibility: boolean;
  controls: Mapping[];
  staffPin: string;
  heartbeat: string;
  files: Files;
}

const LATER_DEFAULTS = {
  camera: false,
  name: '',
  languages: [],
  translations: {},
  accessibility: true,
  controls: [],
  staffPin: '',
  heartbeat: '',
  files: {},
};

export const DEFAULTS: Settings = {
  format: 1,
  playlist: MACHINES.flatMap((machine) => demos.filter((demo) => demo.machine === machine).map(({ id }) => id)),
  idleSeconds: 60,
  warningSeconds: 15,
  tourSeconds: 30,
  publicAddress: '',
  logo: '',
  language: 'en',
  sound: true,
  workbench: false,
  wording: {},
  ...LATER_DEFAULTS,
};

/** The story and the comparison stand in a playlist under their bare names. */
export function isRoom(entry: unknown): entry is 'story' | 'compare' {
  return ROOM_NAMES.some((name) => name === entry);
}

/** Throws if the value at this key is wrong. */
type Check = (value: unknown, key: string) => void;

function must(wanted: string, holds: (value: unknown) => boolean, least = 0): Check {
  return (value, key) => {
    if (!holds(value))
      throw new Error(say('kiosk-mistakes-type', { key, wanted: say(`kiosk-mistakes-${wanted}`, { least }) }));
  };
}

function isGroup(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function unknownKey(key: string, known: string[]): Error {
  return new Error(say('kiosk-mistakes-unknown', { key, known: known.join(', ') }));
}

function group(checks: Record<string, Check>): Check {
  return (value, key) => {
    must('group', isGroup)(value, key || say('kiosk-mistakes-wholeFile'));
    for (const [name, inner] of Object.entries(value as object)) {
      const path = key ? `${key}.${name}` : name;
      if (!Object.hasOwn(checks, name)) throw unknownKey(path, Object.keys(checks));
      checks[name]?.(inner, path);
    }
  };
}

function listOf(check: Check): Check {
  return (value, key) => {
    must('anyList', Array.isArray)(value, key);
    (value as unknown[]).forEach((inner, index) => check(inner, `${key}[${index}]`));
  };
}

/** A group whose names are the curator's to choose. */
function tableOf(checkName: Check, check: Check): Check {
  return (value, key) => {
    must('group', isGroup)(value, key);
    for (const [name, inner] of Object.entries(value as object)) {
      checkName(name, `${key}.${name}`);
      check(inner, `${key}.${name}`);
    }
  };
}

function addressOf(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

const text = must('text', (value) => typeof value === 'string');
const flag = must('flag', (value) => typeof value === 'boolean');
const demo = must('demo', (value) => demos.some(({ id }) => id === value));
const ownFile = must(
  'sameSite',
  (value) => typeof value === 'string' && addressOf(value, location.href)?.origin === location.origin,
);
const seconds = (least: number): Check =>
  must('seconds', (value) => typeof value === 'number' && value >= least && value <= 86_400, least);
const machine = must('machine', (value) => MACHINES.some((id) => id === value));

const entry: Check = (value, key) => {
  if (isRoom(value)) return;
  if (typeof value === 'string') return demo(value, key);
  must('entry', (value) => isGroup(value) && ['demo', 'src', 'link'].filter((name) => name in value).length === 1)(
    value,
    key,
  );
  group({
    demo,
    src: ownFile,
    link: text,
    machine,
    title: text,
    invitation: text,
    placard: text,
    description: text,
    tour: text,
  })(value, key);
};

const address = must(
  'address',
  (value) => value === '' || (typeof value === 'string' && /^https?:$/.test(addressOf(value)?.protocol ?? '')),
);
const language = must(
  'language',
  (value) => typeof value === 'string' && /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(value),
);
const below = (limit: number): Check =>
  must(
    'number',
    (value) => typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < limit,
    limit - 1,
  );

const wording = tableOf((path, key) => {
  if (!isPhrase(String(path))) throw unknownKey(key, namesNear(String(path)));
}, text);

const mapping: Check = (value, key) => {
  const checks = {
    key: text,
    pad: below(GAMEPADS),
    padButton: below(PAD_BUTTONS),
    exhibit: text,
    button: below(MACHINE_BUTTONS),
  };
  group(checks)(value, key);
  const has = (name: string): boolean => name in (value as object);
  const hasOneInput = has('key') !== has('pad') && has('pad') === has('padButton');
  must('mapping', () => hasOneInput && (has('exhibit') || has('button')))(value, key);
};

const checkAll = group({
  format: must('format', (value) => value === 1),
  playlist(value, key) {
    must('list', (value) => Array.isArray(value) && value.length > 0)(value, key);
    (value as unknown[]).forEach((inner, index) => entry(inner, `${key}[${index}]`));
  },
  idleSeconds: seconds(1),
  warningSeconds: seconds(0),
  tourSeconds: seconds(1),
  publicAddress: address,
  logo: ownFile,
  language,
  sound: flag,
  workbench: flag,
  wording,
  camera: flag,
  name: text,
  languages: listOf(language),
  translations: tableOf(language, wording),
  accessibility: flag,
  controls: listOf(mapping),
  staffPin: must('pin', (value) => typeof value === 'string' && /^(\d{4,12})?$/.test(value)),
  heartbeat: address,
  files: tableOf(text, must('base64', isBase64)),
} satisfies Record<keyof Settings, Check>);

/** Notepad and its kin may have saved it with a byte-order mark, in UTF-16 or in Windows-1252. */
export function decode(bytes: Uint8Array): string {
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export function parseSettings(json: string): Settings {
  let given: unknown;
  try {
    given = JSON.parse(json);
  } catch (cause) {
    throw new Error(say('kiosk-mistakes-json', { cause: (cause as Error).message }), { cause });
  }
  checkAll(given, '');
  return { ...DEFAULTS, ...(given as Partial<Settings>) };
}

/** A setting that the first release lacked is left out unless it is used, so that an older kiosk can read the rest. */
export function writeSettings(settings: Settings, indent = 2): string {
  const isUnused = ([key, value]: [string, unknown]): boolean =>
    key in LATER_DEFAULTS && JSON.stringify(value) === JSON.stringify(DEFAULTS[key as keyof Settings]);
  return JSON.stringify(Object.fromEntries(Object.entries(settings).filter((pair) => !isUnused(pair))), null, indent);
}

/** What a mapping calls an entry of the playlist. */
export function nameOfEntry(entry: string | Entry): string {
  return typeof entry === 'string' ? entry : (entry.demo ?? entry.src ?? entry.link ?? '');
}

export function filesNamedIn({ logo, playlist }: Settings): string[] {
  const programs = playlist.flatMap((entry) => (typeof entry === 'string' ? [] : (entry.src ?? [])));
  return logo ? [logo, ...programs] : programs;
}

/** `wording` is for the first language, and `translations` for the others. */
export function wordingIn({ languages, wording, translations }: Settings, tag = languages[0]): Wording {
  return tag === undefined || tag === languages[0] ? wording : (translations[tag] ?? {});
}
