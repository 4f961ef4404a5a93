import { isLocked, type WallFix } from '../../electron/contract/estimates';
import type { Pose } from '../../electron/geometry/plane';
import type { DiveHistory } from '../topside/dive-history';
import { STATUSES, type Status } from './tracker-status';

export interface WallStatus extends Status {
  /** Absent unless there is a wall, and a current one. */
  readonly fix?: WallFix & { readonly from: Pose; readonly isMeasured: boolean };
}

export function wallStatusOf(dive: DiveHistory, isConnected: boolean): WallStatus {
  const { wall } = dive.latest;
  if (!wall) return { ...STATUSES.searching, word: 'No sonar' };
  if (!isConnected || dive.isStale(wall)) return STATUSES.stale;
  if (!isLocked(wall)) return STATUSES[wall.status];
  const fix = { ...wall, from: dive.poseAt(wall.timeS), isMeasured: wall.status === 'tracking' };
  return { ...STATUSES[wall.status], fix };
}
