export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The upper of the middle two, for an even count. */
export function median(values: readonly number[]): number {
  return new Float64Array(values).sort()[values.length >> 1];
}

/** The mean of all samples at first, and later of about the last `memory` of them. */
export class RunningMean {
  value: number;
  #count: number;
  readonly #memory: number;

  /** The first guess counts as `weight` samples. */
  constructor(memory: number, guess = 0, weight = 0) {
    this.#memory = memory;
    this.value = guess;
    this.#count = weight;
  }

  add(sample: number): number {
    this.#count = Math.min(this.#count + 1, this.#memory);
    return (this.value += (sample - this.value) / this.#count);
  }
}
