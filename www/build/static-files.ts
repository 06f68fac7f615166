// Finishes dist/: the other pages, the files that are copied as they are, and the worker that keeps it all offline.

import { createHash } from 'node:crypto';
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { minifySync, type Plugin } from 'vite';
import { generateSW } from 'workbox-build';

function writePages(): void {
  const page = readFileSync('dist/index.html', 'utf8').replace(
    '</body>',
    '<script src="./from-file.js"></script></body>',
  );
  for (const [file, name] of Object.entries({ index: 'site', embed: 'embed', 'kiosk-builder': 'builder' })) {
    writeFileSync(`dist/${file}.html`, page.replace('data-page="site"', `data-page="${name}"`));
  }
}

/** The bindings are fetched as they are, outside the bundle, so that a crashed module can be loaded afresh. */
function minifyBindings(): void {
  for (const file of readdirSync('dist/assets').filter((file) =>
    /^(pdp8|hosted|webgl|converters)-.*\.js$/.test(file),
  )) {
    const path = `dist/assets/${file}`;
    writeFileSync(path, minifySync(file, readFileSync(path, 'utf8'), { module: true }).code);
  }
}

function hashOf(file: string): string {
  return `sha256-${createHash('sha256')
    .update(readFileSync(`dist/${file}`))
    .digest('base64')}`;
}

export function staticFiles(): Plugin {
  return {
    name: 'static-files',
    async writeBundle() {
      writePages();
      minifyBindings();
      cpSync('demos', 'dist/demos', { recursive: true });
      cpSync('www/serve.js', 'dist/serve.js');
      cpSync('www/api.d.ts', 'dist/afterglow.d.ts');
      cpSync('LICENSE', 'dist/LICENSE.txt');
      cpSync('node_modules/@fontsource-variable/jost/LICENSE', 'dist/LICENSE-Jost.txt');
      writeFileSync('dist/package.json', '{ "type": "module" }\n');
      await generateSW({
        globDirectory: 'dist',
        globPatterns: ['*.html', 'afterglow.js', 'from-file.js', 'assets/*', 'demos/*/*'],
        maximumFileSizeToCacheInBytes: 16 << 20,
        // A host that is caught halfway through an upload must fail the update, and not mix two versions.
        manifestTransforms: [
          (files) => ({ manifest: files.map((file) => ({ ...file, integrity: hashOf(file.url) })) }),
        ],
        dontCacheBustURLsMatching: /^assets\//,
        ignoreURLParametersMatching: [/./],
        swDest: 'dist/offline.js',
        inlineWorkboxRuntime: true,
        sourcemap: false,
        clientsClaim: true,
        // A curator's own files change without a new build, so the network is asked first.
        runtimeCaching: [
          {
            urlPattern: ({ sameOrigin }) => sameOrigin,
            handler: 'NetworkFirst',
            options: { networkTimeoutSeconds: 4 },
          },
        ],
      });
    },
  };
}
