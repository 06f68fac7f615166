// Cuts the letters that the museum's own wording needs out of its typeface, as `virtual:typeface`.
// It has one weight, since a range of them would nearly double its size.

import { readFileSync } from 'node:fs';
import subsetFont from 'subset-font';
import type { Plugin } from 'vite';

const MODULE = 'virtual:typeface';
const WHOLE = 'node_modules/@fontsource-variable/jost/files/jost-latin-wght-normal.woff2';
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
const SIGNS = '\u00a0°µ·×–—‘’“”…↑↓−';

export function typeface(): Plugin {
  return {
    name: MODULE,
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const source = await subsetFont(readFileSync(WHOLE), ASCII + SIGNS, {
        targetFormat: 'woff2',
        keepFeatures: ['kern'],
        noHinting: true,
        variationAxes: { wght: 400 },
      });
      const file = this.emitFile({ type: 'asset', name: 'jost-common.woff2', source });
      const range = ['U+20-7e', ...[...SIGNS].map((sign) => `U+${sign.charCodeAt(0).toString(16)}`)].join();
      return `export default { url: import.meta.ROLLUP_FILE_URL_${file}, range: '${range}' };`;
    },
  };
}
