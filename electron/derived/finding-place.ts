import type { Finding } from '../contract/finding';
import type { Measured } from '../contract/place';
import type { View } from '../contract/view';
import { Projection } from '../geometry/projection';

/** About how well a camera's tilt and field of view are known, and its picture's time. */
const AIM_SIGMA_RAD = 0.02;

/** Where it is on the wall: the middle of what was drawn, or else of the picture. */
export function placeOf({ view, vehicle, marks }: Finding): {
  station?: Measured;
  elevation?: Measured;
} {
  const points = marks.flatMap((mark) => mark.points);
  const middle = (axis: 'x' | 'y'): number => {
    const values = points.map((point) => point[axis]);
    return points.length === 0
      ? 0.5
      : (values.reduce((a, b) => Math.min(a, b)) + values.reduce((a, b) => Math.max(a, b))) / 2;
  };
  const offset = view && new Projection(view).toFace({ x: middle('x'), y: middle('y') });
  if (!view || !offset) return vehicle;
  return {
    station: shifted(view.station, view.rightward * offset.rightM, view),
    elevation: shifted(view.elevation, offset.upM, view),
  };
}

/** Below the surface as it stood in its dive. This is what was measured, so no correction moves it. */
export function depthOf(finding: Finding): Measured | undefined {
  const { elevation } = placeOf(finding);
  if (!elevation || finding.poolLevelM === undefined) return undefined;
  return { ...elevation, valueM: finding.poolLevelM - elevation.valueM };
}

function shifted(from: Measured | undefined, byM: number, view: View): Measured | undefined {
  if (!from) return undefined;
  const aimM =
    ((view.standOffM ** 2 + byM ** 2) / view.standOffM) *
    Math.hypot(view.yawSigmaRad, AIM_SIGMA_RAD);
  return {
    valueM: from.valueM + byM,
    sigmaM: Math.hypot(from.sigmaM, aimM, (byM * view.standOffSigmaM) / view.standOffM),
  };
}
