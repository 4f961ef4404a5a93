import { plus, type Vector3 } from '../../../geometry/space';
import { HEAVE_M, type Motion } from '../options';
import {
  addSquare,
  between,
  diagonal,
  inverse,
  sum,
  times,
  vectorAt,
} from '../../../geometry/matrix';
import type { Symmetric } from '../../../geometry/matrix';
import { linearise, type Ray } from './viewpoint';

/** What a detection that passed the gate leaves behind. */
export interface Absorbed {
  readonly gradient: readonly [Vector3, Vector3];
  /** After the update. */
  readonly residualPx: readonly number[];
  /** H P Hᵀ after the update, as the mean of the picture's two axes. */
  readonly spreadPx2: number;
}

/** Chi-squared with two degrees of freedom: one good detection in 100 000 lies beyond it. */
const GATE = 23;
/** Beyond this surprise a detection's weight falls, as in Huber's estimator. */
const FULL_WEIGHT = 6;
/** Stands for no variance at all, in the states that the plane fixes. */
const HELD = 1e-10;

/** The paper's figure 4, on position and velocity. A detection costs the same however many come. */
export class InformationFilter {
  readonly #motion: Motion;
  #timeS: number;
  #mean: number[];
  /** Ω, and its inverse, which the gate and the prediction need. */
  #information: Symmetric;
  #covariance: Symmetric;

  constructor(motion: Motion, timeS: number, positionM: Vector3, sigmaM: number) {
    const [place, speed] = [sigmaM ** 2, motion.speedMps ** 2];
    const isFree = motion.planeZM === undefined;
    this.#motion = motion;
    this.#timeS = timeS;
    this.#mean = [...positionM, 0, 0, 0];
    this.#covariance = diagonal([
      place,
      place,
      isFree ? place : HELD,
      speed,
      speed,
      isFree ? speed : HELD,
    ]);
    this.#information = inverse(this.#covariance);
  }

  get velocityMps(): Vector3 {
    return vectorAt(this.#mean, 3);
  }

  positionAt(timeS: number): Vector3 {
    return plus(vectorAt(this.#mean), this.velocityMps, timeS - this.#timeS);
  }

  /** Of the position. A time before the filter's own counts as that. */
  covarianceAt(timeS: number): Symmetric {
    const P = this.#covarianceAfter(Math.max(0, timeS - this.#timeS));
    return [P[0], P[1], P[2], P[6], P[7], P[8], P[12], P[13], P[14]];
  }

  /** Undefined for an outlier, which leaves the belief as it was. */
  absorb(ray: Ray): Absorbed | undefined {
    if (ray.timeS > this.#timeS) this.#predict(ray.timeS);
    const model = linearise(ray, this.positionAt(ray.timeS));
    if (!model) return undefined;

    // A late detection measures where the target was: p - v lag. Nothing need be replayed.
    const lagS = this.#timeS - ray.timeS;
    const { gradient, residualPx } = model;
    const H = gradient.map(([x, y, z]) => [x, y, z, -lagS * x, -lagS * y, -lagS * z]);
    const noise = this.#noiseOf(ray, gradient, lagS);
    const surprise = between(residualPx, inverse(sum(this.#spreadOf(H), noise)), residualPx);
    if (!(surprise < GATE)) return undefined;

    // Lines 5 and 6, with ξ taken about the predicted mean: Ω += Hᵀ Q⁻¹ H, ξ = Hᵀ Q⁻¹ (z - h).
    // Q is factored as L D Lᵀ, which makes the two rows independent.
    const weight = Math.min(1, Math.sqrt(FULL_WEIGHT / surprise));
    const lean = noise[1] / noise[0];
    const rows = [H[0], sum(H[1], H[0], -lean)];
    const residuals = [residualPx[0], residualPx[1] - lean * residualPx[0]];
    const weights = [weight / noise[0], weight / (noise[3] - lean * noise[1])];
    let xi = [0, 0, 0, 0, 0, 0];
    rows.forEach((row, i) => {
      addSquare(this.#information, row, weights[i]);
      xi = sum(xi, row, weights[i] * residuals[i]);
    });
    this.#covariance = inverse(this.#information);
    const shift = times(this.#covariance, xi);
    this.#mean = sum(this.#mean, shift);

    const spread = this.#spreadOf(H);
    return {
      gradient,
      residualPx: H.map((row, i) => row.reduce((left, h, k) => left - h * shift[k], residualPx[i])),
      spreadPx2: (spread[0] + spread[3]) / 2,
    };
  }

  /** Lines 1 to 4, over the true interval. */
  #predict(timeS: number): void {
    this.#covariance = this.#covarianceAfter(timeS - this.#timeS);
    this.#information = inverse(this.#covariance);
    this.#mean = [...this.positionAt(timeS), ...this.velocityMps];
    this.#timeS = timeS;
  }

  /** G P Gᵀ + R, for constant velocity under white acceleration. */
  #covarianceAfter(dt: number): Symmetric {
    const P = this.#covariance.slice();
    for (let i = 0; i < 18; i++) P[i] += dt * P[i + 18];
    for (let row = 0; row < 36; row += 6) {
      for (let i = row; i < row + 3; i++) P[i] += dt * P[i + 3];
    }
    const { agility, planeZM } = this.#motion;
    for (let axis = 0; axis < (planeZM === undefined ? 3 : 2); axis++) {
      P[7 * axis] += (agility * dt ** 3) / 3;
      P[7 * axis + 3] += (agility * dt ** 2) / 2;
      P[7 * axis + 18] += (agility * dt ** 2) / 2;
      P[7 * axis + 21] += agility * dt;
    }
    return P;
  }

  /** Q: the camera's own error, the target's swerving since a late detection, and its heave. */
  #noiseOf({ sigmaPx }: Ray, [across, down]: readonly Vector3[], lagS: number): Symmetric {
    const swerveM2 = (this.#motion.agility * lagS ** 3) / 3;
    const heaveM2 = this.#motion.planeZM === undefined ? swerveM2 : HEAVE_M ** 2;
    const noise = diagonal([sigmaPx ** 2, sigmaPx ** 2]);
    [swerveM2, swerveM2, heaveM2].forEach((variance, axis) => {
      addSquare(noise, [across[axis], down[axis]], variance);
    });
    return noise;
  }

  #spreadOf([across, down]: readonly number[][]): Symmetric {
    const P = this.#covariance;
    const shared = between(across, P, down);
    return [between(across, P, across), shared, shared, between(down, P, down)];
  }
}
