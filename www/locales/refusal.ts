// Errors that can be worded again in any language. Rust's refusals are laid out as the command prints them.

import type { MachineId } from '../api.d.ts';
import type { Message, Mistake, Refusal } from '../types.ts';
import { say, tell } from './index.ts';

export const LONGEST_CAUSE = 400;

function listed(file: string, { place, message }: Mistake): string {
  const shown = tell(message)
    .slice(0, LONGEST_CAUSE)
    .replace(/\p{Cc}/gu, '\ufffd');
  switch (place.kind) {
    case 'file':
      return `${file}: ${shown}`;
    case 'byte':
      return `${file}: ${say('trouble-atOffset', { offset: place.offset })}: ${shown}`;
    case 'text':
      return `${file}:${place.line}:${place.column}: ${shown}\n    ${place.quote}\n    ${' '.repeat(place.caret)}^`;
  }
}

/** Its `message` is in the page's language, and `words()` in whichever is being spoken. */
class WordedError extends Error {
  readonly words: () => string;

  constructor(words: () => string) {
    super(words());
    this.words = words;
  }
}

export function errorSaying(id: string, values?: Message['values']): Error {
  return new WordedError(() => say(id, values));
}

/** For the `catch` of an `import()` of one of the site's own chunks. */
export function incomplete(): never {
  throw errorSaying('trouble-incomplete');
}

export function wordsOf(error: Error): string {
  return error instanceof WordedError ? error.words() : error.message;
}

/** Bad input. With `choices`, all that is missing is which of those machines it is for. */
export class InputError extends WordedError {
  readonly file: string;
  readonly mistakes: Mistake[];
  readonly choices: MachineId[];

  constructor(file: string, mistakes: Mistake[], choices: MachineId[]) {
    super(() => mistakes.map((mistake) => listed(file || 'input', mistake)).join('\n'));
    this.file = file;
    this.mistakes = mistakes;
    this.choices = choices;
  }
}

export function errorOf(refusal: Refusal): Error {
  if (refusal.kind === 'other') return new WordedError(() => tell(refusal.message));
  const mistakes = refusal.mistakes.map((mistake) => ({ ...mistake, cause: tell(mistake.message) }));
  return new InputError(refusal.file, mistakes, refusal.choices);
}
