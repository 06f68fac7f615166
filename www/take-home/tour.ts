// A replay as the files of a demo, whose "Show me" does what the visitor did.

import { stringify } from 'smol-toml';
import type { Exhibit } from '../shell/exhibit.ts';
import { runtime } from '../shell/modules.ts';
import { download } from '../views/download.ts';

/** The fields that are the same in a demo's file as in the page. */
const PLAIN_FIELDS = [
  'invitation',
  'placard',
  'description',
  'flickers',
  'keeps',
  'wipe',
  'ignores_pen',
  'switches',
] as const;

export async function saveTour({ source, view }: Exhibit, fragment: string): Promise<void> {
  const file = (await runtime(view?.machine)).wasm.readLink(fragment);
  const { content, request, replay = '' } = file;
  file.free();
  const { name = '', machine, options = [] } = request;
  const demo = source?.demo;
  // One of the museum's own programs is found by its name, so another must not take that.
  const isOwn = content.length === 0;
  const sourceName = isOwn ? name : `my-${name || 'program'}`;
  const head = { machine, source: sourceName, title: demo?.title ?? name };
  const rest = {
    ...Object.fromEntries(PLAIN_FIELDS.map((field) => [field, demo?.[field]])),
    options: Object.fromEntries(options),
    button: demo?.buttons,
    knob: demo?.knobs,
    seat: demo?.seats,
  };
  // As a string of many lines, a script can be read and trimmed.
  const tour = replay.includes("'''") ? stringify({ tour: replay }) : `tour = '''\n${replay}'''\n`;
  download(`${sourceName.replace(/\.\w+$/, '')}.toml`, [stringify(head), tour, stringify(rest)].join('\n'));
  if (!isOwn) download(sourceName, content.slice());
}
