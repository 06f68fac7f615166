// The same `words`, with the parts that are fetched only when they are needed.

import type { MachineId } from '../api.d.ts';
import { en } from './en-backstage.ts';
import { words as everywhere } from './index.ts';

export { lookUp, say } from './index.ts';

const { machines, ...rest } = structuredClone(en);
for (const [id, story] of Object.entries(machines)) Object.assign(everywhere.machines[id as MachineId], story);
export const words = Object.assign(everywhere, rest) as typeof everywhere & typeof en;
