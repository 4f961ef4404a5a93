import type { Cancel, Clock } from '../clock';
import type { Done } from './ardusub';
import { WANTED_PARAMETERS, type Parameters } from './parameters';

/** ArduSub queues twenty requests, and drops the rest. */
const BATCH = 12;
/** It says nothing of a name that it does not know. */
const TRIES = 3;
const RETRY_S = 1;
/** Another ground station may change one at any time. */
const REFRESH_S = 10;
const CONFIRM_S = 2;

/** Keeps a copy of the vehicle's parameters, and sees a change to one confirmed. */
export class ParameterReader {
  readonly #clock: Clock;
  readonly #values = new Map<string, number>();
  readonly #asked = new Map<string, { tries: number; timeS: number }>();
  readonly #changes = new Map<string, { value: number; done: Done; cancel: Cancel }>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get values(): Parameters {
    return this.#values;
  }

  /** Whether all that the vehicle has are here. */
  get isRead(): boolean {
    return this.#values.size > 0 && WANTED_PARAMETERS.every((name) => this.#isSettled(name));
  }

  /** The names to ask for now. */
  takeDue(): string[] {
    const timeS = this.#clock.nowS();
    const ageS = (name: string): number => timeS - (this.#asked.get(name)?.timeS ?? -Infinity);
    const due = WANTED_PARAMETERS.filter(
      (name) => ageS(name) >= (this.#isSettled(name) ? REFRESH_S : RETRY_S),
    )
      .sort((a, b) => this.#triesOf(a) - this.#triesOf(b))
      .slice(0, BATCH);
    for (const name of due) this.#asked.set(name, { tries: this.#triesOf(name) + 1, timeS });
    return due;
  }

  take(name: string, value: number): void {
    this.#values.set(name, value);
    if (this.#changes.get(name)?.value === value) this.#settle(name);
  }

  /** Call it as the change is sent. The vehicle answers with the value that it now has. */
  awaitChange(name: string, value: number, done: Done): void {
    this.#settle(name, `A later change to ${name} took its place.`);
    const cancel = this.#clock.after(CONFIRM_S, () => {
      this.#settle(name, `The vehicle did not confirm that ${name} is now ${value}. Try again.`);
    });
    this.#changes.set(name, { value: Math.fround(value), done, cancel });
  }

  forget(cause: string): void {
    this.#values.clear();
    this.#asked.clear();
    for (const name of [...this.#changes.keys()]) this.#settle(name, cause);
  }

  #triesOf(name: string): number {
    return this.#asked.get(name)?.tries ?? 0;
  }

  #isSettled(name: string): boolean {
    return this.#values.has(name) || this.#triesOf(name) >= TRIES;
  }

  #settle(name: string, refusal?: string): void {
    const change = this.#changes.get(name);
    this.#changes.delete(name);
    change?.cancel();
    change?.done(refusal);
  }
}
