import type { Clock } from '../clock';
import type { Link } from '../links/link';

export interface Counts {
  readonly left: number;
  readonly right: number;
}

export interface EncoderEmulatorOptions {
  readonly link: Link;
  readonly clock: Clock;
  /** How far the wheels have really turned. */
  readonly counts: () => Counts;
}

/** As signed 32-bit counters see it, so that it is right across their wrap. */
export function countsBetween(from: Counts, to: Counts): Counts {
  return {
    left: (Math.round(to.left) - Math.round(from.left)) | 0,
    right: (Math.round(to.right) - Math.round(from.right)) | 0,
  };
}

/** A controller cannot restart without being silent for longer than this. */
const MIN_REBOOT_S = 0.15;

/** Adds up a controller's counters, which wrap, and which a reboot sets to zero unannounced. */
export class Odometer {
  #total: Counts = { left: 0, right: 0 };
  #last?: { readonly counters: Counts; readonly timeS: number };

  add(counters: Counts, timeS: number): Counts {
    const last = this.#last ?? { counters, timeS };
    const sinceLast = countsBetween(last.counters, counters);
    // After a silence, the likelier story is the one in which the wheels turned less.
    const hasRebooted = timeS - last.timeS > MIN_REBOOT_S && sizeOf(counters) < sizeOf(sinceLast);
    const step = hasRebooted ? counters : sinceLast;
    this.#last = { counters, timeS };
    this.#total = { left: this.#total.left + step.left, right: this.#total.right + step.right };
    return this.#total;
  }
}

function sizeOf({ left, right }: Counts): number {
  return Math.abs(left) + Math.abs(right);
}
