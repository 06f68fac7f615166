// Writes the service worker that keeps the whole of dist/ offline.

import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'vite';
import { injectManifest } from 'workbox-build';
import { noticeCollector } from './notices.ts';

/** A curator may correct a translation in place. */
function integrityOf(file: string): string | undefined {
  if (file.startsWith('locales/')) return undefined;
  return `sha256-${createHash('sha256')
    .update(readFileSync(`dist/${file}`))
    .digest('base64')}`;
}

export async function writeOfflineWorker(): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [noticeCollector()],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      emptyOutDir: false,
      lib: { entry: 'www/offline/worker.ts', name: 'worker', formats: ['iife'], fileName: () => 'offline-source.js' },
    },
  });
  await injectManifest({
    swSrc: 'dist/offline-source.js',
    swDest: 'dist/offline.js',
    globDirectory: 'dist',
    globPatterns: ['*.html', 'afterglow.js', 'early.js', 'from-file.js', 'assets/*', 'demos/*/*', 'locales/*'],
    globIgnores: ['NOTICES-*', 'locales/en.ftl'],
    maximumFileSizeToCacheInBytes: 16 << 20,
    // A host that is caught halfway through an upload must fail the update, and not mix two versions.
    manifestTransforms: [
      (files) => ({ manifest: files.map((file) => ({ ...file, integrity: integrityOf(file.url) })) }),
    ],
    dontCacheBustURLsMatching: /^assets\//,
  });
  rmSync('dist/offline-source.js');
}
