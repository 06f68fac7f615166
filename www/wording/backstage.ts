// The same `words`, with the parts that are fetched only along with the workbench or the kiosk.

import { en } from './en-backstage.ts';
import { words as everywhere } from './index.ts';

export { lookUp, say } from './index.ts';
export const words = Object.assign(everywhere, structuredClone(en));
