// Converts the comparison's first picture while the site is built, so that a visitor need not wait for the converters.

import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'vite';
import posters from '../pages/posters/posters.json' with { type: 'json' };
import type { Conversion, ConvertersModule } from '../types.ts';

const MODULE = 'virtual:first-picture';
const PICTURE = 'www/pages/compare/lighthouse.svg';

async function conversions(): Promise<Record<string, Conversion>> {
  const converters = (await import(pathToFileURL('www/generated/converters.js').href)) as ConvertersModule;
  converters.initSync({ module: readFileSync('www/generated/converters_bg.wasm') });
  const picture = converters.ReadPicture.ofFile(readFileSync(PICTURE), PICTURE);
  return Object.fromEntries(Object.keys(posters).map((machine) => [machine, picture.convert(machine, false)]));
}

export function firstPicture(): Plugin {
  return {
    name: MODULE,
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const made = await conversions().catch((error: unknown) => {
        this.warn(`The page will have to convert ${PICTURE} itself. Is the converters module stale? ${String(error)}`);
        return {};
      });
      return `export default ${JSON.stringify(made)};`;
    },
  };
}
