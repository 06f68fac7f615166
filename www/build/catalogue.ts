// Gathers the demos' TOML files into the module `virtual:catalogue`, so that the shell needs no TOML parser.
// It lists them, and each one's placard, controls and tour are a file that is fetched with its program.

import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parse } from 'smol-toml';
import type { Plugin } from 'vite';

const MODULE = 'virtual:catalogue';

/** `emit` makes a file of some JSON, and gives its reference. */
function entry(file: string, emit: (name: string, json: string) => string): string {
  const {
    machine,
    source,
    title,
    order,
    button = [],
    knob = [],
    seat = [],
    ...rest
  } = parse(readFileSync(resolve('demos', file), 'utf8'));
  delete rest.expect;
  const id = file.replace(/\.toml$/, '').replaceAll('\\', '/');
  const path = JSON.stringify(`${resolve('demos', file, '..', source as string)}?url`);
  const name = id.replace(/\W/g, '_');
  const details = emit(
    name,
    JSON.stringify({ invitation: '', placard: '', ...rest, buttons: button, knobs: knob, seats: seat }),
  );
  const picture = (variable: string, ending: string): string => {
    const still = resolve('www/stills', `${id}.${ending}`);
    return existsSync(still) ? `import ${variable} from ${JSON.stringify(still)}` : `let ${variable}`;
  };
  return `import ${name} from ${path}; ${picture(`${name}_still`, 'jpg')}; ${picture(`${name}_glimpse`, 'webp')};
    demos.push({ ...${JSON.stringify({ id, machine, source, title, order })}, url: ${name}, still: ${name}_still, glimpse: ${name}_glimpse, details: import.meta.ROLLUP_FILE_URL_${details} });`;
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
      const emit = (name: string, source: string): string =>
        this.emitFile({ type: 'asset', name: `${name}.json`, source });
      return `const demos = []; ${files
        .sort()
        .map((file) => entry(file, emit))
        .join('\n')} export default demos.sort((a, b) => a.machine.localeCompare(b.machine) || a.order - b.order);`;
    },
  };
}
