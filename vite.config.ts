import { defineConfig } from 'vite';
import { catalogue } from './www/build/catalogue.ts';
import { noticeCollector, notices } from './www/build/notices.ts';
import { staticFiles } from './www/build/static-files.ts';
import { typeface } from './www/build/typeface.ts';

export default defineConfig({
  base: './',
  publicDir: 'www/public',
  plugins: [catalogue(), typeface(), staticFiles(), notices()],
  worker: { plugins: () => [noticeCollector()] },
  build: {
    target: 'es2022',
    // A strict Content-Security-Policy forbids data: addresses.
    assetsInlineLimit: 0,
    // Preloading would put tags into the page of whoever embeds the element.
    modulePreload: false,
    rolldownOptions: {
      input: { index: 'index.html', afterglow: 'www/afterglow.ts' },
      checks: { bundlerTimings: false },
      preserveEntrySignatures: 'allow-extension',
      output: { entryFileNames: ({ name }) => (name === 'afterglow' ? 'afterglow.js' : 'assets/[name]-[hash].js') },
    },
  },
});
