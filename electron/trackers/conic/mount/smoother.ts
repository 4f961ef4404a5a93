import { radians, wrap } from '../../../../native-bridge/angles';
import { dot } from '../../../geometry/matrix';
import { clamp } from '../../../geometry/plane';
import { Gaussian } from '../../estimation/gaussian';
import { median } from '../../estimation/statistics';
import type { Leg } from './legs';
import * as model from './model';
import { ANGLE, LOG_RANGE, STATES, Step, WANDER, YAW, type Noise } from './model';
import { LOG_RANGE_BOUNDS, ROUGH_NOISE, type Guess } from './search';

/** A bearing further than this many sigmas from the smoothed path is of something else. */
const GATE = 4.5;
/** No sensor is believed to be better than this, whatever one short run suggests. */
const LEAST_NOISE: Noise = {
  bearingRad: radians(0.02),
  wanderRad: radians(0.005),
  wheelM: 1e-4,
  slideM: 1e-4,
};
/** No wheels are worse than this. What seems so is the bearings' fault, and would bend the mount. */
const MOST_NOISE: Noise = { bearingRad: 1, wanderRad: 1, wheelM: 0.03, slideM: 0.02 };
/** In radians and log range. The linearisation holds no further. */
const MAX_STEP = 0.5;

/**
 * Fits a whole drive by Gauss-Newton. Each iteration is a Kalman filter on the model linearised
 * about the path so far, and a disturbance smoother (Durbin and Koopman) back over it.
 * The filter's state is the departure from that path.
 */
export class Smoother {
  noise: Noise = { ...ROUGH_NOISE, wanderRad: radians(0.5) };
  /** The path's own, at the end of the drive. */
  readonly #state: Float64Array;
  readonly #legs: readonly Leg[];
  readonly #wheelbaseM: number;
  readonly #path: Float64Array;
  readonly #steps: Step[];
  /** Of each leg's bearing from the path; NaN where there is none, or it is not believed. */
  readonly #residuals: Float64Array;
  /** For the way back: each leg's gain, and its innovation over that innovation's variance. */
  readonly #gains: Float64Array;
  readonly #pulls: Float64Array;

  constructor(legs: readonly Leg[], wheelbaseM: number, { state, path }: Guess) {
    this.#legs = legs;
    this.#wheelbaseM = wheelbaseM;
    this.#state = state.slice();
    this.#path = path.slice();
    this.#steps = legs.map(() => new Step());
    this.#residuals = new Float64Array(legs.length);
    this.#gains = new Float64Array(STATES * legs.length);
    this.#pulls = new Float64Array(legs.length);
    this.#linearise();
  }

  get bearingSigmaRad(): number {
    return Math.hypot(this.noise.bearingRad, this.noise.wanderRad);
  }

  get believed(): number {
    return this.#residuals.filter((residual) => !Number.isNaN(residual)).length;
  }

  /** Twice the negative log likelihood, in which a rejected bearing counts as one at the gate. */
  get cost(): number {
    const seen = this.#legs.filter(({ bearingRad }) => bearingRad !== undefined).length;
    const rejection = GATE ** 2 + 2 * Math.log(this.noise.bearingRad);
    return this.#filter(this.noise).cost + (seen - this.believed) * rejection;
  }

  /** The state at the end of the drive. */
  get belief(): Gaussian {
    const { belief } = this.#filter(this.noise);
    this.#state.forEach((value, i) => (belief.mean[i] += value));
    return belief;
  }

  /** The path is kept stiff: one that followed the noise would bias all that is linearised on it. */
  iterate(): void {
    const stiff = {
      ...this.noise,
      bearingRad: this.bearingSigmaRad,
      wheelM: Math.min(this.noise.wheelM, ROUGH_NOISE.wheelM),
      slideM: Math.min(this.noise.slideM, ROUGH_NOISE.slideM),
    };
    this.#filter(stiff);
    this.#smooth(stiff);
    this.#linearise();
  }

  /**
   * Moves the sources of noise by this factor for as long as that makes the drive likelier. They
   * take turns, because any one of them could be made to stand in for the others.
   */
  tuneNoise(factor: number): void {
    // A wander that has dwindled to nothing has no slope by which to come back.
    const wanderRad = Math.max(this.noise.wanderRad, this.noise.bearingRad / 2);
    this.noise = { ...this.noise, wanderRad };
    let best = this.#filter(this.noise).cost;
    const isBetter = (source: keyof Noise, by: number): boolean => {
      const noise = { ...this.noise, [source]: this.noise[source] * by };
      if (noise[source] < LEAST_NOISE[source] || noise[source] > MOST_NOISE[source]) return false;
      const { cost } = this.#filter(noise);
      if (!(cost < best)) return false;
      [best, this.noise] = [cost, noise];
      return true;
    };
    for (let before; before !== this.noise;) {
      before = this.noise;
      for (const source of ['slideM', 'wheelM', 'wanderRad', 'bearingRad'] as const) {
        if (!isBetter(source, 1 / factor)) isBetter(source, factor);
      }
    }
  }

