// Drafts in the browser's storage. Each visit writes under a key of its own, so no tab can overwrite another's.

import type { Request } from '../../types.ts';
import { keep, keysFrom, recall } from '../storage.ts';

export interface Draft {
  key: string;
  text: string;
  request: Request;
  demoId?: string;
  time: number;
}

function read(key: string): Draft | undefined {
  try {
    const draft = JSON.parse(recall(key) ?? '') as Draft;
    return typeof draft.text === 'string' && Array.isArray(draft.request.options) ? { ...draft, key } : undefined;
  } catch {
    return undefined;
  }
}

export function hasDrafts(): boolean {
  return keysFrom('draft:').length > 0;
}

export function allDrafts(): Draft[] {
  return keysFrom('draft:')
    .flatMap((key) => read(key) ?? [])
    .sort((a, b) => b.time - a.time);
}

/** The tab remembers, across a reload, which draft it was making of the program at each address. */
function bookmark(key?: string | null): string | null {
  const name = `afterglow:1:editing:${location.hash.slice(0, 80)}`;
  try {
    if (key) sessionStorage.setItem(name, key);
    else if (key === null) sessionStorage.removeItem(name);
    return sessionStorage.getItem(name);
  } catch {
    return null;
  }
}

export class DraftBook {
  #key?: string;

  /** What this tab was last writing here. */
  last(): Draft | undefined {
    const key = bookmark();
    return key ? read(key) : undefined;
  }

  /** The next edit begins a new draft. */
  beginAnew({ forgetsLast = false } = {}): void {
    this.#key = undefined;
    if (forgetsLast) bookmark(null);
  }

  /** Says whether it was kept. */
  write(draft: Omit<Draft, 'key' | 'time'>): boolean {
    this.#key ??= `draft:${Date.now().toString(36)}${Math.random().toString(36).slice(2)}`;
    bookmark(this.#key);
    return keep(this.#key, JSON.stringify({ ...draft, time: Date.now() }));
  }
}
