import { powerMonitor, type BrowserWindow } from 'electron';

const LOCK_POLL_MS = 500;

/**
 * Tells whether the pilot cannot see the window, at each change. The page cannot tell: with
 * background throttling off, it counts as visible even when it is minimised.
 */
export function onHiddenChange(window: BrowserWindow, report: (isHidden: boolean) => void): void {
  const causes = new Set<string>();
  const set = (cause: string, isSo: boolean) => (): void => {
    const wasHidden = causes.size > 0;
    if (isSo) causes.add(cause);
    else causes.delete(cause);
    if (causes.size > 0 !== wasHidden) report(!wasHidden);
  };
  window.on('minimize', set('minimised', true)).on('restore', set('minimised', false));
  window.on('hide', set('hidden', true)).on('show', set('hidden', false));
  powerMonitor.on('suspend', set('asleep', true)).on('resume', set('asleep', false));
  powerMonitor.on('lock-screen', set('locked', true)).on('unlock-screen', set('locked', false));

  // Not every window manager announces a restore, and a pilot must never be left shut out.
  window.on('focus', () => {
    if (!window.isMinimized()) set('minimised', false)();
  });
  // Linux announces no lock.
  if (process.platform !== 'linux') return;
  setInterval(() => {
    set('screen saver', powerMonitor.getSystemIdleState(1) === 'locked')();
  }, LOCK_POLL_MS).unref();
}
