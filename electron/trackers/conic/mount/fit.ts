import { wrap } from '../../../../native-bridge/angles';
import type { DriveLack, MountEstimate, SensorMount } from '../../../contract/conic';

/** What either method makes of a drive. */
export interface Fit extends Pick<MountEstimate, 'light' | 'quality'> {
  readonly mount: SensorMount;
  /** A reason not to trust it, however small its sigmas. */
  readonly doubt?: DriveLack;
}

/** A mount as x, y and yaw, with their covariance, in the paper's terms. */
export function polarMount(
  [x, y, yawRad]: readonly number[],
  covariance: (i: number, j: number) => number,
): SensorMount {
  const sigmaOf = (gradient: readonly number[]): number =>
    Math.sqrt(
      gradient
        .flatMap((a, i) => gradient.map((b, j) => a * b * covariance(i, j)))
        .reduce((sum, term) => sum + term),
    );
  const phiRad = Math.atan2(y, x);
  const rhoM = Math.hypot(x, y);
  const [cos, sin] = [Math.cos(phiRad), Math.sin(phiRad)];
  // At the centre, phi is any angle at all.
  const perM = 1 / Math.max(rhoM, 1e-9);
  const [xx, xy, yy] = [covariance(0, 0), covariance(0, 1), covariance(1, 1)];
  return {
    phiRad,
    rhoM,
    thetaRad: wrap(yawRad - phiRad),
    phiSigmaRad: Math.min(Math.PI, sigmaOf([-sin * perM, cos * perM, 0])),
    rhoSigmaM: sigmaOf([cos, sin, 0]),
    thetaSigmaRad: Math.min(Math.PI, sigmaOf([sin * perM, -cos * perM, 1])),
    yawSigmaRad: sigmaOf([0, 0, 1]),
    positionSigmaM: Math.sqrt((xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy)),
  };
}
