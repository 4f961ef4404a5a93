import { radians } from '../../../../native-bridge/angles';
import { CONVERGED, type DriveLack } from '../../../contract/conic';
import type { Fit } from './fit';
import type { Leg } from './legs';

export const MIN_BEARINGS = 20;
const MIN_TRAVEL_M = 1;
const MIN_TURNING_RAD = radians(60);
/** Motion is judged in pieces of this much rolling, over which wheel noise is no turn at all. */
const PIECE_M = 0.3;

/** What the drive still lacks. Its shape is judged first, as noise can pass for information. */
export function lackOf(legs: readonly Leg[], fit: Fit | undefined): DriveLack | null {
  const pieces = piecesInView(legs);
  const total = (of: (piece: Piece) => number): number =>
    pieces.reduce((sum, piece) => sum + of(piece), 0);
  const travelM = total(({ forwardM }) => Math.abs(forwardM));
  const hasDriven = legs.reduce((sum, leg) => sum + Math.abs(leg.forwardM), 0) > 2 * MIN_TRAVEL_M;
  if (travelM < MIN_TRAVEL_M) return hasDriven && pieces.length < 5 ? 'bearings' : 'travel';
  if (!fit) return 'bearings';
  if (total(({ turnRad }) => Math.abs(turnRad)) < MIN_TURNING_RAD) return 'turns';

  // Round one circle, every mount that is as far from its middle sees the same.
  const curvature = total((at) => at.turnRad * at.forwardM) / total((at) => at.forwardM ** 2);
  if (total((at) => Math.abs(at.turnRad - curvature * at.forwardM)) < MIN_TURNING_RAD) {
    return 'variety';
  }
  const { positionSigmaM, yawSigmaRad } = fit.mount;
  const isSharp = positionSigmaM < CONVERGED.positionSigmaM && yawSigmaRad < CONVERGED.yawSigmaRad;
  return fit.doubt ?? (isSharp ? null : 'more');
}

type Piece = Pick<Leg, 'forwardM' | 'turnRad'>;

/** The motion in pieces, less those in which the light was never seen. */
function piecesInView(legs: readonly Leg[]): Piece[] {
  const pieces: Piece[] = [];
  let [forwardM, turnRad, rolledM, bearings] = [0, 0, 0, 0];
  for (const leg of legs) {
    forwardM += leg.forwardM;
    turnRad += leg.turnRad;
    rolledM += leg.rolledM;
    if (leg.bearingRad !== undefined) bearings += 1;
    if (rolledM < PIECE_M) continue;
    if (bearings > 0) pieces.push({ forwardM, turnRad });
    [forwardM, turnRad, rolledM, bearings] = [0, 0, 0, 0];
  }
  return pieces;
}
