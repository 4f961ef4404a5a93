import type { WallFix } from '../../electron/contract/estimates';
import { fromFrame, type Point, type Pose } from '../../electron/geometry/plane';

/** A tracked wall in the frame of the pose that it was seen from. */
export interface WallOutline {
  readonly line: Point[];
  /** Round the line at two sigma: along the near side, and back along the far. */
  readonly band: Point[];
  /** Where the perpendicular meets it. */
  readonly foot: Point;
}

const POINTS = 33;
/** A wall is drawn to 55 degrees either side of its perpendicular, where its echoes give out. */
const REACH = 1.43;

export function outlineOf(wall: WallFix, from: Pose, rangeM: number): WallOutline {
  const { distanceM, curvaturePerM } = wall;
  const frame = { ...from, headingRad: from.headingRad + wall.angleRad };
  const inRangeM = Math.sqrt(Math.max(0, rangeM ** 2 - distanceM ** 2));
  const halfM = Math.min(REACH * distanceM, Math.max(inRangeM, 0.1 * distanceM));
  const alongs = Array.from({ length: POINTS }, (_, i) => halfM * ((2 * i) / (POINTS - 1) - 1));

  const at = (alongM: number, sigmas: number): Point => {
    const sigmaM = Math.hypot(wall.distanceSigmaM, alongM * wall.angleSigmaRad);
    const xM = distanceM + (curvaturePerM * alongM ** 2) / 2 + sigmas * sigmaM;
    return fromFrame(frame, { xM, yM: alongM });
  };
  return {
    line: alongs.map((alongM) => at(alongM, 0)),
    band: [...alongs.map((alongM) => at(alongM, -2)), ...alongs.map((alongM) => at(-alongM, 2))],
    foot: at(0, 0),
  };
}
