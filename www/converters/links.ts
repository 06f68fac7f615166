// A picture in a link. docs/links.md gives the format.

import type { ConvertersModule, Point } from '../types.ts';
import { Refused, type Original } from './original.ts';

/** Chat and mail programs cut longer links short. */
const LONGEST_FRAGMENT = 8000;
const LARGEST_CONTENT = 1 << 18;
const SCRIBBLE = /^[-\d ;]+$/;

export interface Linked {
  original: Original;
  shade: boolean;
}

/** Each point is a step from the one before it, since small numbers pack well. */
function textOfLine(line: Point[]): string {
  const step = ({ x, y }: Point, index: number): string => {
    const from = line[index - 1] ?? { x: 0, y: 0 };
    return `${x - from.x} ${y - from.y}`;
  };
  return line.map(step).join(' ');
}

function lineOfText(text: string): Point[] {
  const line: Point[] = [];
  for (const [, across, up] of text.matchAll(/(-?\d+) (-?\d+)/g)) {
    const from = line.at(-1) ?? { x: 0, y: 0 };
    line.push({ x: from.x + Number(across), y: from.y + Number(up) });
  }
  return line;
}

export function writeLink(module: ConvertersModule, { original, shade }: Linked): string | undefined {
  const pack = (kind: string, content: Uint8Array, name = ''): string | undefined => {
    if (content.length > LARGEST_CONTENT) return undefined;
    const fragment = module.writePictureLink({ kind, name, shade }, content);
    return fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
  };
  const encoder = new TextEncoder();
  if ('word' in original) return pack('word', encoder.encode(original.word));
  if ('scribble' in original) return pack('scribble', encoder.encode(original.scribble.map(textOfLine).join(';')));
  return 'content' in original ? pack('file', original.content, original.name) : undefined;
}

export function readLink(module: ConvertersModule, path: string): Linked {
  const linked = module.readPictureLink(path);
  const { content, header } = linked;
  linked.free();
  const { kind, name, shade } = header;
  if (content.length <= LARGEST_CONTENT) {
    const text = new TextDecoder().decode(content);
    if (kind === 'file') return { original: { content, name }, shade };
    if (kind === 'word') return { original: { word: text }, shade };
    if (kind === 'scribble' && SCRIBBLE.test(text))
      return { original: { scribble: text.split(';').map(lineOfText) }, shade };
  }
  throw new Refused({ kind: 'other', message: { code: 'picture-link-damaged', values: {} } });
}
