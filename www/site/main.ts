// One script serves all three pages, and the kiosk.

import '../afterglow.ts';
import { loadTypeface } from '../exhibit/styles.ts';
import { startMuseum } from './museum.ts';
import { keepOffline } from './offline.ts';

loadTypeface();
const kiosk = new URLSearchParams(location.search).get('kiosk');
const { page } = document.body.dataset;

if (page === 'embed') void import('./embed.ts').then(({ startEmbed }) => startEmbed());
else if (page === 'builder') void import('../kiosk/builder.ts').then(({ startBuilder }) => startBuilder());
else if (kiosk !== null) void import('../kiosk/kiosk.ts').then(({ startKiosk }) => startKiosk(kiosk));
else {
  startMuseum();
  // The whole site is fetched only once the first picture has had its chance.
  setTimeout(() => void keepOffline(), 8000);
}
