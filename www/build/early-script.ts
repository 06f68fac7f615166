// Builds early.js, and gives the tags that fetch a first picture's files side by side, rather than one after another.

import { readdirSync } from 'node:fs';
import { build, type Rolldown } from 'vite';
import posters from '../pages/posters/posters.json' with { type: 'json' };

export async function writeEarlyScript(): Promise<void> {
  const assets = readdirSync('dist/assets');
  const find = (start: string, ending: string): string | undefined =>
    assets.find((file) => file.startsWith(start) && file.endsWith(ending));
  const moduleOf = (machine: string): string => (find(`${machine}_bg-`, '.wasm') ? machine : 'pdp8');
  const machines = Object.fromEntries(Object.keys(posters).map((machine) => [machine, moduleOf(machine)]));
  const filesOf = (name: string): string[] =>
    [find(`${name}-`, '.js'), find(`${name}_bg-`, '.wasm')].map((file) => `assets/${file}`);
  const modules = Object.fromEntries([...Object.values(machines), 'webgl'].map((name) => [name, filesOf(name)]));
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    define: { MODULES: JSON.stringify(modules), MACHINES: JSON.stringify(machines) },
    build: {
      target: 'es2019',
      emptyOutDir: false,
      lib: { entry: 'www/pages/site/early.ts', name: 'early', formats: ['iife'], fileName: () => 'early.js' },
    },
  });
}

export function earlyTags(bundle: Rolldown.OutputBundle): string {
  const needed = new Set(Object.keys(bundle).filter((file) => /^assets\/index-.*\.js$/.test(file)));
  for (const file of needed) {
    const chunk = bundle[file];
    if (chunk?.type === 'chunk') chunk.imports.forEach((imported) => needed.add(imported));
  }
  const hints = [...needed].map((file) => `<link rel="modulepreload" crossorigin href="./${file}" />`);
  return `<script async src="./early.js"></script>${hints.join('')}`;
}
