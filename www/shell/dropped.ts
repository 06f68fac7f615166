// Files that a visitor has dropped on an exhibit, or chosen in the workbench.

import type { Host } from './loader.ts';
import { besideNothing, bytesOf, fromFile, kindOf, type Beside } from './sources.ts';

/** Where the machine is in doubt the exhibit asks, and they come here again with the answer. */
export async function openFiles(element: Host, files: File[], machine?: string): Promise<void> {
  const { exhibit, loader } = element;
  const file = files.find(({ name }) => /\.toml$/i.test(name)) ?? files[0];
  if (!file) return;
  const beside: Beside = (name) => {
    const found = files.find((other) => other.name === name);
    return found ? bytesOf(found) : besideNothing(name);
  };
  try {
    const { name } = file;
    const content = await bytesOf(file, name);
    if ((await kindOf(content, { name })) === 'picture') machine ??= exhibit.view?.machine;
    const shade = exhibit.panels.shadesPictures;
    await loader.open((signal) => fromFile(content, { name, machine }, beside, { shade, signal }));
    element.resume();
  } catch (error) {
    if (error instanceof Error) exhibit.complain({ error, files });
  }
}
