// The editor, and what makes an edit the running program.

import { html, nothing, type TemplateResult } from 'lit';
import type { Refusal, Remarks, Request } from '../engine/types.ts';
import { madeFrom, stemOf, type Source } from '../exhibit/sources.ts';
import { keep } from '../exhibit/storage.ts';
import { icon } from '../exhibit/icons.ts';
import { say, words } from '../wording/backstage.ts';
import type { Bench } from './bench.ts';
import { allDrafts, DraftBook, hasDrafts, type Draft } from './drafts.ts';
import { Editor } from './editor.ts';
import { helpOn } from './language.ts';

const STARTERS = import.meta.glob<string>('./starters/*', { eager: true, query: '?raw', import: 'default' });
/** How long typing must pause before the edit is run. */
const SETTLE_MS = 150;

export class SourceTab {
  readonly editor: Editor;
  /** The source line that the cursor is on. */
  line?: number;
  readonly #bench: Bench;
  readonly #drafts = new DraftBook();
  /** What was running before any edit, and what the editor's text has last become. */
  #original?: Source;
  #shown?: Source;
  #request: Request = { name: '', options: [] };
  #demoId?: string;
  #timer?: number;
  #status = '';
  #help = '';
  #isUnsaved = false;
  #showsDrafts = false;

  constructor(bench: Bench, root: ShadowRoot) {
    this.#bench = bench;
    this.editor = new Editor(root, {
      edited: () => this.#edited(),
      moved: (line, word) => {
        const help = helpOn(word, this.#isPal);
        [this.line, this.#help] = [line, help ? `${word}: ${help}` : ''];
        bench.redraw();
      },
      hasBreakpoint: (line) => [...bench.breakpoints].some((address) => bench.exhibit.engine.line_of(address) === line),
      toggleBreakpoint: (line) => bench.toggleBreakpoints([...bench.exhibit.engine.addresses_of_line(line)]),
    });
  }

  get #isPal(): boolean {
    return this.#bench.exhibit.description?.has_computer ?? true;
  }

  /** Keeps up with the exhibit, which may have been given another program. */
  follow(): void {
    const { source, engine, description, house } = this.#bench.exhibit;
    if (!source || !description || source === this.#shown) return;
    const isOpening = this.#shown === undefined;
    [this.#original, this.#shown, this.#demoId, this.#status, this.line] = [
      source,
      source,
      source.demoId,
      '',
      undefined,
    ];
    this.#request = { ...source.request, machine: description.model.id };
    clearTimeout(this.#timer);
    this.#drafts.turnPage();
    this.#bench.breakpoints.clear();
    this.editor.open(engine.source(), this.#isPal);
    const draft = house.isKiosk || !(isOpening || source.isUnchanged) ? undefined : this.#drafts.last();
    const isOfThis = draft?.demoId === source.demoId && stemOf(draft?.request.name) === stemOf(source.request.name);
    if (draft && isOfThis && draft.text !== this.editor.text) this.#restore(draft);
  }

  close(): void {
    clearTimeout(this.#timer);
    this.editor.view.destroy();
  }

  render(): TemplateResult {
    const { workbench } = words;
    const toggled = ({ target }: Event): void => {
      this.#showsDrafts = (target as HTMLDetailsElement).open;
      this.#bench.redraw();
    };
    return html`<div class="editor">${this.editor.view.dom}</div>
      <p class="status" role="status">${this.#isUnsaved ? workbench.notSaved : ''} ${this.#status}</p>
      <p class="faint">${this.#help || workbench.editorKeys}</p>
      <div class="row">
        <button class="pill" @click=${() => this.#start()}>${workbench.starter}</button>
        <button class="pill" @click=${() => this.#revert()}>${workbench.original}</button>
        ${
          !this.#bench.exhibit.house.isKiosk && hasDrafts()
            ? html`<details @toggle=${toggled}>
                <summary>${workbench.drafts}</summary>
                <ul>
                  ${(this.#showsDrafts ? allDrafts() : []).map((draft) => this.#draftRow(draft))}
                </ul>
              </details>`
            : nothing
        }
      </div>`;
  }

  #draftRow(draft: Draft): TemplateResult {
    const name = say(words.workbench.draft, { name: draft.request.name, time: new Date(draft.time).toLocaleString() });
    const discard = (): void => {
      keep(draft.key, undefined);
      this.#bench.redraw();
    };
    return html`<li>
      <button class="more" @click=${() => this.#restore(draft)}>${name}</button>
      <button class="round" aria-label=${say(words.workbench.discard, { name })} @click=${discard}>
        ${icon('close')}
      </button>
    </li>`;
  }

  #restore({ text, request, demoId }: Draft): void {
    [this.#request, this.#demoId] = [request, demoId];
    this.#drafts.turnPage();
    this.editor.open(text, /\.pal$/.test(request.name));
    void this.#run(words.workbench.restored);
  }

  #start(): void {
    const machine = this.#bench.exhibit.description?.model.id ?? '';
    [this.#request, this.#demoId] = [{ name: 'starter', machine, options: [] }, undefined];
    this.#drafts.turnPage();
    this.editor.replace(Object.entries(STARTERS).find(([file]) => file.includes(`/${machine}.`))?.[1] ?? '');
  }

  #revert(): void {
    const original = this.#original;
    this.#drafts.turnPage({ forgetsLast: true });
    // A copy, so that `follow` takes it for a new program.
    if (original) this.#bench.element.loader.open(() => Promise.resolve({ ...original })).catch(() => undefined);
  }

  /** What the text is to be loaded as. Its own comments win over what it was opened with. */
  #requestFor(text: string): Request {
    const { player } = this.#bench.exhibit;
    const remarks = (player.isRunning ? player.engine.remarks(text) : { options: [] }) as Remarks;
    const named = remarks.machine?.toLowerCase();
    const machine = named ?? this.#request.machine ?? '';
    const isSet = (key: string): boolean => remarks.options.some((option) => option.toLowerCase().startsWith(key));
    const options = machine === this.#request.machine ? this.#request.options.filter(([key]) => !isSet(key)) : [];
    const ending =
      Object.keys(STARTERS)
        .find((file) => file.includes(`/${machine}.`))
        ?.split('.')
        .pop() ?? 'pal';
    return {
      name: `${stemOf(this.#request.name)}.${ending}`,
      machine: named === undefined ? machine : undefined,
      options,
    };
  }

  #edited(): void {
    const { text } = this.editor;
    const request = { ...this.#requestFor(text), machine: this.#request.machine };
    this.#isUnsaved =
      !this.#bench.exhibit.house.isKiosk && !this.#drafts.write({ text, request, demoId: this.#demoId });
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => void this.#run(words.workbench.running), SETTLE_MS);
  }

  async #run(success: string): Promise<void> {
    const [{ element }, { text }] = [this.#bench, this.editor];
    const request = this.#requestFor(text);
    const find = async (): Promise<Source> => ({
      content: new TextEncoder().encode(text),
      request,
      ...(await madeFrom(this.#demoId)),
    });
    try {
      await element.loader.edit(find, (source) => (this.#shown = source));
      this.#bench.breakpoints.clear();
      element.resume();
      this.editor.mark([]);
      this.#status = success;
    } catch (error) {
      const { mistakes = [], message } = error as Refusal;
      if (text === this.editor.text) this.editor.mark(mistakes);
      const first = mistakes[0];
      this.#status = say(words.workbench.stillRunning, {
        mistake: first ? say(words.workbench.mistake, { line: first.place.line ?? 1, cause: first.cause }) : message,
      });
    }
    this.#bench.redraw();
  }
}
