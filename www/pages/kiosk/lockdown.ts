// No way out, and no sleeping screen. The browser's own --kiosk switch does the rest.

import { isChord } from '../../views/typing.ts';

function isBrowserShortcut(event: KeyboardEvent): boolean {
  return /^F\d+$/.test(event.key) || (isChord(event) && !/^[acvxyz]$/i.test(event.key));
}

export function lockDown(): void {
  document.documentElement.classList.add('locked');
  const prevent = (event: Event): void => event.preventDefault();
  for (const name of ['contextmenu', 'dragstart', 'dragover', 'drop', 'gesturestart', 'auxclick'])
    addEventListener(name, prevent, { capture: true });
  addEventListener('wheel', (event) => event.ctrlKey && prevent(event), { passive: false });
  addEventListener('keydown', (event) => isBrowserShortcut(event) && prevent(event));
  // Back leads only here again.
  const stay = (): void => history.pushState(null, '');
  addEventListener('popstate', stay);
  addEventListener('pointerup', stay, { once: true });
  addEventListener('pointerup', ({ target }) => {
    // Going full screen uses up the press, which the browser's offer to install needs.
    if (document.fullscreenElement || (target instanceof Element && target.closest('.set-up'))) return;
    document.documentElement.requestFullscreen?.().catch(() => undefined);
  });

  // A wake lock is dropped whenever the page is hidden or the computer sleeps.
  let lock: WakeLockSentinel | undefined;
  const keepAwake = async (): Promise<void> => {
    if (!document.hidden && lock?.released !== false)
      lock = await navigator.wakeLock?.request('screen').catch(() => undefined);
  };
  document.addEventListener('visibilitychange', () => void keepAwake());
  // Safari grants one only after a gesture.
  for (const name of ['pointerup', 'keydown']) addEventListener(name, () => void keepAwake(), { capture: true });
  setInterval(() => void keepAwake(), 30_000);
  void keepAwake();
}
