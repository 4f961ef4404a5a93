import type { Cancel } from '../clock';

const TICKS = 20;

/**
 * Calls `onSpent` once this process has waited for `patienceMs`. The wait is counted in ticks, so
 * a stall, Ctrl-Z or a laptop's sleep is one tick however long it lasts.
 */
export function afterWaiting(patienceMs: number, onSpent: () => void): Cancel {
  let ticks = 0;
  const timer = setInterval(() => {
    if (++ticks < TICKS) return;
    clearInterval(timer);
    onSpent();
  }, patienceMs / TICKS);
  return () => {
    clearInterval(timer);
  };
}
