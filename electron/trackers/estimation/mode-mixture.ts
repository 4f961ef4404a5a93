import type { Gaussian } from './gaussian';

export interface Mode {
  /** How likely the mode is before anything is seen. */
  readonly prior: number;
  /** How often a second it gives way to each mode of the list; its own entry is unused. */
  readonly switchRatesHz: readonly number[];
}

/**
 * An interacting multiple model filter (Blom and Bar-Shalom, 1988): one belief for each way that
 * the target may be behaving, weighted by how well each foretells the measurements.
 */
export class ModeMixture<M extends Mode> {
  readonly #modes: readonly M[];
  readonly #combined: Gaussian;
  #beliefs: Gaussian[];
  #spare: Gaussian[];
  #weights: number[];

  constructor(modes: readonly M[], initial: () => Gaussian) {
    this.#modes = modes;
    this.#combined = initial();
    this.#beliefs = modes.map(initial);
    this.#spare = modes.map(initial);
    this.#weights = modes.map(({ prior }) => prior);
  }

  /** Mixes the beliefs by the chance of having changed mode, then has each move on. */
  predict(elapsedS: number, move: (belief: Gaussian, mode: M) => void): void {
    const modes = this.#modes;
    const weights = modes.map((_, to) => {
      const inflow = modes.map(
        (mode, from) => this.#weights[from] * switchChance(mode, from, to, elapsedS),
      );
      const weight = sum(inflow);
      this.#spare[to].merge(
        this.#beliefs,
        inflow.map((share) => share / weight),
      );
      return weight;
    });
    this.#weights = weights;
    [this.#beliefs, this.#spare] = [this.#spare, this.#beliefs];
    this.#beliefs.forEach((belief, i) => {
      move(belief, modes[i]);
    });
  }

  /**
   * `absorb` updates one belief and returns the likelihood, above zero, that it gave the
   * measurement. The result is the likelihood under all modes together.
   */
  correct(absorb: (belief: Gaussian, mode: M) => number): number {
    const joint = this.#beliefs.map(
      (belief, i) => this.#weights[i] * absorb(belief, this.#modes[i]),
    );
    const likelihood = sum(joint);
    this.#weights = joint.map((weight) => weight / likelihood);
    return likelihood;
  }

  forEach(change: (belief: Gaussian) => void): void {
    for (const belief of this.#beliefs) change(belief);
  }

  /** All modes as one Gaussian, good until the next call. */
  combined(): Gaussian {
    this.#combined.merge(this.#beliefs, this.#weights);
    return this.#combined;
  }
}

function switchChance(mode: Mode, from: number, to: number, elapsedS: number): number {
  const leavingHz = sum(mode.switchRatesHz) - mode.switchRatesHz[from];
  const stays = Math.exp(-leavingHz * elapsedS);
  return to === from ? stays : ((1 - stays) * mode.switchRatesHz[to]) / leavingHz;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
