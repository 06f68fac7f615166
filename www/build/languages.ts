// Writes each language as locales/CODE.ftl, lists them in `virtual:languages`, and trims the English that is bundled.

import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { joined, translations } from './phrase-files.js';

const MODULE = 'virtual:languages';

export function languages(): Plugin {
  return {
    name: MODULE,
    enforce: 'pre',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id.endsWith('.ftl?raw')) {
        const phrases = readFileSync(id.replace(/\?raw$/, ''), 'utf8').replace(/^(#.*)?\r?\n/gm, '');
        return `export default ${JSON.stringify(phrases)};`;
      }
      if (id !== `\0${MODULE}`) return undefined;
      const emit = (code: string): string =>
        this.emitFile({ type: 'asset', fileName: `locales/${code}.ftl`, source: joined(code) });
      // Naming each file's address lets an app's bundler take it along.
      const entries = ['en', ...translations()].map((code) => `['${code}', import.meta.ROLLUP_FILE_URL_${emit(code)}]`);
      return `export default new Map([${entries.join()}]);`;
    },
  };
}
