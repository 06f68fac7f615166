// Files that a visitor drops or picks.

import type { Refusal } from '../engine/types.ts';
import { runtime } from '../engine/wasm.ts';
import type { AfterglowExhibit } from './element.ts';
import { besideNothing, bytesOf, fromFile, type Beside } from './sources.ts';

/** Where the machine is in doubt, the exhibit's message asks, and calls this again with the answer. */
export function openFiles(element: AfterglowExhibit, files: File[], machine?: string): void {
  const file = files.find(({ name }) => /\.toml$/i.test(name)) ?? files[0];
  if (!file) return;
  const beside: Beside = (name) => {
    const found = files.find((other) => other.name === name);
    return found ? bytesOf(found) : besideNothing(name);
  };
  const open = async (): Promise<void> => {
    const content = await bytesOf(file);
    // A picture that is for no machine in particular goes to all five.
    const isPicture = ['svg', 'hpgl'].includes((await runtime()).wasm.kind_of(content, file.name) as string);
    if (isPicture && !machine)
      return element.exhibit.change({ isInsideOpen: true, picture: { content, name: file.name } });
    await element.loader.open(() => fromFile(content, { name: file.name, machine, options: [] }, beside));
    element.resume();
  };
  open().catch((error: Refusal) =>
    element.exhibit.change({
      error,
      question: { file: file.name, answer: (machine) => openFiles(element, files, machine) },
    }),
  );
}
