import { resolve } from 'node:path';
import { defineConfig } from 'vite';
import { catalogue } from './www/build/catalogue.ts';
import { firstPicture } from './www/build/first-picture.ts';
import { languages } from './www/build/languages.ts';
import { fileList } from './www/build/file-list.ts';
import { noticeCollector, notices } from './www/build/notices.ts';
import { staticFiles } from './www/build/static-files.ts';
import { typeface } from './www/build/typeface.ts';

export default defineConfig({
  base: './',
  publicDir: 'www/public',
  plugins: [catalogue(), firstPicture(), languages(), typeface(), staticFiles(), notices(), fileList()],
  // Lit's build for servers works in a browser too, and unlike the other it can be imported where there is no DOM.
  resolve: {
    conditions: ['module', 'node', 'production'],
    alias: { '@lit-labs/ssr-dom-shim': resolve('www/build/no-dom.ts') },
  },
  worker: { plugins: () => [noticeCollector()] },
  build: {
    // Browsers that are too old to run a machine must still be able to read the script that tells them so.
    target: 'es2019',
    cssTarget: ['safari16.4', 'chrome111', 'firefox115'],
    // A strict Content-Security-Policy forbids data: addresses.
    assetsInlineLimit: 0,
    // Preloading would put tags into the page of whoever embeds the element.
    modulePreload: false,
    rolldownOptions: {
      input: { index: 'index.html', afterglow: 'www/afterglow.ts' },
      // The video encoder has big integers, and is fetched only by browsers that have them too.
      checks: { bundlerTimings: false, toleratedTransform: false },
      preserveEntrySignatures: 'allow-extension',
      output: { entryFileNames: ({ name }) => (name === 'afterglow' ? 'afterglow.js' : 'assets/[name]-[hash].js') },
    },
  },
});
