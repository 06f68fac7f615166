// embed.html: one exhibit in a frame, which obeys the page round it and no one else.

import type { LoadOptions } from '../../api.d.ts';
import type { AfterglowExhibit } from '../../shell/element.ts';
import { say } from '../../locales/index.ts';
import { createExhibit, takeKeyboard } from './museum.ts';

interface Message extends LoadOptions {
  afterglow?: string;
  id?: unknown;
  file?: string | ArrayBuffer;
  demo?: string;
  link?: string;
  script?: string;
}

async function obey(element: AfterglowExhibit, message: Message): Promise<unknown> {
  const { afterglow: command, file, demo = null, link = null } = message;
  if (command === 'load' && file !== undefined) return element.load(file, message);
  if (command === 'load') {
    Object.assign(element, { demo, link });
    element.loader.reload();
  }
  if (command === 'load' || !element.exhibit.isRunning) await element.ready;
  if (command === 'pause' || command === 'resume' || command === 'reset' || command === 'state')
    return element[command]();
  if (command === 'input') return element.input(message.script ?? '');
  if (command !== 'load') throw new Error(say('trouble-noCommand', { command: String(command) }));
  return undefined;
}

export function startEmbed(): void {
  const element = createExhibit();
  const query = new URLSearchParams(location.search);
  for (const name of ['chrome', 'paused', 'speed'])
    if (query.has(name)) element.setAttribute(name, query.get(name) ?? '');
  const route = (): void => void (element.link = location.hash.length > 2 ? location.hash : null);
  addEventListener('hashchange', route);
  route();
  document.body.appendChild(document.createElement('main')).append(element);

  // It must not take the keyboard from the page round it until it is clicked.
  addEventListener('click', () => element.shadowRoot?.activeElement ?? takeKeyboard(element));
  const announceReady = (): void => parent.postMessage({ afterglow: 'ready' }, '*');
  element.addEventListener('afterglow-ready', announceReady);
  element.addEventListener('afterglow-error', ({ detail }) =>
    parent.postMessage({ afterglow: 'error', ...detail }, '*'),
  );
  if (!element.link) element.ready.then(announceReady, () => undefined);
  addEventListener('message', ({ source, origin, data }: MessageEvent<Message | null>) => {
    if (source !== parent || parent === window || typeof data?.afterglow !== 'string') return;
    const reply = (answer: object): void =>
      parent.postMessage({ ...answer, id: data.id }, origin === 'null' ? '*' : origin);
    obey(element, data).then(
      (result) => reply({ afterglow: 'done', result }),
      (error: Error) => reply({ afterglow: 'error', message: error.message }),
    );
  });
}
