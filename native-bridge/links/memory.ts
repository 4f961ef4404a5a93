import type { Clock } from '../clock';
import type { Link, LinkListener } from './link';

/** The two ends of a wire inside one process, between a driver and an emulator. */
export function memoryLinks(clock: Clock, delayS = 0): [Link, Link] {
  const listeners: (LinkListener | undefined)[] = [undefined, undefined];
  const end = (near: number, far: number): Link => ({
    open(listener) {
      listeners[near] = listener;
      clock.after(0, () => listeners[near]?.onUp?.());
    },
    write(bytes) {
      // Through the clock, so that a reply never arrives inside the call that asked for it.
      clock.after(delayS, () => listeners[far]?.onBytes(bytes));
    },
    close() {
      listeners[near] = undefined;
    },
  });
  return [end(0, 1), end(1, 0)];
}
