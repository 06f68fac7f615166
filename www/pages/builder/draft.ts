// The settings that the curator is working on, and what is wrong with them.

import { say } from '../../locales/index.ts';
import { SITE } from '../../shell/modules.ts';
import { fetchBytes } from '../../network.ts';
import { madeFrom } from '../../shell/sources.ts';
import type { Demo } from '../../types.ts';
import type { ShelvedDemo } from '../../views/model.ts';
import { addressOf, carriesSettings, settingsIn } from '../kiosk/address.ts';
import { besideName, toBase64, type Files } from '../kiosk/carried.ts';
import {
  DEFAULTS,
  filesNamedIn,
  LARGEST_SETTINGS,
  parseSettings,
  writeSettings,
  type Settings,
} from '../kiosk/settings.ts';
import { fillShelf } from '../kiosk/shelf.ts';

const KEY = 'afterglow:1:kiosk:draft';
/** Trying the programs waits for a pause in the typing. */
const SETTLE_MS = 300;

/** Settings that are known to work, with every file that they name inside them. */
export interface Finished {
  settings: Settings;
  shelf: ShelvedDemo[];
  address: string;
}

/** An old settings file names files that lie beside the site. */
async function gatherFiles(settings: Settings): Promise<Files> {
  const files = { ...settings.files };
  const gather = async (name: string): Promise<void> => {
    if (Object.hasOwn(files, name)) return;
    const url = new URL(name, SITE);
    const isOurs = url.origin === location.origin;
    const content = isOurs && (await fetchBytes(url.href, LARGEST_SETTINGS).catch(() => undefined));
    if (!content) throw new Error(say('builder-missingFile', { file: name }));
    files[name] = toBase64(content);
    if (!/\.toml$/i.test(name)) return;
    const { readDemo } = await import('../../converters/index.ts');
    await gather(besideName((await readDemo(content, name)).source, name));
  };
  await Promise.all(filesNamedIn(settings).map(gather));
  return files;
}

export class Draft {
  settings = DEFAULTS;
  json = '';
  /** In the file itself, which then cannot be saved. */
  mistake = '';
  /** In the programs and files that it names. */
  problem = '';
  /** About the last thing that was opened or dropped. */
  notice = '';
  /** The last settings that worked. */
  finished?: Finished;
  isUpToDate = false;
  /** The placards and buttons of the museum's demos, as they come. */
  readonly demos = new Map<string, Demo | undefined>();
  readonly redraw: () => void;
  #settling?: number;

  constructor(redraw: () => void) {
    this.redraw = redraw;
  }

  /** A reload loses nothing. */
  restore(): void {
    try {
      this.edit(sessionStorage.getItem(KEY) ?? writeSettings(DEFAULTS));
    } catch {
      this.change({});
    }
  }

  change(changes: Partial<Settings>): void {
    this.settings = { ...this.settings, ...changes };
    this.edit(writeSettings(this.settings));
  }

  edit(json: string): void {
    this.json = json;
    this.mistake = '';
    this.problem = '';
    this.notice = '';
    this.isUpToDate = false;
    clearTimeout(this.#settling);
    try {
      this.settings = parseSettings(json);
      this.#settling = window.setTimeout(() => void this.#finish(), SETTLE_MS);
    } catch (error) {
      this.mistake = this.settings.playlist.length > 0 ? (error as Error).message : say('builder-noExhibits');
    }
    try {
      sessionStorage.setItem(KEY, json);
    } catch {
      // It then lasts for as long as the page.
    }
    this.redraw();
  }

  /** Takes a kiosk's address, or the text of its file. If that has a mistake, the work in hand stays. */
  open(text: string): void {
    try {
      const isAddress = carriesSettings(text) && !text.trimStart().startsWith('{');
      const settings = isAddress ? settingsIn(text) : parseSettings(text);
      this.change(settings);
      this.tell(say(settings.heartbeat || settings.camera ? 'builder-openedWithCare' : 'builder-opened'));
    } catch (error) {
      this.tell((error as Error).message);
    }
  }

  tell(notice: string): void {
    this.notice = notice;
    this.redraw();
  }

  /** A demo with all of its fields, once they have been fetched. */
  whole(demo: ShelvedDemo): Demo {
    if (demo.details && !this.demos.has(demo.id)) {
      this.demos.set(demo.id, undefined);
      void madeFrom(demo.id).then((found) => {
        this.demos.set(demo.id, found.demo);
        this.redraw();
      });
    }
    return { ...this.demos.get(demo.id), ...demo };
  }

  async #finish(): Promise<void> {
    const { json } = this;
    try {
      const given = this.settings;
      const settings = { ...given, files: await gatherFiles(given) };
      if (new Blob([writeSettings(settings)]).size > LARGEST_SETTINGS) throw new Error(say('kiosk-address-large'));
      const shelf = await fillShelf(settings, SITE);
      if (json !== this.json) return;
      this.finished = { settings, shelf, address: addressOf(settings) };
      this.isUpToDate = true;
    } catch (error) {
      if (json === this.json) this.problem = (error as Error).message;
    }
    this.redraw();
  }
}
