// One script serves all three pages, and the kiosk.

import '../../afterglow.ts';
import { loadTypeface } from '../../views/styles/index.ts';
import { startLanguage } from './language.ts';
import { startMuseum } from './museum.ts';
import { stranded } from './stranded.ts';

loadTypeface();
const kiosk = new URLSearchParams(location.search).get('kiosk');
const { page } = document.body.dataset;

/** A page is first drawn once its language has come. */
async function withLanguage<Page>(loading: Promise<Page>): Promise<Page> {
  return (await Promise.all([loading, startLanguage()]))[0];
}

if (page === 'embed') void withLanguage(import('./embed.ts')).then(({ startEmbed }) => startEmbed(), stranded);
else if (page === 'builder')
  void withLanguage(import('../builder/builder.ts')).then(({ startBuilder }) => startBuilder(), stranded);
else if (kiosk !== null) void import('../kiosk/start.ts').then(({ startKiosk }) => startKiosk(kiosk), stranded);
else {
  void startLanguage().then(startMuseum);
  // The whole site is fetched only once the first picture has had its chance.
  const goOffline = (): Promise<void> => import('./offline.ts').then(({ keepOffline }) => keepOffline());
  setTimeout(() => void goOffline().catch(() => undefined), 8000);
}
