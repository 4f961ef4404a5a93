import type { Clock } from '../../native-bridge/clock';
import type { LinkHealth } from '../../native-bridge/link-health';
import type { Reading } from '../../native-bridge/readings';

const PATIENCE_S = 3;

/** A DVL without the bottom goes on talking, and its link looks as well as ever. */
export class BottomLock {
  readonly #clock: Clock;
  #upS?: number;
  #lockedS?: number;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get isHeld(): boolean {
    return this.#clock.nowS() - (this.#lockedS ?? -Infinity) < PATIENCE_S;
  }

  step({ kind, timeS }: Reading): void {
    if (kind === 'velocity') this.#lockedS = timeS;
  }

  /** A lock that is lost later has an alarm of its own. */
  adviceOn({ phase }: LinkHealth): string | undefined {
    if (phase !== 'up' || this.#lockedS !== undefined) return undefined;
    const nowS = this.#clock.nowS();
    this.#upS ??= nowS;
    return nowS - this.#upS < PATIENCE_S
      ? undefined
      : 'It has not found the bottom, so only the camera can follow the station. It must be in the water, with the bed within its range.';
  }
}
