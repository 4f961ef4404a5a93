import type { PipeImage } from '../imaging/picture';
import { edgePoint, stations, type EdgePoint, type Side } from './contour';
import type { Polarity } from './search';

const NORMALS_A_SIDE = 32;
/** How far each way an edge is sought. */
export const REACH_PX = 14;
/** Slopes are averaged along the edge, where a speck counts for little. */
const ALONG_PX = [-2, 0, 2];
const LEAST_FEATURE = 0.45;

export interface Feature {
  /** Along the normal. */
  readonly shift: number;
  readonly strength: number;
}

export interface Normal extends EdgePoint {
  readonly side: Side;
  /** At each pixel along it, from -1 to 1: how much the slope is that of this side of the pipe. */
  readonly profile: number[];
  readonly features: Feature[];
}

/** What a pipe's edges look like in the picture's present gradients. */
export interface Look {
  readonly polarity: Polarity;
  readonly strongSlope: number;
}

export function castNormals(picture: PipeImage, state: Float64Array, look: Look): Normal[] {
  const places = stations(picture, state, NORMALS_A_SIDE);
  return ([-1, 1] as const).flatMap((side) =>
    places
      .map((u) => edgePoint(picture.centre, state, side, u))
      .filter(({ x, y }) => picture.shows(x, y))
      .map((point) => scan(picture, point, side, look)),
  );
}

function scan(picture: PipeImage, point: EdgePoint, side: Side, look: Look): Normal {
  const { x, y, normal, gradient } = point;
  const gain = look.polarity[side < 0 ? 0 : 1] / ALONG_PX.length / look.strongSlope;
  const slopes: number[] = [];
  for (let shift = -REACH_PX; shift <= REACH_PX; shift++) {
    let sum = 0;
    for (const along of ALONG_PX) {
      sum += picture.slope(
        x + shift * normal.x - along * normal.y,
        y + shift * normal.y + along * normal.x,
        normal.x,
        normal.y,
      );
    }
    slopes.push(gain * sum);
  }

  // Saturating keeps one bold stone from outweighing a long faint edge.
  const profile = slopes.map((slope) => slope / Math.sqrt(1 + slope * slope));
  const features: Feature[] = [];
  for (let i = 1; i < slopes.length - 1; i++) {
    if (profile[i] < LEAST_FEATURE) continue;
    const [rise, fall] = [slopes[i] - slopes[i - 1], slopes[i] - slopes[i + 1]];
    if (rise <= 0 || fall < 0) continue;
    features.push({
      shift: i - REACH_PX + (rise - fall) / (rise + fall) / 2,
      strength: profile[i],
    });
  }
  return { x, y, normal, gradient, side, profile, features };
}

/** The profile at the nearest whole shift, and 0 beyond its ends. */
export function responseAt({ profile }: Normal, shift: number): number {
  return Math.abs(shift) <= REACH_PX ? profile[Math.round(shift) + REACH_PX] : 0;
}
