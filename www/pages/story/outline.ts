// The story's shape, read from the order of its phrases. The live page and the plain one are both made from this.

export type Item = { kind: 'paragraph'; id: string } | { kind: 'figure'; id: string; name: string };

export interface Chapter {
  name: string;
  titleId: string;
  items: Item[];
}

/** A stretch of a paragraph, with the part of a machine that it names, if any. */
export interface Run {
  text: string;
  part?: string;
}

export function chaptersOf(ids: string[]): Chapter[] {
  const chapters: Chapter[] = [];
  for (const id of ids) {
    const [, name, kind, figure] = /^story-(\w+)-(\w+)(?:-(\w+))?$/.exec(id) ?? [];
    if (!name) continue;
    if (kind === 'title') chapters.push({ name, titleId: id, items: [] });
    else chapters.at(-1)?.items.push(figure ? { kind: 'figure', id, name: figure } : { kind: 'paragraph', id });
  }
  return chapters;
}

/** Only these six marks mean anything. Whatever else a phrase holds stays text. */
export function runsOf(phrase: string): Run[] {
  const pieces = phrase.split(/<(store|word|beam|glow|pen|computer)>(.*?)<\/\1>/);
  return pieces.flatMap((text, index): Run[] => {
    if (index % 3 === 0) return [{ text }];
    return index % 3 === 2 ? [{ text, part: pieces[index - 1] }] : [];
  });
}
