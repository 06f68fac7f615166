// The editor, and what makes an edit the running program.

import { html, nothing, type TemplateResult } from 'lit';
import type { Request } from '../../types.ts';
import { madeFrom, type Source } from '../../shell/sources.ts';
import { keep } from '../storage.ts';
import { icon } from '../../views/icons.ts';
import { inLanguage, say, spoken } from '../../locales/index.ts';
import { InputError, wordsOf } from '../../locales/refusal.ts';
import { stemOf, type Bench } from './bench.ts';
import { allDrafts, DraftBook, hasDrafts, type Draft } from './drafts.ts';
import { Editor } from './editor.ts';
import { examplesFor, type Example } from './examples.ts';
import { inputOf } from '../../views/controls/input.ts';
import { helpOn } from './language.ts';

const STARTERS = import.meta.glob<string>('./starters/*', { eager: true, query: '?raw', import: 'default' });
/** How long typing must pause before the edit is run. */
const SETTLE_MS = 150;

/** A program that has been pasted over a demo is no longer that demo, and should not have its placard or its legends. */
function isMadeFrom(text: string, original: string): boolean {
  const known = new Set(original.split(/\r?\n/));
  const lines = text.split(/\r?\n/).filter((line) => line.trim());
  return 4 * lines.filter((line) => known.has(line)).length >= lines.length;
}

export class SourceTab {
  readonly editor: Editor;
  /** The source line that the cursor is on. */
  line?: number;
  readonly #bench: Bench;
  readonly #drafts = new DraftBook();
  /** What was running before any edit. */
  #original?: Source;
  #request: Request = { name: '', options: [] };
  #demoId?: string;
  /** The text that came with that demo. */
  #demoText = '';
  #timer?: number;
  #status = (): string => '';
  #help = '';
  #isUnsaved = false;
  #showsDrafts = false;

  constructor(bench: Bench, root: ShadowRoot) {
    this.#bench = bench;
    this.editor = new Editor(root, {
      name: () => inLanguage(bench.element.speaker.language, () => say('workbench-editor')),
      edited: () => this.#edited(),
      moved: (line, word) => {
        const help = helpOn(word, this.#isPal);
        this.line = line;
        this.#help = help ? `${word}: ${help}` : '';
        bench.redraw();
      },
      hasBreakpoint: (line) => bench.exhibit.view?.breakpointLines.includes(line) ?? false,
      toggleBreakpoint: (line) => {
        bench.exhibit.send({ toggleBreakpointAtLine: line });
        this.editor.redraw();
      },
    });
  }

  get #isPal(): boolean {
    return this.#bench.exhibit.view?.hasComputer ?? true;
  }

