import type { Cancel, Clock } from '../clock';
import type { Link } from './link';

/** Makes a break, then acts. Without one it waits on the clock alone, which may be a stepped one. */
export function afterBreak(link: Link, clock: Clock, action: () => void): Cancel {
  if (!link.sendBreak) return clock.after(0, action);
  let isWanted = true;
  void link.sendBreak().then(() => {
    if (isWanted) action();
  });
  return () => {
    isWanted = false;
  };
}
