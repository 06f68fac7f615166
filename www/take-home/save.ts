// The files that Share offers. Each is made only when it is asked for.

import { incomplete } from '../locales/refusal.ts';
import type { Exhibit } from '../shell/exhibit.ts';
import { download } from '../views/download.ts';
import type { FileToSave, Sharing } from '../views/model.ts';
import { clipOf } from './clip.ts';

async function make(
  exhibit: Exhibit,
  what: FileToSave,
  report: (share: number) => void,
  signal: AbortSignal,
): Promise<void> {
  const { replay = '', isReplay } = exhibit.panels.sharing ?? {};
  const name = `afterglow-${exhibit.view?.machine}`;
  if (what === 'svg') return download('afterglow.svg', exhibit.engine.svg(), 'image/svg+xml');
  if (what === 'tour') return (await import('./tour.ts').catch(incomplete)).saveTour(exhibit, replay);
  if (what === 'wav') {
    const lines = exhibit.engine.lines();
    const sound = await (await import('../converters/index.ts').catch(incomplete)).soundOf(lines);
    signal.throwIfAborted();
    return download(`${name}.wav`, sound.slice(), 'audio/wav');
  }
  const clip = await clipOf(exhibit, { format: what, isReplay, signal, onProgress: report });
  download(`${name}.${clip.type.split('/')[1]}`, clip, clip.type);
}

/** It stops as soon as Share no longer shows it at work: the visitor has pressed Cancel, or closed Share. */
export async function save(exhibit: Exhibit, what: FileToSave): Promise<void> {
  const stop = new AbortController();
  const job = { progress: 0 };
  const isWanted = (): boolean => exhibit.panels.sharing?.job === job;
  const show = (change: Partial<Sharing>): void => {
    const { sharing } = exhibit.panels;
    exhibit.show({ sharing: sharing && { ...sharing, ...change } });
  };
  const watch = (): void => void (isWanted() || stop.abort());
  const report = (progress: number): void => {
    job.progress = progress;
    show({});
  };
  show({ job, error: undefined });
  exhibit.listeners.add(watch);
  try {
    await make(exhibit, what, report, stop.signal);
  } catch (error) {
    if (isWanted() && error instanceof Error) show({ error });
  } finally {
    exhibit.listeners.delete(watch);
    if (isWanted()) show({ job: undefined });
  }
}
