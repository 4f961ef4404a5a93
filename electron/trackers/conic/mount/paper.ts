import { TURN_RAD, wrap } from '../../../../native-bridge/angles';
import { PAPER_PRECISION_RAD, type SensorMount } from '../../../contract/conic';
import { polar } from '../../../geometry/plane';
import { Gaussian } from '../../estimation/gaussian';
import { polarMount, type Fit } from './fit';
import type { Leg } from './legs';

/** The mount as measured by hand, and how far off the light is when it is first seen. */
export type FirstGuess = Pick<SensorMount, 'phiRad' | 'rhoM' | 'thetaRad'> & {
  readonly distanceM: number;
};

// The paper gives neither its first covariance nor its wheels' noise.
const START_SIGMAS = [0.5, 0.3, 0.3, 0.1, 0.3];
/** Of a wheel's travel, after a metre. */
const WHEEL_SIGMA_M = 0.002;
/** A filter whose innovations are this many times their variance, on average, has gone astray. */
const MAX_MEAN_SURPRISE = 5;

/** For want of a guess: rho from zero as in the paper's figure 10, and the rest all round. */
const BLIND_GUESSES = [1, 2, 4].flatMap((distanceM) =>
  Array.from({ length: 32 }, (_, i) => ({
    distanceM,
    rhoM: 0,
    phiRad: (TURN_RAD * (i >> 3)) / 8,
    thetaRad: (TURN_RAD * (i & 7)) / 8,
  })),
);

/** The paper's section 5. Without a guess, it is the likeliest of many runs of the same filter. */
export function filterDrive(
  legs: readonly Leg[],
  wheelbaseM: number,
  guess?: FirstGuess,
): Fit | undefined {
  const first = legs.findIndex(({ bearingRad }) => bearingRad !== undefined);
  const runs = (guess ? [guess] : BLIND_GUESSES).map((start) => {
    const filter = new PaperFilter(start, legs[first].bearingRad ?? 0, wheelbaseM);
    for (const leg of legs.slice(first + 1)) filter.step(leg);
    return filter;
  });
  const finite = runs.filter(({ surprise }) => Number.isFinite(surprise));
  return finite.sort((a, b) => a.surprise - b.surprise).at(0)?.fit;
}

/** The state is d, theta, phi_o, rho_o and theta_o. */
class PaperFilter {
  surprise = 0;
  readonly #belief: Gaussian;
  readonly #wheelbaseM: number;
  #bearings = 0;

  constructor(guess: FirstGuess, bearingRad: number, wheelbaseM: number) {
    const { distanceM, phiRad, rhoM, thetaRad } = guess;
    // (7) with rho_o = 0, solved for theta.
    const headingRad = Math.PI - bearingRad - phiRad - thetaRad;
    this.#belief = new Gaussian([distanceM, headingRad, phiRad, rhoM, thetaRad], START_SIGMAS);
    this.#wheelbaseM = wheelbaseM;
  }

  get fit(): Fit {
    const { mean, covariance: P } = this.#belief;
    const [d, theta, phi, rho, thetaO] = mean;
    // By way of x, y and yaw, which also turns a negative rho into the same place.
    const [cos, sin] = [Math.cos(phi), Math.sin(phi)];
    const J = [
      [-rho * sin, cos, 0],
      [rho * cos, sin, 0],
      [1, 0, 1],
    ];
    const covariance = (i: number, j: number): number =>
      J[i]
        .flatMap((a, k) => J[j].map((b, l) => a * b * P[5 * (k + 2) + l + 2]))
        .reduce((sum, term) => sum + term);
    return {
      mount: polarMount([rho * cos, rho * sin, phi + thetaO], covariance),
      light: polar(d, Math.PI - theta),
      quality: null,
      doubt: this.surprise > MAX_MEAN_SURPRISE * this.#bearings ? 'agreement' : undefined,
    };
  }

  step(leg: Leg): void {
    this.#predict(leg);
    if (leg.bearingRad !== undefined) this.#correct(leg.bearingRad);
  }

  #predict({ forwardM, turnRad }: Leg): void {
    const { mean: x, covariance: P } = this.#belief;
    const [d, cos, sin, b] = [x[0], Math.cos(x[1]), Math.sin(x[1]), this.#wheelbaseM];
    // (5)
    x[0] += forwardM * cos;
    x[1] += turnRad - (forwardM / d) * sin;
    // (8)
    // prettier-ignore
    this.#belief.propagate([
      1, -forwardM * sin, 0, 0, 0,
      (forwardM / d ** 2) * sin, 1 - (forwardM / d) * cos, 0, 0, 0,
      0, 0, 1, 0, 0,
      0, 0, 0, 1, 0,
      0, 0, 0, 0, 1,
    ]);
    // (9), a column for each wheel, with the minus signs that are missing in print.
    for (const side of [1, -1]) {
      const variance = WHEEL_SIGMA_M ** 2 * Math.abs(forwardM + (side * turnRad * b) / 2);
      const [byDistance, byAngle] = [cos / 2, side / b - sin / (2 * d)];
      P[0] += variance * byDistance ** 2;
      P[1] = P[5] += variance * byDistance * byAngle;
      P[6] += variance * byAngle ** 2;
    }
  }

  #correct(bearingRad: number): void {
    const [d, theta, phi, rho, thetaO] = this.#belief.mean;
    const [cos, sin] = [Math.cos(theta + phi), Math.sin(theta + phi)];
    const squared = d ** 2 + 2 * rho * d * cos + rho ** 2;
    const byAngle = (-d * rho * cos - d ** 2) / squared;
    const observation = {
      // (7)
      residual: wrap(bearingRad - (Math.atan2(-rho * sin, -d - rho * cos) - theta - phi - thetaO)),
      // (10)
      gradient: [(-rho * sin) / squared, byAngle, byAngle, (d * sin) / squared, -1],
      variance: PAPER_PRECISION_RAD ** 2,
    };
    this.surprise += this.#belief.surprise(observation);
    this.#bearings += 1;
    this.#belief.correct(observation);
  }
}
