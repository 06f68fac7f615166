// Starts a kiosk, from a settings file or from its address, and fits it with all its parts.

import { say } from '../../locales/index.ts';
import { isBuiltIn, loadLanguage } from '../../locales/languages.ts';
import { fetchBytes, sleep } from '../../network.ts';
import { keepOffline, takeUpdate } from '../site/offline.ts';
import { showStranded } from '../site/stranded.ts';
import { offerAccess } from './access.ts';
import { carriesSettings, settingsIn } from './address.ts';
import { logoAddress } from './carried.ts';
import { countVisits } from './counts.ts';
import { noteFault, watchKiosk, watchPage } from './faults.ts';
import { Heartbeat } from './heartbeat.ts';
import { Kiosk, RETRY_MS } from './kiosk.ts';
import { KioskLanguages } from './languages.ts';
import { lockDown } from './lockdown.ts';
import { mapControls } from './mappings.ts';
import { isPreview, Preview } from './preview.ts';
import { decode, DEFAULTS, LARGEST_SETTINGS, parseSettings, type Settings } from './settings.ts';
import { SetUp } from './set-up.ts';
import { fillShelf } from './shelf.ts';
import { admitStaff } from './staff-door.ts';

const UPDATE_MS = 15 * 60_000;

async function build(settings: Settings, folder: string): Promise<{ kiosk: Kiosk; languages: KioskLanguages }> {
  const shelf = await fillShelf(settings, folder);
  const languages = new KioskLanguages(settings);
  await languages.start();
  const kiosk = new Kiosk(settings, shelf, logoAddress(settings, folder));
  // A key that the curator has mapped is taken before the keypad can have it.
  mapControls(kiosk);
  offerAccess(kiosk, languages);
  return { kiosk, languages };
}

async function readSettings(file: string, folder: URL): Promise<Settings> {
  if (!file) return carriesSettings(location.hash) ? settingsIn(location.hash) : DEFAULTS;
  if (folder.origin !== location.origin)
    throw new Error(say('kiosk-mistakes-type', { key: 'kiosk', wanted: say('kiosk-mistakes-sameSite') }));
  return parseSettings(decode(await fetchBytes(folder.href, LARGEST_SETTINGS)));
}

/** These were fetched before the offline worker could see them, or not yet at all, so it is shown them now. */
function keepOwnFiles(settings: Settings, folder: URL): void {
  const refetch = (): Promise<unknown> =>
    Promise.allSettled([
      fetch(folder),
      Object.hasOwn(settings.files, settings.logo) || fetch(new URL(settings.logo, folder)),
      fillShelf(settings, folder.href),
      ...settings.languages
        .filter((tag) => !isBuiltIn(tag))
        .map(async (tag) => fetch(`locales/${(await loadLanguage(tag)).code}.ftl`)),
    ]);
  if (navigator.serviceWorker?.controller) void refetch();
  navigator.serviceWorker?.addEventListener('controllerchange', () => void refetch());
}

/** The builder's preview counts nothing, sends nothing and locks nothing. */
async function startPreview(): Promise<void> {
  const preview = new Preview();
  try {
    const { kiosk, languages } = await build(await preview.settings, location.href);
    preview.follow(kiosk, languages);
  } catch (error) {
    showStranded((error as Error).message);
  }
}

/** It goes on trying, so a kiosk that starts before its network, or before its file is mended, needs no one. */
export async function startKiosk(file: string): Promise<void> {
  if (isPreview()) return startPreview();
  lockDown();
  watchPage();
  void keepOffline();
  setInterval(() => void keepOffline(), UPDATE_MS);
  const folder = new URL(file, location.href);
  const { hash } = location;
  const isFromAddress = !file && carriesSettings(hash);
  addEventListener('hashchange', () => carriesSettings(location.hash) && location.hash !== hash && location.reload());
  const heartbeat = new Heartbeat();
  let notice: Element | undefined;
  for (;;) {
    try {
      const settings = await readSettings(file, folder);
      // A file on the kiosk's own site is the curator's. An address is anyone's, until a person here has agreed.
      if (!isFromAddress) heartbeat.aim(settings);
      const { kiosk } = await build(settings, folder.href);
      notice?.remove();
      heartbeat.kiosk = kiosk;
      kiosk.mayUseCamera = settings.camera && !isFromAddress;
      const setUp = isFromAddress ? new SetUp(kiosk, heartbeat) : undefined;
      watchKiosk(kiosk);
      countVisits(kiosk);
      admitStaff(kiosk, setUp);
      kiosk.start();
      return keepOwnFiles(settings, folder);
    } catch (error) {
      const mistake = (error as Error).message;
      noteFault(mistake);
      notice = showStranded(say(isFromAddress ? 'kiosk-address-bad' : 'kiosk-badSettings', { file, mistake }));
      await sleep(RETRY_MS);
      // The settings may have been written for a version that is waiting.
      takeUpdate();
    }
  }
}
