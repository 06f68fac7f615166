// A kiosk's settings in an address, `index.html?kiosk#/k/1/DATA`: their JSON, deflated, in base 64 for addresses.

import { deflateSync, Inflate } from 'fflate/browser';
import { say } from '../../locales/index.ts';
import { SITE } from '../../shell/modules.ts';
import { fromBase64, toBase64 } from './carried.ts';
import { filesNamedIn, LARGEST_SETTINGS, parseSettings, writeSettings, type Settings } from './settings.ts';

/** Firefox opens no address of more than a mebibyte. */
export const LONGEST_ADDRESS = 1_000_000;
/** Deflate packs at most about a thousand to one, so the limit is never passed by much. */
const STEP = 512;

export function carriesSettings(address: string): boolean {
  return address.includes('#/k/');
}

export function addressOf(settings: Settings): string {
  const packed = deflateSync(new TextEncoder().encode(writeSettings(settings, 0)), { level: 9 });
  const data = toBase64(packed).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${SITE}index.html?kiosk#/k/1/${data}`;
}

/** Nothing, if it unpacks to more than a settings file may hold. */
function unpack(packed: Uint8Array): string | undefined {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let json = '';
  let size = 0;
  const inflater = new Inflate((bytes, isLast) => {
    size += bytes.length;
    json += decoder.decode(bytes, { stream: !isLast });
  });
  for (let at = 0; at < packed.length && size <= LARGEST_SETTINGS; at += STEP)
    inflater.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  return size > LARGEST_SETTINGS ? undefined : json;
}

/** An address can come from anyone, so it must carry every file that it names: it makes the kiosk fetch nothing. */
export function settingsIn(address: string): Settings {
  const [, format, data = ''] = /#\/k\/(\d+)\/([\w-]*)/.exec(address) ?? [];
  if (format !== undefined && format !== '1') throw new Error(say('kiosk-address-newer'));
  let json: string | undefined;
  try {
    const packed = fromBase64(data.replaceAll('-', '+').replaceAll('_', '/'));
    json = data.length > LONGEST_ADDRESS ? undefined : unpack(packed);
  } catch {
    json = '';
  }
  if (json === undefined) throw new Error(say('kiosk-address-large'));
  if (json === '') throw new Error(say('kiosk-address-damaged'));
  const settings = parseSettings(json);
  const file = filesNamedIn(settings).find((name) => !Object.hasOwn(settings.files, name));
  if (file !== undefined) throw new Error(say('kiosk-address-notCarried', { file }));
  return settings;
}
