// "Look inside". None of this is fetched until it is opened.

import { html, LitElement, nothing, unsafeCSS, type TemplateResult } from 'lit';
import { choice } from '../../views/controls/choice.ts';
import type { Event } from '../../types.ts';
import type { AfterglowExhibit } from '../../shell/element.ts';
import type { Exhibit } from '../../shell/exhibit.ts';
import { baseStyles } from '../../views/styles/index.ts';
import phrases from '../../locales/en/workbench.ftl?raw';
import { learn, say } from '../../locales/index.ts';
import { Speaker } from '../../locales/speaker.ts';
import type { Bench } from './bench.ts';
import { filesTab } from './files-tab.ts';
import { MachineTab } from './machine-tab.ts';
import { SourceTab } from './source-tab.ts';
import styles from './workbench.css?inline';

const TABS = ['source', 'machine', 'files'] as const;
type Tab = (typeof TABS)[number];

/** The machine's lamps are brought up to date this often. */
const GLANCE_MS = 100;

learn(phrases);

class Workbench extends LitElement implements Bench {
  static override styles = [baseStyles, unsafeCSS(styles)];
  element!: AfterglowExhibit;
  readonly speaker: Speaker = new Speaker(this, () => this.element);
  #tab: Tab = 'source';
  #source?: SourceTab;
  readonly #machine = new MachineTab(this);
  #glancedAt = 0;
  #markedLine?: number;

  get exhibit(): Exhibit {
    return this.element.exhibit;
  }

  redraw(): void {
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.shadowRoot) this.#source = new SourceTab(this, this.shadowRoot);
    this.exhibit.listeners.add(this.#keepUp);
    // The exhibit is still in the middle of drawing itself.
    queueMicrotask(() => this.exhibit.send({ inspect: true }));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#source?.close();
    this.exhibit.listeners.delete(this.#keepUp);
    queueMicrotask(() => this.exhibit.send({ inspect: false }));
  }

  protected override render(): TemplateResult | typeof nothing {
    const { view, venue, isRunning } = this.exhibit;
    const source = this.#source;
    const tab = this.#tab;
    if (!view || !source || !isRunning) return nothing;
    const offered = TABS.filter((name) => name !== 'files' || !venue.isKiosk);
    const names = offered.map((name): [Tab, string] => [name, say(`workbench-tabs-${name}`)]);
    const turnTo = (chosen: Tab): void => {
      this.#tab = chosen;
      this.redraw();
    };
    return html`<section aria-label=${say('workbench-title')}>
      ${choice(say('workbench-title'), names, tab, turnTo)}
      <div class="page source" ?hidden=${tab !== 'source'}>${source.render()}</div>
      ${tab === 'machine' ? html`<div class="page">${this.#machine.render(view)}</div>` : nothing}
      ${tab === 'files' ? html`<div class="page">${filesTab(this, view, () => source.editor.text)}</div>` : nothing}
    </section>`;
  }

  readonly #keepUp = (events: Event[]): void => {
    for (const event of events)
      if (event.kind === 'pointedAtLine' && this.#tab === 'source') this.#source?.editor.goTo(event.value);
    if (performance.now() - this.#glancedAt < GLANCE_MS) return;
    this.#glancedAt = performance.now();
    const { exhibit } = this;
    this.#source?.follow();
    const line = this.#tab === 'source' ? this.#source?.line : undefined;
    if (line !== undefined || this.#markedLine !== undefined) exhibit.send({ markLine: line });
    this.#markedLine = line;
    this.redraw();
  };
}

if (!customElements.get('afterglow-workbench')) customElements.define('afterglow-workbench', Workbench);

export function workbench(element: AfterglowExhibit): TemplateResult {
  return html`<afterglow-workbench .element=${element}></afterglow-workbench>`;
}
