import type { Reading } from '../../native-bridge/readings';

/** The next source takes over after this much silence. */
const HAND_OVER_S = 2;

/** Two compasses never quite agree, so each kind of reading comes from one device at a time. */
export class Arbiter {
  readonly #holders = new Map<Reading['kind'], { rank: number; timeS: number }>();

  /** The lower a device's rank, the more it is trusted. */
  admits({ kind, timeS }: Reading, rank: number): boolean {
    if (kind === 'leak' || kind === 'message') return true;
    const holder = this.#holders.get(kind);
    if (holder && holder.rank < rank && timeS - holder.timeS <= HAND_OVER_S) return false;
    this.#holders.set(kind, { rank, timeS });
    return true;
  }
}
