// Runs before the rest of a page's script has come, and starts fetching the module that its address will need.

import { machineOfLink } from '../../link-machine.ts';
import { hasWebGl2 } from '../../webgl2.ts';

/** The build gives each module's bindings and code, and the module of each machine. */
declare const MODULES: Record<string, [bindings: string, code: string]>;
declare const MACHINES: Record<string, string>;

function hint(attributes: Partial<HTMLLinkElement>): void {
  document.head.append(Object.assign(document.createElement('link'), attributes));
}

async function fetchModule(): Promise<void> {
  const canRun = location.protocol !== 'file:' && typeof OffscreenCanvas === 'function';
  if (!canRun || navigator.serviceWorker?.controller) return;
  const path = location.hash.slice(2);
  const machine = path.startsWith('p/') ? await machineOfLink(path) : path.split('/')[0];
  const own = MACHINES[machine ?? ''];
  if (typeof own !== 'string') return;
  const { gpu } = navigator as { gpu?: { requestAdapter(): Promise<unknown> } };
  const adapter = await gpu?.requestAdapter();
  const [bindings, code] = MODULES[adapter ? own : 'webgl'] ?? [];
  hint({ rel: 'preload', as: 'fetch', crossOrigin: 'anonymous', href: code });
  // This is the address of its first instance.
  hint({ rel: 'modulepreload', href: `${bindings}#0` });
  // The page has nothing else to do just now. Later, the wait would hold up the cabinet.
  if (!adapter) hasWebGl2();
}

fetchModule().catch(() => undefined);
