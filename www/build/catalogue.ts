// Gathers the demos' TOML files into the module `virtual:catalogue`, so that the hall needs no parser and no requests.

import { readFileSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parse } from 'smol-toml';
import type { Plugin } from 'vite';

const MODULE = 'virtual:catalogue';

function entry(file: string): string {
  const { button = [], knob = [], ...demo } = parse(readFileSync(resolve('demos', file), 'utf8'));
  delete demo.expect;
  const id = file.replace(/\.toml$/, '').replaceAll('\\', '/');
  const source = JSON.stringify(`${resolve('demos', file, '..', demo.source as string)}?url`);
  const name = id.replace(/\W/g, '_');
  const fields = JSON.stringify({ id, switches: [], options: {}, ...demo, buttons: button, knobs: knob });
  return `import ${name} from ${source}; demos.push({ ...${fields}, url: ${name} });`;
}

export function catalogue(): Plugin {
  return {
    name: MODULE,
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const files = readdirSync('demos', { recursive: true, encoding: 'utf8' }).filter((file) =>
        file.endsWith('.toml'),
      );
      return `const demos = []; ${files.sort().map(entry).join('\n')} export default demos.sort((a, b) => a.order - b.order);`;
    },
  };
}
