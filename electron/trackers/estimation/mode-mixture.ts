import type { Gaussian } from './gaussian';

export interface Mode {
  /** How likely the mode is before anything is seen. */
  readonly prior: number;
  /** How often a second it gives way to each mode of the list; its own entry is unused. */
  readonly switchRatesHz: readonly number[];
}

/** Mixing is most of the filter's work. Modes last for seconds, so it need be done no more often. */
const MIX_EVERY_S = 0.07;

/**
 * An interacting multiple model filter (Blom and Bar-Shalom, 1988): one belief for each way that
 * the target may be behaving, weighted by how well each foretells the measurements.
 */
export class ModeMixture<M extends Mode> {
  readonly #modes: readonly M[];
  readonly #combined: Gaussian;
  #beliefs: Gaussian[];
  #spare: Gaussian[];
  readonly #weights: number[];
  /** For each mode, the weight that comes to it from each. */
  readonly #inflows: number[][];
  #unmixedS = 0;
  /** Whether `#combined` is of the beliefs as they now stand. */
  #isCombined = false;

  constructor(modes: readonly M[], initial: () => Gaussian) {
    this.#modes = modes;
    this.#combined = initial();
    this.#beliefs = modes.map(initial);
    this.#spare = modes.map(initial);
    this.#weights = modes.map(({ prior }) => prior);
    this.#inflows = modes.map(() => [...this.#weights]);
  }

  /** Mixes the beliefs by the chance of having changed mode, then has each move on. */
  predict(elapsedS: number, move: (belief: Gaussian, mode: M) => void): void {
    this.#unmixedS += elapsedS;
    if (this.#unmixedS >= MIX_EVERY_S) this.#mix();
    this.#beliefs.forEach((belief, i) => {
      move(belief, this.#modes[i]);
    });
    this.#isCombined = false;
  }

  /**
   * `absorb` updates one belief and returns the likelihood, above zero, that it gave the
   * measurement. The result is the likelihood under all modes together.
   */
  correct(absorb: (belief: Gaussian, mode: M) => number): number {
    for (let i = 0; i < this.#modes.length; i++)
      this.#weights[i] *= absorb(this.#beliefs[i], this.#modes[i]);
    this.#isCombined = false;
    return normalise(this.#weights);
  }

  forEach(change: (belief: Gaussian) => void): void {
    for (const belief of this.#beliefs) change(belief);
    this.#isCombined = false;
  }

  /** All modes as one Gaussian, good until the next step. */
  combined(): Gaussian {
    if (!this.#isCombined) this.#combined.merge(this.#beliefs, this.#weights);
    this.#isCombined = true;
    return this.#combined;
  }

  #mix(): void {
    const inflows = this.#inflows;
    this.#modes.forEach(({ switchRatesHz }, from) => {
      const leavingHz = sum(switchRatesHz) - switchRatesHz[from];
      const stays = Math.exp(-leavingHz * this.#unmixedS);
      for (let to = 0; to < inflows.length; to++) {
        const chance = to === from ? stays : ((1 - stays) * switchRatesHz[to]) / leavingHz;
        inflows[to][from] = this.#weights[from] * chance;
      }
    });
    inflows.forEach((inflow, to) => {
      this.#weights[to] = normalise(inflow);
      this.#spare[to].merge(this.#beliefs, inflow);
    });
    [this.#beliefs, this.#spare] = [this.#spare, this.#beliefs];
    this.#unmixedS = 0;
  }
}

/** Scales weights to sum to 1, and returns what they summed to. */
function normalise(weights: number[]): number {
  const total = sum(weights);
  for (let i = 0; i < weights.length; i++) weights[i] /= total;
  return total;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
