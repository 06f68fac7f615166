// Colouring and help for the two source languages. It only looks at words: the assemblers are in Rust.

import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { hoverTooltip, type EditorView, type Tooltip } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import phrases from '../../locales/en/editor-help.ftl?raw';
import { idsFrom, learn, say } from '../../locales/index.ts';

const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: '#a09a8e' },
  { tag: tags.keyword, color: '#8fc3ff' },
  { tag: tags.labelName, color: '#f2bd6b' },
  { tag: tags.number, color: '#bcdc78' },
  { tag: tags.string, color: '#f0a6c0' },
]);

learn(phrases);

/** The id of each word's help. An id lists all of the words that it explains. */
function helpIds(start: string): Map<string, string> {
  const wordsOf = (id: string): string[] => id.slice(start.length).split('-');
  return new Map(idsFrom(start).flatMap((id) => wordsOf(id).map((word) => [word, id] as const)));
}

const PAL_HELP = helpIds('help-');
const HOST_HELP = helpIds('hostHelp-');

export function helpOn(word: string, isPal: boolean): string | undefined {
  const id = (isPal ? PAL_HELP : HOST_HELP).get(word.toUpperCase());
  return id && say(id);
}

function token(stream: StringStream, isPal: boolean): string | null {
  if (stream.eatSpace()) return null;
  if (stream.match(isPal ? /^\/.*/ : /^#.*/)) return 'comment';
  if (stream.match(isPal ? /^(TEXT\s+(\S).*?\2|".)/i : /^"(\\.|[^"])*"?/)) return 'string';
  if (stream.match(isPal ? /^[a-z]\w*\s*,/i : /^[a-z_]\w*:/i)) return 'labelName';
  if (stream.match(/^\d[\w.]*/)) return 'number';
  if (stream.match(/^\w+/)) return helpOn(stream.current(), isPal) ? 'keyword' : null;
  stream.next();
  return null;
}

function tooltip(view: EditorView, at: number, isPal: boolean): Tooltip | null {
  const word = view.state.wordAt(at);
  const help = word && helpOn(view.state.sliceDoc(word.from, word.to), isPal);
  const dom = Object.assign(document.createElement('div'), { className: 'help', textContent: help });
  return word && help ? { pos: word.from, end: word.to, above: true, create: () => ({ dom }) } : null;
}

export function language(isPal: boolean): Extension {
  return [
    StreamLanguage.define({ token: (stream) => token(stream, isPal) }),
    syntaxHighlighting(COLOURS),
    hoverTooltip((view, at) => tooltip(view, at, isPal)),
  ];
}
