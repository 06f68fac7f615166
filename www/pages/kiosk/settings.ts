// A kiosk's settings file, format 1. A mistake in it is named by its key. docs/kiosk.md is its manual.

import demos from 'virtual:catalogue';
import phrases from '../../locales/en/kiosk.ftl?raw';
import { learn, say } from '../../locales/index.ts';
import { speak, untranslated } from '../../locales/languages.ts';
import { MACHINES } from '../../views/cabinets/index.ts';
import { ROOM_NAMES } from '../site/rooms.ts';
import { isPhrase, namesNear, rewordPath } from './wording.ts';

learn(phrases);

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
  camera: boolean;
  wording: Record<string, string>;
}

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
  camera: false,
  wording: {},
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

const checkAll = group({
  format: must('format', (value) => value === 1),
  playlist(value, key) {
    must('list', (value) => Array.isArray(value) && value.length > 0)(value, key);
    (value as unknown[]).forEach((inner, index) => entry(inner, `${key}[${index}]`));
  },
  idleSeconds: seconds(1),
  warningSeconds: seconds(0),
  tourSeconds: seconds(1),
  publicAddress: must(
    'address',
    (value) => value === '' || (typeof value === 'string' && /^https?:$/.test(addressOf(value)?.protocol ?? '')),
  ),
  logo: ownFile,
  language: must(
    'language',
    (value) => typeof value === 'string' && /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(value),
  ),
  sound: flag,
  workbench: flag,
  camera: flag,
  wording(value, key) {
    must('group', isGroup)(value, key);
    for (const [path, phrase] of Object.entries(value as object)) {
      if (!isPhrase(path)) throw unknownKey(`${key}.${path}`, namesNear(path));
      text(phrase, `${key}.${path}`);
    }
  },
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

export function applyWording({ wording, language }: Settings): void {
  speak(untranslated(language));
  for (const [path, phrase] of Object.entries(wording)) rewordPath(path, phrase);
}
