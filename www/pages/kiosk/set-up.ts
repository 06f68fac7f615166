// A kiosk that came in an address: it offers to install itself, and asks before it sends a heartbeat or uses the camera.

import { html, nothing, render, type TemplateResult } from 'lit';
import { say } from '../../locales/index.ts';
import { SITE } from '../../shell/modules.ts';
import { toBase64 } from './carried.ts';
import type { Heartbeat } from './heartbeat.ts';
import largeIcon from './icon-512.png';
import smallIcon from './icon-192.png';
import type { Kiosk } from './kiosk.ts';
import { StoredList } from './store.ts';

/** A question that nobody answers is put away, with nothing agreed. */
const PATIENCE_MS = 120_000;
const WALL = '#0c0c0d';

const answers = new StoredList('answers', 8, { address: '', heartbeat: false, camera: false });

/** An answer holds for one address exactly. An insecure page cannot hash it, and keeps it whole. */
async function fingerprintOf(fragment: string): Promise<string> {
  if (!isSecureContext) return fragment;
  return toBase64(new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(fragment))));
}

/** Each address is an app of its own, so that opening another cannot change one that is installed. */
function describeApp(name: string, fingerprint: string): void {
  const icon = (file: string, size: number): object => ({
    src: new URL(file, location.href).href,
    sizes: `${size}x${size}`,
    type: 'image/png',
  });
  const manifest = {
    id: `${SITE}index.html?kiosk=${encodeURIComponent(fingerprint)}`,
    name,
    start_url: location.href,
    scope: SITE,
    display: 'fullscreen',
    background_color: WALL,
    theme_color: WALL,
    icons: [icon(smallIcon, 192), icon(largeIcon, 512)],
  };
  const file = new Blob([JSON.stringify(manifest)], { type: 'application/manifest+json' });
  render(
    html`<link rel="manifest" href=${URL.createObjectURL(file)} />
      <link rel="apple-touch-icon" href=${smallIcon} />
      <meta name="mobile-web-app-capable" content="yes" />
      <meta name="apple-mobile-web-app-capable" content="yes" />
      <meta name="apple-mobile-web-app-title" content=${name} />`,
    document.head,
  );
}

export class SetUp {
  readonly #kiosk: Kiosk;
  readonly #heartbeat: Heartbeat;
  readonly #holder = document.body.appendChild(document.createElement('div'));
  #answer = { address: '', heartbeat: false, camera: false };
  #installer?: { prompt(): Promise<unknown> };
  #closing?: number;

  constructor(kiosk: Kiosk, heartbeat: Heartbeat) {
    this.#kiosk = kiosk;
    this.#heartbeat = heartbeat;
    addEventListener('beforeinstallprompt', (event) => {
      event.preventDefault();
      this.#installer = event as Event & { prompt(): Promise<unknown> };
      if (this.#closing !== undefined) this.ask();
    });
    addEventListener('pointerdown', (event) => event.composedPath().includes(this.#holder) || this.#close());
    void this.#recall();
  }

  ask(): void {
    clearTimeout(this.#closing);
    this.#closing = window.setTimeout(() => this.#close(), PATIENCE_MS);
    render(this.#card(), this.#holder);
  }

  async #recall(): Promise<void> {
    const address = await fingerprintOf(location.hash);
    const { name, heartbeat, camera } = this.#kiosk.settings;
    describeApp(name || say('site-name'), address);
    const known = answers.read().find((answer) => answer.address === address);
    this.#answer = known ?? { ...this.#answer, address };
    this.#obey();
    const isInstalled = !matchMedia('(display-mode: browser)').matches;
    if (!known && (heartbeat || camera || !isInstalled)) this.ask();
  }

  #obey(): void {
    const { settings } = this.#kiosk;
    this.#kiosk.mayUseCamera = settings.camera && this.#answer.camera;
    this.#heartbeat.aim(this.#answer.heartbeat ? settings : undefined);
  }

  #close(): void {
    clearTimeout(this.#closing);
    this.#closing = undefined;
    render(nothing, this.#holder);
  }

  #accept(event: SubmitEvent): void {
    event.preventDefault();
    const ticked = new FormData(event.target as HTMLFormElement);
    const { address } = this.#answer;
    this.#answer = { address, heartbeat: ticked.has('heartbeat'), camera: ticked.has('camera') };
    answers.write([...answers.read().filter((answer) => answer.address !== address), this.#answer]);
    this.#obey();
    // The browser is asked not to clear the offline copy when its disk runs low.
    void navigator.storage?.persist?.();
    if (event.submitter?.matches('.install')) void this.#installer?.prompt().catch(() => undefined);
    this.#close();
  }

  #card(): TemplateResult {
    const { heartbeat, camera } = this.#kiosk.settings;
    const question = (name: 'heartbeat' | 'camera', values = {}): TemplateResult =>
      html`<label
        ><input type="checkbox" name=${name} ?checked=${this.#answer[name]} />${say(`setUp-${name}`, values)}</label
      >`;
    return html`<form
      class="set-up"
      aria-labelledby="set-up-title"
      @submit=${(event: SubmitEvent) => this.#accept(event)}
    >
      <h2 id="set-up-title">${say('setUp-title')}</h2>
      <p>${say(this.#installer ? 'setUp-offer' : 'setUp-byMenu')}</p>
      ${heartbeat ? question('heartbeat', { address: new URL(heartbeat).origin }) : nothing}
      ${camera ? question('camera') : nothing}
      <div>
        ${this.#installer ? html`<button class="install">${say('setUp-install')}</button>` : nothing}
        <button>${say('setUp-start')}</button>
      </div>
    </form>`;
  }
}
