// <afterglow-story>: "How to draw with light". Its text is in the locale files, and its figures are in ./figures.

import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import phrases from '../../locales/en/story.ftl?raw';
import { idsFrom, learn, say } from '../../locales/index.ts';
import { icon } from '../../views/icons.ts';
import { doors } from '../site/hall.ts';
import type { Room, Visit } from '../site/room.ts';
import './figure-element.ts';
import type { Figures } from './figure.ts';
import { spot } from './figures/spot.ts';
import { chaptersOf, runsOf, type Chapter, type Item } from './outline.ts';
import './story.css';

learn(phrases);

const CHAPTERS = chaptersOf(idsFrom('story-'));

class StoryElement extends LitElement {
  static override properties = { visit: {}, isPaused: { state: true }, figures: { state: true } };

  declare visit: Visit;
  declare isPaused: boolean;
  declare figures: Figures;

  constructor() {
    super();
    this.isPaused = matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.figures = spot;
    // The later figures wait until the first one glows, or has failed to, or the reader has gone on without it.
    for (const name of ['afterglow-ready', 'afterglow-error', 'focusin'])
      this.addEventListener(name, () => void this.#fetchLaterFigures(), { once: true });
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override firstUpdated(): void {
    const later = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      later.disconnect();
      void this.#fetchLaterFigures();
    });
    for (const chapter of this.querySelectorAll('section + section')) later.observe(chapter);
  }

  protected override updated(changed: PropertyValues<this>): void {
    const before = changed.get('visit');
    if (changed.has('visit') && this.visit.path && before?.path !== this.visit.path) void this.#turnTo(this.visit.path);
  }

  protected override render(): TemplateResult {
    const { visit, isPaused } = this;
    const entry = ({ name, titleId }: Chapter): TemplateResult =>
      html`<li><a href="#/story/${name}">${say(titleId)}</a></li>`;
    return html`<article class="story">
      <div class="corner-buttons">
        ${visit.wayOut}
        <button class="pause-all" @click=${() => (this.isPaused = !isPaused)}>
          ${icon(isPaused ? 'play' : 'pause')}<span>${say(isPaused ? 'storyPage-runAll' : 'storyPage-pauseAll')}</span>
        </button>
      </div>
      <header>
        <h1>${say('storyPage-title')}</h1>
        <p>${say('storyPage-tagline')}</p>
      </header>
      ${CHAPTERS.map((chapter) => this.#chapter(chapter))}
      <nav class="chapters" aria-label=${say('storyPage-chapters')}>
        <ol>
          ${CHAPTERS.map(entry)}
        </ol>
      </nav>
    </article>`;
  }

  #chapter({ name, titleId, items }: Chapter): TemplateResult {
    const wayOn = html`<h2>${say('storyPage-doors')}</h2>
      <div class="hall">${doors(this.visit.shelf, false)}</div>
      ${this.visit.rooms.includes('compare') ? html`<a class="action" href="#/compare">${say('storyPage-compare')}</a>` : nothing}`;
    return html`<section id="story-${name}" class=${name}>
      <h2 tabindex="-1"><a href="#/story/${name}">${say(titleId)}</a></h2>
      ${items.map((item) => this.#item(item))} ${name === 'five' && this.figures !== spot ? wayOn : nothing}
    </section>`;
  }

  #item(item: Item): TemplateResult {
    if (item.kind === 'paragraph') {
      const runs = runsOf(say(item.id));
      return html`<p>${runs.map(({ text, part }) => (part ? html`<b class=${part}>${text}</b>` : text))}</p>`;
    }
    return html`<afterglow-figure
      id="figure-${item.name}"
      .name=${item.name}
      .descriptionId=${item.id}
      .isKiosk=${this.visit.isKiosk}
      .figure=${this.figures[item.name]}
      .isPaused=${this.isPaused}
    ></afterglow-figure>`;
  }

  async #fetchLaterFigures(): Promise<void> {
    const { later } = await import('./figures/later.ts');
    if (this.figures === spot) this.figures = { ...spot, ...later };
  }

  /** The figures above it have to have their full heights first. */
  async #turnTo(chapter: string): Promise<void> {
    await this.#fetchLaterFigures();
    await new Promise(requestAnimationFrame);
    const heading = document.getElementById(`story-${chapter}`)?.querySelector('h2');
    heading?.focus({ preventScroll: true });
    heading?.scrollIntoView();
  }
}

if (!customElements.get('afterglow-story')) customElements.define('afterglow-story', StoryElement);

export const room: Room = {
  title: () => say('storyPage-title'),
  draw: (visit) => html`<afterglow-story .visit=${visit}></afterglow-story>`,
};
