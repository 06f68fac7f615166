// Has a Lit element drawn in its own language, and drawn again when that changes.

import type { LitElement, ReactiveController } from 'lit';
import { ENGLISH, speaking, type Language } from './index.ts';
import { isBuiltIn, languageListeners, loadLanguage, patiently, soundTag } from './languages.ts';

/** The element, and the hosts of all the shadow roots that it lies in. */
function withHosts(element: Element): Element[] {
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? [element, ...withHosts(root.host)] : [element];
}

export class Speaker implements ReactiveController {
  /** Settles when the language has come, or has been waited for long enough. */
  settled?: Promise<unknown>;
  /** What a `lang` attribute asks for. With none, it follows the page. */
  #own?: Language;
  #wanted?: string;
  #watcher?: MutationObserver;
  readonly #host: LitElement;
  readonly #subject: () => Element;

  /** An element that is part of an exhibit gives that exhibit as its `subject`, and speaks as it does. */
  constructor(host: LitElement, subject: () => Element = () => host) {
    this.#host = host;
    this.#subject = subject;
    host.addController(this);
  }

  get language(): Language {
    return this.#own ?? speaking.page ?? ENGLISH;
  }

  hostConnected(): void {
    languageListeners.add(this.#look);
    this.#watcher = new MutationObserver(this.#look);
    for (const element of withHosts(this.#subject()))
      this.#watcher.observe(element.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    this.#look();
  }

  hostDisconnected(): void {
    languageListeners.delete(this.#look);
    this.#watcher?.disconnect();
  }

  hostUpdate(): void {
    speaking.element = this.language;
  }

  hostUpdated(): void {
    speaking.element = undefined;
  }

  readonly #look = (): void => {
    this.#host.requestUpdate();
    const marked = withHosts(this.#subject())
      .map((element) => element.closest('[lang]'))
      .find(Boolean);
    // The museum's own pages have chosen for themselves, and their `<html lang>` only reports it.
    const tag = speaking.page && marked === document.documentElement ? '' : (marked?.getAttribute('lang') ?? '');
    // Asking for a file that is not there leaves an error in the console, so only the element's own attribute does.
    const mayFetch = marked === this.#subject() || isBuiltIn(tag);
    const wanted = `${tag} ${mayFetch}`;
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    const adopt = (language: Language): void => {
      if (wanted !== this.#wanted) return;
      this.#own = tag ? { ...language, numbers: soundTag(tag) ?? 'en' } : undefined;
      this.#host.requestUpdate();
    };
    if (tag && mayFetch) this.settled = patiently(loadLanguage(tag).then(adopt));
    else adopt(ENGLISH);
  };
}
