import type { Velocity } from '../../native-bridge/readings';
import { radians, wrap } from '../geometry/plane';
import { Gaussian, type Observation } from '../trackers/estimation/gaussian';

/** Distance to the right along the face, which is the station or its negative; and out from it. */
export const RIGHT = 0;
export const STAND_OFF = 1;
/** What the compass reads when the bow is square. Steel may pull it, so the wall keeps it true. */
export const FACING = 2;
export const RIGHT_SPEED = 3;
export const CLOSING_SPEED = 4;
/** By what share the DVL reads high. The speeds are as it reads them, so only a fix shows this. */
export const SCALE = 5;
/** Where along the face the camera counts its travel from. It drifts as the camera's error grows. */
export const CAMERA_ORIGIN = 6;
const STATES = 7;

/** Unmeasured, a speed is taken to be about this, and to last about this long. */
const USUAL = { speedMps: 0.25, persistenceS: 4 } as const;
const DRIFT = { standOffM: 0.02, facingRad: radians(1) } as const;
const DVL = { sigmaMps: 0.02, scaleSigma: 0.007, wildSigmas: 6 } as const;

/** An extended Kalman filter on the vehicle's place and speed in the face's own coordinates. */
export class FaceFilter {
  readonly belief = new Gaussian(
    [0, 0, 0, 0, 0, 0, 0],
    [0, 0, 0, USUAL.speedMps, USUAL.speedMps, DVL.scaleSigma, 0],
  );
  readonly #jacobian = new Float64Array(STATES * STATES);

  /** `outM` is how far the vehicle is from the plan's line, and the curvature is that line's. */
  predict(elapsedS: number, curvaturePerM: number, outM: number): void {
    const { belief } = this;
    const x = belief.mean;
    const kept = Math.exp(-elapsedS / USUAL.persistenceS);
    // Off an arch, the vehicle goes further than the point of the face that is abreast of it.
    const onFace = elapsedS / Math.max(0.3, 1 + curvaturePerM * outM);

    const F = this.#jacobian.fill(0);
    [1, 1, 1, kept, kept, 1, 1].forEach((value, i) => (F[i * (STATES + 1)] = value));
    F[RIGHT * STATES + RIGHT_SPEED] = onFace * (1 - x[SCALE]);
    F[FACING * STATES + RIGHT_SPEED] = -curvaturePerM * onFace;
    F[STAND_OFF * STATES + CLOSING_SPEED] = -elapsedS;
    x.set(
      Array.from(x, (_, row) => x.reduce((sum, value, i) => sum + F[row * STATES + i] * value, 0)),
    );
    F[RIGHT * STATES + SCALE] = -onFace * x[RIGHT_SPEED];
    belief.propagate(F);

    belief.diffuse(STAND_OFF, DRIFT.standOffM ** 2 * elapsedS);
    belief.diffuse(FACING, DRIFT.facingRad ** 2 * elapsedS);
    for (const speed of [RIGHT_SPEED, CLOSING_SPEED])
      belief.diffuse(speed, USUAL.speedMps ** 2 * (1 - kept ** 2));
  }

  yawAt(headingRad: number): number {
    return wrap(headingRad - this.belief.mean[FACING]);
  }

  /** The velocity is in level axes. */
  absorbVelocity(
    { surgeMps, swayMps, heaveMps = 0 }: Velocity,
    headingRad: number,
    leanRad: number,
  ): void {
    const { belief } = this;
    const yawRad = this.yawAt(headingRad);
    const [cos, sin] = [Math.cos(yawRad), Math.sin(yawRad)];
    const [inwardMps, rightMps] = [surgeMps * cos - swayMps * sin, surgeMps * sin + swayMps * cos];
    const closingMps = inwardMps * Math.cos(leanRad) + heaveMps * Math.sin(leanRad);

    for (const [speed, measuredMps, byFacing] of [
      [RIGHT_SPEED, rightMps, inwardMps],
      [CLOSING_SPEED, closingMps, -rightMps],
    ]) {
      const sigmaMps = Math.hypot(DVL.sigmaMps, byFacing * belief.sigma(FACING));
      const observation = this.observe(speed, measuredMps, sigmaMps);
      if (belief.surprise(observation) < DVL.wildSigmas ** 2) belief.correct(observation);
    }
  }

  observe(state: number, value: number, sigma: number): Observation {
    const residual = value - this.belief.mean[state];
    return {
      residual: state === FACING ? wrap(residual) : residual,
      gradient: unit(state),
      variance: sigma ** 2,
    };
  }
}

function unit(state: number): number[] {
  return Array.from({ length: STATES }, (_, i) => +(i === state));
}
