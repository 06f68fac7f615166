// The curator's files that travel inside the settings, each as base 64 under its name.

export type Files = Record<string, string>;

const PICTURE_TYPES: Record<string, string> = { svg: 'svg+xml', jpg: 'jpeg', jpeg: 'jpeg', webp: 'webp', gif: 'gif' };
/** A function takes only so many arguments. */
const RUN = 0x4000;

export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += RUN) binary += String.fromCharCode(...bytes.subarray(at, at + RUN));
  return btoa(binary);
}

export function fromBase64(text: string): Uint8Array {
  return Uint8Array.from(atob(text), (sign) => sign.charCodeAt(0));
}

export function isBase64(value: unknown): boolean {
  return typeof value === 'string' && value.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(value.replace(/={1,2}$/, ''));
}

export function carried(files: Files, name: string): Uint8Array | undefined {
  return Object.hasOwn(files, name) ? fromBase64(files[name] ?? '') : undefined;
}

/** The name of a file that lies in the same folder as another. */
export function besideName(name: string, other: string): string {
  return other.replace(/[^/]*$/, '') + name;
}

/** A picture in an `<img>` runs no script and fetches nothing, and a `data:` address has no origin to lend it. */
export function logoAddress({ logo, files }: { logo: string; files: Files }, folder: string): string {
  if (!Object.hasOwn(files, logo)) return logo && new URL(logo, folder).href;
  const [, type = 'png'] = Object.entries(PICTURE_TYPES).find(([end]) => logo.toLowerCase().endsWith(`.${end}`)) ?? [];
  return `data:image/${type};base64,${files[logo]}`;
}
