import type { BodyPoint } from '../../../native-bridge/readings';
import type { Place } from '../../contract/place';

/** Where the vehicle was when it heard something. */
export interface Vantage {
  readonly timeS: number;
  readonly travelM: number;
  readonly depthM?: number;
  readonly wall?: Place['wall'];
}

/** What stands less proud than this is the wall itself. */
export const MIN_PROUD_M = 0.25;

/** Of a point in level axes. NaN without a wall. */
export function outFromWallM(
  { forwardM, starboardM, downM }: BodyPoint,
  { wall }: Vantage,
): number {
  if (!wall) return NaN;
  const { standOff, yawRad, leanRad = 0 } = wall;
  const inwardM = forwardM * Math.cos(yawRad) - starboardM * Math.sin(yawRad);
  return standOff.valueM - inwardM * Math.cos(leanRad) - downM * Math.sin(leanRad);
}