  #linearise(): void {
    const x = this.#state;
    const residuals = this.#residuals;
    this.#legs.forEach((leg, i) => {
      const step = this.#steps[i];
      x.set(this.#path.subarray(2 * Math.max(0, i - 1), 2 * Math.max(1, i)));
      step.move(x, leg, this.#wheelbaseM);
      x.set(this.#path.subarray(2 * i, 2 * i + 2));
      step.look(x, leg);
      residuals[i] = leg.bearingRad === undefined ? NaN : wrap(leg.bearingRad - step.bearingRad);
    });
    const sizes = Array.from(residuals, Math.abs).filter((size) => !Number.isNaN(size));
    const gateRad = GATE * Math.max(this.bearingSigmaRad, 1.48 * median(sizes));
    residuals.forEach(
      (residual, i) => (residuals[i] = Math.abs(residual) < gateRad ? residual : NaN),
    );
  }

  /** The angles and the range are believed to be wherever they are; the rest, to be zero. */
  #prior({ wanderRad }: Noise): Gaussian {
    const free: number[] = [ANGLE, LOG_RANGE, YAW, WANDER];
    const mean = Array.from(this.#state, (value, i) => (free.includes(i) ? 0 : -value));
    return new Gaussian(mean, [...model.PRIOR_SIGMAS, wanderRad]);
  }

  #filter(noise: Noise): { belief: Gaussian; cost: number } {
    const belief = this.#prior(noise);
    const { mean: x, covariance: P } = belief;
    const variance = noise.bearingRad ** 2;
    let cost = 0;
    for (let i = 0; i < this.#steps.length; i++) {
      const step = this.#steps[i];
      this.#carry(x, i);
      model.spread(P, step, noise);
      if (Number.isNaN(this.#residuals[i])) continue;

      const { gradient } = step;
      const residual = this.#residuals[i] - dot(gradient, x);
      const total = belief.spread(gradient) + variance;
      for (let j = 0; j < STATES; j++) {
        this.#gains[STATES * i + j] = dot(gradient, P, STATES * j) / total;
      }
      belief.correct({ residual, gradient, variance });
      this.#pulls[i] = residual / total;
      cost += residual ** 2 / total + Math.log(total);
    }
    return { belief, cost };
  }

  #smooth(noise: Noise): void {
    const count = this.#steps.length;
    const r = new Float64Array(STATES);
    const shoves = new Float64Array(2 * count);
    for (let i = count - 1; i >= 0; i--) {
      const step = this.#steps[i];
      if (!Number.isNaN(this.#residuals[i])) {
        const pull = this.#pulls[i] - dot(r, this.#gains, STATES * i);
        for (let j = 0; j < STATES; j++) r[j] += step.gradient[j] * pull;
      }
      const [angle, range] = r;
      const [aa, ar, rr] = [0, 1, 2].map((term) => model.processNoise(step, noise, term));
      shoves[2 * i] = aa * angle + ar * range;
      shoves[2 * i + 1] = ar * angle + rr * range;
      r[ANGLE] = r[LOG_RANGE] = 0;
      r[WANDER] *= step.decay;
      for (let j = 0; j < STATES; j++) {
        r[j] += step.transition[j] * angle + step.transition[STATES + j] * range;
      }
    }

    // The wander is no part of the path, and moves nothing that is: it need not be followed.
    const prior = this.#prior({ ...noise, wanderRad: 0 });
    const x = prior.mean.map((mean, j) => mean + prior.sigma(j) ** 2 * r[j]);
    const changes = new Float64Array(2 * count);
    for (let i = 0; i < count; i++) {
      this.#carry(x, i);
      changes[2 * i] = x[ANGLE] += shoves[2 * i];
      changes[2 * i + 1] = x[LOG_RANGE] += shoves[2 * i + 1];
    }
    const largest = changes.reduce((most, change) => Math.max(most, Math.abs(change)), 0);
    const share = Math.min(1, MAX_STEP / largest);
    changes.forEach((change, i) => {
      const value = this.#path[i] + share * change;
      this.#path[i] = i % 2 === ANGLE ? value : clamp(value, ...LOG_RANGE_BOUNDS);
    });
    x.forEach((change, j) => (this.#state[j] += share * change));
  }

  /** Takes a departure over one leg, adding what the path itself misses the model by. */
  #carry(x: Float64Array, i: number): void {
    const { transition, angleRad, logRange, decay } = this.#steps[i];
    const angle = dot(x, transition) + wrap(angleRad - this.#path[2 * i]);
    x[LOG_RANGE] = dot(x, transition, STATES) + logRange - this.#path[2 * i + 1];
    x[ANGLE] = angle;
    x[WANDER] *= decay;
  }
}
