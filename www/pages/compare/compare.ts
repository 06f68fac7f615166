// <afterglow-compare>: "Side by side", one picture on all five machines.

import { html, LitElement, nothing, unsafeCSS, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { fileOf } from '../../converters/index.ts';
import phrases from '../../locales/en/compare.ftl?raw';
import { learn, say, spoken } from '../../locales/index.ts';
import { AfterglowExhibit } from '../../shell/element.ts';
import cabinets from '../../views/cabinets/cabinets.css?inline';
import { modal } from '../../views/dialogs.ts';
import { icon } from '../../views/icons.ts';
import dialogs from '../../views/styles/dialogs.css?inline';
import { baseStyles } from '../../views/styles/index.ts';
import type { Room, Visit } from '../site/room.ts';
import { Desk } from './desk.ts';
import desk from './desk.css?inline';
import { pathIn, sharing } from './sharing.ts';
import { Studio } from './studio.ts';
import type { Tube } from './tubes.ts';
import { machineOnWall } from './wall.ts';
import wall from './wall.css?inline';

learn(phrases);

class CompareElement extends LitElement {
  static override styles = [baseStyles, ...[cabinets, dialogs, desk, wall].map(unsafeCSS)];
  static override properties = { visit: {}, isSharing: { state: true }, closeUp: { state: true } };

  declare visit: Visit;
  declare isSharing: boolean;
  /** A photograph's exhibit opens here, since it may not go into an address. */
  declare closeUp: AfterglowExhibit | undefined;

  readonly studio: Studio = new Studio({
    changed: () => this.requestUpdate(),
    accepted: (original, fragment) => {
      this.#desk.follow(original);
      // Back and Reload then come to this picture again.
      const isHere = !this.visit.isKiosk && pathIn(location.hash) !== undefined;
      if (isHere && location.hash !== fragment) history.replaceState(null, '', fragment);
    },
  });
  readonly #desk = new Desk(this.studio, () => this.requestUpdate());

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('hashchange', this.#followAddress);
    document.addEventListener('visibilitychange', this.#closeCamera);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('hashchange', this.#followAddress);
    document.removeEventListener('visibilitychange', this.#closeCamera);
    this.studio.stop();
  }

  protected override willUpdate(): void {
    if (!this.hasUpdated) this.#open(this.visit.path);
  }

  #open(path: string): void {
    this.closeUp = undefined;
    if (path) this.studio.openLink(path);
    else this.studio.draw();
  }

  protected override render(): TemplateResult {
    const { visit, studio, closeUp } = this;
    const shareTitle = say(visit.isKiosk ? 'tools-takeHome' : 'share-title');
    const share = html`<button class="pill" ?disabled=${!studio.shown} @click=${() => (this.isSharing = true)}>
      ${icon('share')}${shareTitle}
    </button>`;
    const { shown } = studio;
    const sheet = guard([shown, spoken()], () => shown && sharing(visit, shown));
    return html`<div class="room" ?hidden=${closeUp !== undefined} @dragover=${this.#takeFile} @drop=${this.#takeFile}>
        <header>
          <slot name="before"></slot>
          <h1>${say('site-rooms-compare')}</h1>
          <p>${say('compare-tagline')}</p>
          ${visit.address ? share : nothing}
        </header>
        ${this.#desk.render(visit)}
        ${studio.tubes.map((tube) => machineOnWall(tube, visit.isKiosk ? nothing : this.#opener(tube)))}
        ${this.isSharing ? modal(shareTitle, sheet, () => (this.isSharing = false)) : nothing}
      </div>
      ${closeUp}`;
  }

  /** The address changes with each picture, so the visit's own path cannot tell a new address from a redrawing. */
  readonly #followAddress = (): void => {
    const path = pathIn(location.hash);
    // The next page may be slow to come, and the camera must not wait for it.
    if (path === undefined) this.studio.stop();
    else if (!this.visit.isKiosk) this.#open(path);
  };

  readonly #closeCamera = (): void => {
    if (document.hidden && this.studio.activity === 'camera') this.studio.stop();
  };

  readonly #takeFile = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    const [file] = event.dataTransfer.files;
    if (file && event.type === 'drop' && !this.visit.isKiosk) this.studio.openFile(file);
  };

  #opener(tube: Tube): TemplateResult {
    const text = say('compare-open');
    const name = `${text}: ${say(`machines-${tube.machine}-name`)}`;
    if (tube.fragment) return html`<a class="more" href=${tube.fragment} aria-label=${name}>${text}</a>`;
    const open = ({ currentTarget }: Event): void => this.#openCloseUp(tube, currentTarget as HTMLElement);
    return html`<button class="more" aria-label=${name} @click=${open}>${text}</button>`;
  }

  #openCloseUp({ machine, conversion }: Tube, opener: HTMLElement): void {
    if (!conversion) return;
    const element = Object.assign(new AfterglowExhibit(), { className: 'close-up' });
    // With no address it offers no link, and with no shelf no other program.
    element.exhibit.venue = { ...element.exhibit.venue, address: '', shelf: [] };
    const back = Object.assign(document.createElement('button'), { slot: 'before', className: 'pill' });
    back.textContent = say('compare-back');
    back.addEventListener('click', () => {
      this.closeUp = undefined;
      void this.updateComplete.then(() => opener.focus());
    });
    element.append(back);
    element.addEventListener('afterglow-ready', () => back.focus(), { once: true });
    element.loader.openQuietly(() => fileOf(conversion, { machine }));
    this.closeUp = element;
  }
}

if (!customElements.get('afterglow-compare')) customElements.define('afterglow-compare', CompareElement);

export const room: Room = {
  title: () => say('site-rooms-compare'),
  draw: (visit) => html`<afterglow-compare .visit=${visit}>${visit.wayOut}</afterglow-compare>`,
};
