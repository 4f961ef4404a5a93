/** Those of the maker's program that most adapters can make. */
const FALLBACK_RATES = [2_000_000, 921_600, 460_800, 115_200];
/** A rate is given up at this many lost replies, of which each good one makes up for a fiftieth. */
const MOST_LOSSES = 3;
const FORGIVEN_A_REPLY = 1 / 50;

/** Finds the fastest rate that a line carries, from the one that the user gave downwards. */
export class BaudSearch {
  readonly #rates: number[];
  /** Those before this one are known to fail. */
  #fastest = 0;
  #tried = 0;
  #isSecondPass = false;
  #losses = 0;

  constructor(most: number) {
    this.#rates = [most, ...FALLBACK_RATES.filter((rate) => rate < most)];
  }

  get rate(): number {
    return this.#rates[this.#tried];
  }

  get slowest(): number {
    return Math.min(...this.#rates);
  }

  onSilence(): void {
    this.#tried += 1;
    if (this.#tried < this.#rates.length) return;
    this.#tried = this.#fastest;
    this.#isSecondPass = false;
  }

  /**
   * Whether to stay at the rate at which the head has answered. It may only just have been
   * switched on, so the faster ones get a second try.
   */
  onAnswer(): boolean {
    this.#isSecondPass = this.#tried > this.#fastest && !this.#isSecondPass;
    if (this.#isSecondPass) this.#tried = this.#fastest;
    else this.#fastest = this.#tried;
    return !this.#isSecondPass;
  }

  onReply(): void {
    this.#losses = Math.max(0, this.#losses - FORGIVEN_A_REPLY);
  }

  /** Whether to try a slower rate: one can carry the short messages, and still spoil the long. */
  onLoss(): boolean {
    if (++this.#losses < MOST_LOSSES || this.rate === this.slowest) return false;
    this.#losses = 0;
    this.#fastest = ++this.#tried;
    return true;
  }
}
