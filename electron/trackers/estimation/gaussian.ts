/** One scalar measurement, linearised about the current mean. */
export interface Observation {
  /** Measured minus predicted. */
  readonly residual: number;
  /** H: how the prediction changes with each state. */
  readonly gradient: ArrayLike<number>;
  /** R: the measurement's own variance. */
  readonly variance: number;
}

/**
 * A Kalman filter's belief. Measurements come one scalar at a time, so nothing is ever inverted,
 * and the steps allocate nothing: they run several times for every sonar beam.
 */
export class Gaussian {
  readonly size: number;
  readonly mean: Float64Array;
  /** Row by row. */
  readonly covariance: Float64Array;
  readonly #scratch: Float64Array;

  constructor(mean: readonly number[], sigmas: readonly number[]) {
    const n = (this.size = mean.length);
    this.mean = new Float64Array(mean);
    this.covariance = new Float64Array(n * n);
    this.#scratch = new Float64Array(n * n);
    sigmas.forEach((sigma, i) => (this.covariance[i * n + i] = sigma ** 2));
  }

  sigma(state: number): number {
    return Math.sqrt(this.covariance[state * (this.size + 1)]);
  }

  /** Adds independent noise to one state. */
  diffuse(state: number, variance: number): void {
    this.covariance[state * (this.size + 1)] += variance;
  }

  /** Forgets all about one state, and starts it again. */
  reset(state: number, value: number, sigma: number): void {
    const { size: n, covariance: P } = this;
    for (let i = 0; i < n; i++) P[state * n + i] = P[i * n + state] = 0;
    this.mean[state] = value;
    this.diffuse(state, sigma ** 2);
  }

  /** P = F P F'. Moving the mean is left to the model, which may not be linear. */
  propagate(F: ArrayLike<number>): void {
    const { size: n, covariance: P } = this;
    const FP = this.#scratch;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) FP[i * n + j] = 0;
      for (let k = 0; k < n; k++) {
        const f = F[i * n + k];
        if (f !== 0) for (let j = 0; j < n; j++) FP[i * n + j] += f * P[k * n + j];
      }
    }
    for (let j = 0; j < n; j++) {
      for (let i = j; i < n; i++) P[i * n + j] = 0;
      for (let k = 0; k < n; k++) {
        const f = F[j * n + k];
        if (f !== 0) for (let i = j; i < n; i++) P[i * n + j] += FP[i * n + k] * f;
      }
    }
    this.#mirror();
  }

  /**
   * `propagate` for the step x[to] += share * x[from], which may be the same state. A sparse F is
   * quicker as a run of these.
   */
  shear(to: number, from: number, share: number): void {
    const { size: n, covariance: P } = this;
    const variance = P[to * n + to] + share * (2 * P[to * n + from] + share * P[from * n + from]);
    for (let j = 0; j < n; j++) P[j * n + to] = P[to * n + j] += share * P[from * n + j];
    P[to * n + to] = variance;
  }

  /** H P H': how unsure the belief is of a predicted measurement. */
  spread(H: ArrayLike<number>): number {
    const PH = this.#project(H);
    let sum = 0;
    for (let i = 0; i < this.size; i++) sum += H[i] * PH[i];
    return sum;
  }

  /** The squared Mahalanobis distance of a residual. */
  surprise({ residual, gradient, variance }: Observation): number {
    return residual ** 2 / (this.spread(gradient) + variance);
  }

  /**
   * The Kalman update. A `belief` under 1 is the chance that the measurement is of this target at
   * all; the result then has the mean and spread of both cases together.
   */
  correct({ residual, gradient, variance }: Observation, belief = 1): void {
    const { size: n, mean: x, covariance: P } = this;
    const S = this.spread(gradient) + variance;
    const PH = this.#scratch;

    // x += b K v, and P -= b K S K' - b (1 - b) K v v K', with K = P H' / S.
    const shrink = belief / S - belief * (1 - belief) * (residual / S) ** 2;
    for (let i = 0; i < n; i++) {
      x[i] += (belief * PH[i] * residual) / S;
      for (let j = 0; j <= i; j++) P[j * n + i] = P[i * n + j] -= shrink * PH[i] * PH[j];
    }
  }

  /** Becomes the Gaussian with the mean and covariance of a mixture. Weights sum to 1. */
  merge(parts: readonly Gaussian[], weights: ArrayLike<number>): void {
    const { size: n, mean: x, covariance: P } = this;
    x.fill(0);
    P.fill(0);
    for (let m = 0; m < parts.length; m++) {
      const { mean } = parts[m];
      for (let i = 0; i < n; i++) x[i] += weights[m] * mean[i];
    }
    for (let m = 0; m < parts.length; m++) {
      const { mean, covariance } = parts[m];
      const weight = weights[m];
      for (let i = 0; i < n; i++) {
        const offset = mean[i] - x[i];
        for (let j = 0; j <= i; j++) {
          P[i * n + j] += weight * (covariance[i * n + j] + offset * (mean[j] - x[j]));
        }
      }
    }
    this.#mirror();
  }

  /** Completes a covariance of which only the lower half has been worked out. */
  #mirror(): void {
    const { size: n, covariance: P } = this;
    for (let i = 1; i < n; i++) for (let j = 0; j < i; j++) P[j * n + i] = P[i * n + j];
  }

  /** P H', left at the start of the scratch space. */
  #project(H: ArrayLike<number>): Float64Array {
    const { size: n, covariance: P } = this;
    const PH = this.#scratch;
    for (let i = 0; i < n; i++) PH[i] = 0;
    // A measurement depends on few of the states.
    for (let j = 0; j < n; j++) {
      const h = H[j];
      if (h !== 0) for (let i = 0; i < n; i++) PH[i] += h * P[j * n + i];
    }
    return PH;
  }
}

export function normalDensity(residual: number, variance: number): number {
  return Math.exp(-(residual ** 2) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
}
