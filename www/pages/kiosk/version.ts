import { version } from '../../../package.json';

/** The name of this script's file has a hash of the build in it. */
export const VERSION = `${version} (${/-([\w-]{8})\.js$/.exec(import.meta.url)?.[1] ?? '?'})`;
