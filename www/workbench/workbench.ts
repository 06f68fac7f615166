// "Look inside". None of this is fetched until it is opened.

import { html, LitElement, nothing, unsafeCSS, type TemplateResult } from 'lit';
import { choice } from '../controls/choice.ts';
import type { Engine, Found, Point } from '../engine/types.ts';
import type { AfterglowExhibit } from '../exhibit/element.ts';
import type { Exhibit } from '../exhibit/exhibit.ts';
import { baseStyles } from '../exhibit/styles.ts';
import { words } from '../wording/backstage.ts';
import type { Bench } from './bench.ts';
import { filesTab } from './files-tab.ts';
import { MachineTab } from './machine-tab.ts';
import { PictureTab } from './picture-tab.ts';
import { SourceTab } from './source-tab.ts';
import styles from './workbench.css?inline';

type Tab = keyof typeof words.workbench.tabs;

/** Lamps and marks are brought up to date this often. */
const GLANCE_MS = 100;

class Workbench extends LitElement implements Bench {
  static override styles = [baseStyles, unsafeCSS(styles)];
  element!: AfterglowExhibit;
  readonly breakpoints = new Set<number>();
  #tab: Tab = 'source';
  #source?: SourceTab;
  readonly #machine = new MachineTab(this);
  readonly #picture = new PictureTab(this);
  #glancedAt = 0;
  #engine?: Engine;

  get exhibit(): Exhibit {
    return this.element.exhibit;
  }

  redraw(): void {
    this.requestUpdate();
  }

  toggleBreakpoints(addresses: number[]): void {
    const clears = addresses.some((address) => this.breakpoints.has(address));
    for (const address of addresses) this.breakpoints[clears ? 'delete' : 'add'](address);
    this.exhibit.engine.set_breakpoints(Uint32Array.from(this.breakpoints));
    this.#source?.editor.redraw();
    this.redraw();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#source = new SourceTab(this, this.renderRoot as ShadowRoot);
    this.exhibit.frameListeners.add(this.#frame);
    this.exhibit.pointListeners.add(this.#point);
    this.#frame();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#source?.close();
    this.exhibit.frameListeners.delete(this.#frame);
    this.exhibit.pointListeners.delete(this.#point);
    this.exhibit.change({ marks: [] });
    if (!this.exhibit.player.isRunning) return;
    this.exhibit.engine.keep_history(false);
    this.exhibit.engine.set_breakpoints(new Uint32Array());
  }

  protected override render(): TemplateResult | typeof nothing {
    const [{ description, house, player }, source, tab] = [this.exhibit, this.#source, this.#tab];
    if (!description || !source || !player.isRunning) return nothing;
    const tabs = (Object.entries(words.workbench.tabs) as [Tab, string][]).filter(
      ([name]) => name !== 'files' || !house.isKiosk,
    );
    const turnTo = (chosen: Tab): void => {
      this.#tab = chosen;
      this.redraw();
    };
    return html`<section aria-label=${words.workbench.title}>
      ${choice(words.workbench.title, tabs, tab, turnTo)}
      <div class="page source" ?hidden=${tab !== 'source'}>${source.render()}</div>
      ${tab === 'machine' ? html`<div class="page">${this.#machine.render(description)}</div>` : nothing}
      ${tab === 'files' ? html`<div class="page">${filesTab(this, description, () => source.editor.text)}</div>` : nothing}
      <div class="page" ?hidden=${tab !== 'picture'}>${this.#picture.render()}</div>
    </section>`;
  }

  readonly #frame = (): void => {
    const { exhibit } = this;
    if (!exhibit.player.isRunning || performance.now() - this.#glancedAt < GLANCE_MS) return;
    this.#glancedAt = performance.now();
    // An engine that has taken over after a crash knows no breakpoints.
    if (this.#engine !== exhibit.engine) this.toggleBreakpoints([...this.breakpoints]);
    this.#engine = exhibit.engine;
    exhibit.engine.keep_history(true);
    this.#source?.follow();
    if (exhibit.picture) {
      this.#tab = 'picture';
      this.#picture.show(exhibit.picture);
      exhibit.picture = undefined;
    }
    const line = this.#tab === 'source' ? this.#source?.line : undefined;
    const marks = line === undefined ? [] : (exhibit.engine.marks_of_line(line) as [Point, Point][]);
    if (marks.length > 0 || exhibit.marks.length > 0) exhibit.change({ marks });
    if (this.#tab === 'machine') this.redraw();
  };

  readonly #point = ({ x, y }: Point): void => {
    const line = (this.exhibit.engine.pick_at(x, y) as Found | null)?.[0];
    if (line && this.#tab === 'source') this.#source?.editor.goTo(line);
  };
}

if (!customElements.get('afterglow-workbench')) customElements.define('afterglow-workbench', Workbench);

export function workbench(element: AfterglowExhibit): TemplateResult {
  return html`<afterglow-workbench .element=${element}></afterglow-workbench>`;
}
