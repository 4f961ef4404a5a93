import type { Reading } from '../../native-bridge/readings';

/** Sensors that share a log may be this far out of order with one another. */
const SLACK_S = 1;
const MAX_RECORD_READINGS = 16;

/**
 * Drops a record whose time is far from both its neighbours', while they agree: a corrupt stamp.
 * Left in, one such record would run a merged navigation log to its end.
 */
export class StrayTimeFilter {
  readonly #onStray: (timeS: number) => void;
  #previousS?: number;
  /** The readings of the latest record, which wait to be judged by the next. */
  #held: Reading[] = [];

  constructor(onStray: (timeS: number) => void) {
    this.#onStray = onStray;
  }

  push(readings: readonly Reading[]): Reading[] {
    const passed: Reading[] = [];
    for (const reading of readings) {
      const heldS = this.#held.at(0)?.timeS;
      if (heldS !== undefined && heldS !== reading.timeS) {
        if (this.#isStray(heldS, reading.timeS)) this.#onStray(heldS);
        else {
          for (const held of this.#held) passed.push(held);
          this.#previousS = heldS;
        }
        this.#held = [];
      }
      // A stopped clock must not make the whole log one record.
      if (this.#held.length >= MAX_RECORD_READINGS) passed.push(...this.#held.splice(0));
      this.#held.push(reading);
    }
    return passed;
  }

  finish(): Reading[] {
    return this.#held.splice(0);
  }

  #isStray(timeS: number, nextS: number): boolean {
    const previousS = this.#previousS;
    if (previousS === undefined || nextS < previousS) return false;
    return timeS < previousS - SLACK_S || timeS > nextS + SLACK_S;
  }
}
