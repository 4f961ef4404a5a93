import type { Wall } from '../../../contract/estimates';
import { radians, wrap } from '../../../geometry/plane';
import { Gaussian } from '../../estimation/gaussian';
import type { Vote } from '../hough';
import type { Line } from '../line';
import type { EchoNoise } from './echo-noise';
import type { Echo } from './echoes';
import type { HeardBeam } from './pass';
import { curvatureSigmaPerM, rangeToWall, type WallRange } from './wall-range';

/** An echo, with the range and bearing at which it lies from the vehicle's latest pose. */
export interface PlacedEcho {
  readonly beam: HeardBeam;
  readonly echo: Echo;
  readonly sighting: Vote;
  readonly rangeM: number;
  readonly bearingRad: number;
}

/** Echoes of one pass that lie along a line or a gentle arc. It may yet be no wall. */
export interface Surface {
  /** As seen from the vehicle's latest pose. */
  readonly wall: Wall;
  /** In the order heard, one a beam at most. */
  readonly hits: readonly Hit[];
}

export interface Hit {
  readonly beam: HeardBeam;
  readonly echo: Echo;
  readonly expected: WallRange;
  readonly residualM: number;
  /** Of the echo alone, and with an allowance for a pass bent by unmeasured motion. */
  readonly variance: number;
  readonly looseVariance: number;
}

/** Motion that navigation missed bends a pass by about this share of the range. */
const BEND_SHARE = 0.012;
const GATE_SIGMAS = 2.5;
const ROUNDS = 3;

/** Refines a line, known to within `slackM`, on the echoes near it. */
export function fitSurface(
  { distanceM, angleRad }: Line,
  slackM: number,
  echoes: readonly PlacedEcho[],
  noise: EchoNoise,
): Surface {
  let wall: Wall = { distanceM, angleRad, curvaturePerM: 0 };
  for (let round = 0; round < ROUNDS; round++) {
    wall = improve(wall, gather(wall, round === 0 ? slackM : 0, echoes, noise));
  }
  return { wall, hits: gather(wall, 0, echoes, noise) };
}

/** Each beam's nearest echo to the wall, if it is near enough. */
function gather(
  wall: Wall,
  slackM: number,
  echoes: readonly PlacedEcho[],
  noise: EchoNoise,
): Hit[] {
  const hits: Hit[] = [];
  for (const { beam, echo, rangeM, bearingRad } of echoes) {
    // No echo in front of the wall's nearest point can be on it.
    if (rangeM < wall.distanceM / 2 - slackM) continue;
    const expected = rangeToWall(wall, bearingRad);
    if (!expected) continue;
    const residualM = rangeM - expected.rangeM;
    const variance = noise.variance(expected, beam.binM);
    const bendM = (BEND_SHARE * expected.rangeM + slackM) * expected.byDistance;
    const looseVariance = variance + bendM ** 2;
    if (residualM ** 2 > GATE_SIGMAS ** 2 * looseVariance) continue;

    const rival = hits.at(-1)?.beam === beam ? hits.pop() : undefined;
    const isNearer = !rival || Math.abs(residualM) < Math.abs(rival.residualM);
    hits.push(isNearer ? { beam, echo, expected, residualM, variance, looseVariance } : rival);
  }
  return hits;
}

/** One step of Gauss-Newton, with a leaning towards a flat wall. */
function improve({ distanceM, angleRad, curvaturePerM }: Wall, hits: readonly Hit[]): Wall {
  const change = new Gaussian(
    [0, 0, -curvaturePerM],
    [distanceM / 2, radians(15), curvatureSigmaPerM(distanceM) / 2],
  );
  const x = change.mean;
  for (const { expected, residualM, looseVariance } of hits) {
    const { byDistance, byAngle, byCurvature } = expected;
    change.correct({
      residual: residualM - (byDistance * x[0] + byAngle * x[1] + byCurvature * x[2]),
      gradient: [byDistance, byAngle, byCurvature],
      variance: looseVariance,
    });
  }
  return {
    distanceM: distanceM + x[0],
    angleRad: wrap(angleRad + x[1]),
    curvaturePerM: curvaturePerM + x[2],
  };
}