  /** Keeps up with the exhibit, which may have been given another program. */
  follow(): void {
    const { source, engine, view, venue } = this.#bench.exhibit;
    const isOpening = this.#original === undefined;
    if (!source || !view || source === this.#original || (source.isEdit && !isOpening)) return;
    this.#original = source;
    this.#demoId = source.demoId;
    this.#status = () => '';
    this.line = undefined;
    this.#request = { ...source.request, machine: view.machine };
    clearTimeout(this.#timer);
    this.#drafts.beginAnew();
    this.#demoText = engine.source();
    this.editor.open(this.#demoText, this.#isPal);
    const draft = venue.isKiosk || !(isOpening || source.isUnchanged) ? undefined : this.#drafts.last();
    const isOfThis = draft?.demoId === source.demoId && stemOf(draft?.request.name) === stemOf(source.request.name);
    if (draft && isOfThis && draft.text !== this.editor.text) this.#restore(draft);
  }

  close(): void {
    clearTimeout(this.#timer);
    this.editor.view.destroy();
  }

  render(): TemplateResult {
    const toggled = ({ target }: Event): void => {
      this.#showsDrafts = (target as HTMLDetailsElement).open;
      this.#bench.redraw();
    };
    return html`<div class="editor">${this.editor.view.dom}</div>
      <p class="status" role="status">${this.#isUnsaved ? say('workbench-notSaved') : ''} ${this.#status()}</p>
      <p class="faint">${this.#help || say('workbench-editorKeys')}</p>
      <div class="row">
        <button class="pill" @click=${() => this.#start()}>${say('workbench-starter')}</button>
        <button class="pill" @click=${() => this.#revert()}>${say('workbench-original')}</button>
        ${this.#examples()}
        ${
          !this.#bench.exhibit.venue.isKiosk && hasDrafts()
            ? html`<details @toggle=${toggled}>
                <summary>${say('workbench-drafts')}</summary>
                <ul>
                  ${(this.#showsDrafts ? allDrafts() : []).map((draft) => this.#draftRow(draft))}
                </ul>
              </details>`
            : nothing
        }
      </div>`;
  }

  #examples(): TemplateResult {
    const examples = examplesFor(this.#bench.exhibit.view?.machine ?? '');
    const open = (event: Event): void => {
      const menu = inputOf(event);
      const example = examples.find(({ name }) => name === menu.value);
      menu.value = '';
      if (example) this.#begin(example.name, example.text);
    };
    const option = ({ name, title, section }: Example): TemplateResult =>
      html`<option value=${name}>${say('workbench-example', { title, section })}</option>`;
    return html`<select class="examples" aria-label=${say('workbench-examples')} @change=${open}>
      <option value="">${say('workbench-examples')}</option>
      ${examples.map(option)}
    </select>`;
  }

  #draftRow(draft: Draft): TemplateResult {
    const name = say('workbench-draft', {
      name: draft.request.name ?? '',
      time: new Date(draft.time).toLocaleString(spoken().code === 'en' ? undefined : spoken().numbers),
    });
    const discard = (): void => {
      keep(draft.key, undefined);
      this.#bench.redraw();
    };
    return html`<li>
      <button class="more" @click=${() => this.#restore(draft)}>${name}</button>
      <button class="round" aria-label=${say('workbench-discard', { name })} @click=${discard}>${icon('close')}</button>
    </li>`;
  }

  #restore({ text, request, demoId }: Draft): void {
    if (demoId !== this.#demoId) this.#demoText = text;
    this.#request = request;
    this.#demoId = demoId;
    this.#drafts.beginAnew();
    this.editor.open(text, /\.pal$/.test(request.name ?? ''));
    void this.#run('workbench-restored');
  }

  #start(): void {
    const machine = this.#bench.exhibit.view?.machine ?? '';
    this.#begin('starter', Object.entries(STARTERS).find(([file]) => file.includes(`/${machine}.`))?.[1] ?? '');
  }

  /** Puts another program for the same machine into the editor, as an edit that can be undone. */
  #begin(name: string, text: string): void {
    this.#request = { name, machine: this.#bench.exhibit.view?.machine, options: [] };
    this.#demoId = undefined;
    this.#drafts.beginAnew();
    this.editor.replace(text);
  }

  #revert(): void {
    const original = this.#original;
    this.#drafts.beginAnew({ forgetsLast: true });
    // A copy, so that `follow` takes it for a new program.
    if (original) this.#bench.element.loader.openQuietly(() => ({ ...original, isEdit: false }));
  }

  /** What the text is to be loaded as. Its own comments win over what it was opened with. */
  #requestFor(text: string): Request {
    const remarks = this.#bench.exhibit.runner.runtime?.wasm.remarksOf(text);
    const named = remarks?.machine?.toLowerCase();
    const machine = named ?? this.#request.machine ?? '';
    const isSet = (key: string): boolean =>
      remarks?.options.some((option) => option.toLowerCase().startsWith(key)) ?? false;
    const options =
      machine === this.#request.machine ? (this.#request.options ?? []).filter(([key]) => !isSet(key)) : [];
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
      !this.#bench.exhibit.venue.isKiosk && !this.#drafts.write({ text, request, demoId: this.#demoId });
    clearTimeout(this.#timer);
    const edited = this.#original;
    this.#timer = window.setTimeout(() => {
      // Another program may have come since the keystroke.
      this.follow();
      if (edited === this.#original) void this.#run('workbench-running');
    }, SETTLE_MS);
  }

  async #run(successId: string): Promise<void> {
    const { element } = this.#bench;
    const { text } = this.editor;
    const request = this.#requestFor(text);
    const find = async (): Promise<Source> => ({
      content: new TextEncoder().encode(text),
      request,
      isEdit: true,
      ...(await madeFrom(isMadeFrom(text, this.#demoText) ? this.#demoId : undefined)),
    });
    try {
      await element.loader.edit(find);
      element.resume();
      this.editor.mark([]);
      this.#status = () => say(successId);
    } catch (error) {
      const mistakes = error instanceof InputError ? error.mistakes : [];
      if (text === this.editor.text) inLanguage(element.speaker.language, () => this.editor.mark(mistakes));
      const first = mistakes[0];
      const line = first?.place.kind === 'text' ? first.place.line : 1;
      const mistake = (): string =>
        first ? say('workbench-mistake', { line, cause: first.message }) : wordsOf(error as Error);
      this.#status = () => say('workbench-stillRunning', { mistake: mistake() });
    }
    this.#bench.redraw();
  }
}
