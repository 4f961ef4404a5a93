import type { WallFix } from '../../../contract/estimates';
import { radians, wrap, type Pose } from '../../../geometry/plane';
import { Gaussian, type Observation } from '../../estimation/gaussian';
import type { Vote } from '../hough';
import { lineFrom, type Line } from '../line';

/** The line in the reference frame, and the wall's own bearing in the world. */
const [RHO, THETA, BETA] = [0, 1, 2];

/** Chi-squared with one degree of freedom, at the paper's 95 % confidence. */
const GATE = 3.841;
export const HEADING_SIGMA_RAD = radians(1);

export interface PointNoise {
  readonly rangeSigmaM: number;
  readonly bearingSigmaRad: number;
}

/** How far the line may wander in the reference frame in one second: the Q of (5). */
export interface Drift {
  readonly distanceM: number;
  readonly angleRad: number;
}

/** (8) to (12): the point lies on the line. The residual is -h, so that (14) is an ordinary update. */
export function pointOnLine(line: Line, point: Vote, noise: PointNoise): Observation {
  const { origin, rangeM, bearingRad } = point;
  const x = origin.xM + rangeM * Math.cos(bearingRad);
  const y = origin.yM + rangeM * Math.sin(bearingRad);
  const [cos, sin] = [Math.cos(line.angleRad), Math.sin(line.angleRad)];
  const incidenceRad = bearingRad - line.angleRad;
  return {
    residual: -(line.distanceM - x * cos - y * sin),
    gradient: [1, x * sin - y * cos, 0],
    // V J R J' V', multiplied out.
    variance:
      (noise.rangeSigmaM * Math.cos(incidenceRad)) ** 2 +
      (noise.bearingSigmaRad * rangeM * Math.sin(incidenceRad)) ** 2,
  };
}

/** The EKF of sections III-C and III-D. */
export class LineFilter {
  readonly #belief: Gaussian;
  #hasBeta = false;

  /** (4) */
  constructor(line: Line, distanceSigmaM: number, angleSigmaRad: number) {
    this.#belief = new Gaussian(
      [line.distanceM, line.angleRad, 0],
      [distanceSigmaM, angleSigmaRad, 0],
    );
  }

  get #line(): Line {
    return { distanceM: this.#belief.mean[RHO], angleRad: this.#belief.mean[THETA] };
  }

  /** (5): the line stands still, but for noise. */
  predict(elapsedS: number, drift: Drift): void {
    this.#belief.diffuse(RHO, drift.distanceM ** 2 * elapsedS);
    this.#belief.diffuse(THETA, drift.angleRad ** 2 * elapsedS);
  }

  /** (10), then (13) to (15). Says whether the point was compatible. */
  absorbPoint(point: Vote, noise: PointNoise): boolean {
    const observation = pointOnLine(this.#line, point, noise);
    const isCompatible = this.#belief.surprise(observation) < GATE;
    if (isCompatible) this.#belief.correct(observation);
    return isCompatible;
  }

  /**
   * (19) to (21), with the heading of the reference frame. The noises are independent, so taking
   * this and a point in turn is the joint update of (22) to (27).
   */
  absorbHeading(headingRad: number): void {
    const belief = this.#belief;
    const x = belief.mean;
    if (this.#hasBeta) {
      const residual = wrap(headingRad - (x[BETA] - x[THETA]));
      belief.correct({ residual, gradient: [0, -1, 1], variance: HEADING_SIGMA_RAD ** 2 });
      return;
    }
    // (16) to (18): beta = psi + theta, and so it inherits theta's variance.
    x[BETA] = headingRad + x[THETA];
    belief.propagate([1, 0, 0, 0, 1, 0, 0, 1, 0]);
    belief.diffuse(BETA, HEADING_SIGMA_RAD ** 2);
    this.#hasBeta = true;
  }

  /** Section III-E: takes a pose, given in the old reference frame, as the new one. */
  changeFrame(pose: Pose): void {
    const belief = this.#belief;
    const lever = this.#lever(pose);
    const { distanceM, angleRad } = lineFrom(pose, this.#line);
    belief.mean.set([distanceM, angleRad]);
    belief.propagate([1, lever, 0, 0, 1, 0, 0, 0, 1]);
  }

  /** The wall from a pose in the reference frame, whose heading is good to `headingSigmaRad`. */
  fixFrom(pose: Pose, headingSigmaRad: number): WallFix {
    return {
      ...lineFrom(pose, this.#line),
      curvaturePerM: 0,
      distanceSigmaM: Math.sqrt(this.#belief.spread([1, this.#lever(pose), 0])),
      angleSigmaRad: Math.hypot(this.#belief.sigma(THETA), headingSigmaRad),
    };
  }

  /** How the line's distance from a pose changes with its angle. */
  #lever({ xM, yM }: Pose): number {
    const { angleRad } = this.#line;
    return xM * Math.sin(angleRad) - yM * Math.cos(angleRad);
  }
}
