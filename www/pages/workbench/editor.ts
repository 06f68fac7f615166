// CodeMirror, with mistakes in place and a gutter for breakpoints.

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import {
  EditorView,
  GutterMarker,
  drawSelection,
  gutter,
  highlightActiveLine,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import type { Mistake } from '../../types.ts';
import { tell } from '../../locales/index.ts';
import { language } from './language.ts';

export interface EditorListener {
  /** What a screen reader calls the editor. */
  name(): string;
  edited(): void;
  /** The cursor is on this line, and in this word. */
  moved(line: number, word: string): void;
  hasBreakpoint(line: number): boolean;
  toggleBreakpoint(line: number): void;
}

const DOT = new (class extends GutterMarker {
  override toDOM(): Node {
    return document.createTextNode('●');
  }
})();

export class Editor {
  readonly view: EditorView;
  readonly #listener: EditorListener;

  constructor(root: ShadowRoot, listener: EditorListener) {
    this.#listener = listener;
    this.view = new EditorView({ root });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts over on another program. */
  open(doc: string, isPal: boolean): void {
    const listener = this.#listener;
    const lineAt = (position: number): number => this.view.state.doc.lineAt(position).number;
    const toggle = (position: number): boolean => {
      listener.toggleBreakpoint(lineAt(position));
      return true;
    };
    const domEventHandlers = { click: (_: EditorView, { from }: { from: number }): boolean => toggle(from) };
    const extensions = [
      gutter({
        class: 'breakpoints',
        lineMarker: (_, { from }) => (listener.hasBreakpoint(lineAt(from)) ? DOT : null),
        lineMarkerChange: () => true,
        domEventHandlers,
      }),
      lineNumbers({ domEventHandlers }),
      history(),
      drawSelection(),
      highlightActiveLine(),
      keymap.of([
        ...defaultKeymap,
        ...historyKeymap,
        { key: 'F9', run: ({ state }) => toggle(state.selection.main.head) },
      ]),
      language(isPal),
      EditorState.tabSize.of(8),
      EditorView.darkTheme.of(true),
      EditorView.contentAttributes.of(() => ({ 'aria-label': listener.name(), tabindex: '0' })),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        const { head } = state.selection.main;
        const word = state.wordAt(head);
        if (docChanged) listener.edited();
        if (docChanged || selectionSet) listener.moved(lineAt(head), word ? state.sliceDoc(word.from, word.to) : '');
      }),
    ];
    this.view.setState(EditorState.create({ doc, extensions }));
  }

  /** As an edit, so that it can be undone. */
  replace(text: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: text } });
  }

  mark(mistakes: Mistake[]): void {
    const { state } = this.view;
    const diagnostics = mistakes.map(({ place, message }): Diagnostic => {
      const { line, column } = place.kind === 'text' ? place : { line: 1, column: 1 };
      const text = state.doc.line(Math.min(line, state.doc.lines));
      const from = Math.min(text.from + column - 1, text.to);
      return {
        from,
        to: state.wordAt(from)?.to ?? Math.min(from + 1, text.to),
        severity: 'error',
        message: tell(message),
      };
    });
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  goTo(line: number): void {
    const { from } = this.view.state.doc.line(Math.min(line, this.view.state.doc.lines));
    this.view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
  }

  redraw(): void {
    this.view.dispatch({});
  }
}
