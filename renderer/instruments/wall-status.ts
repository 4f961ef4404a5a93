import { isLocked, type WallFix } from '../../electron/contract/estimates';
import type { Pose } from '../../electron/geometry/plane';
import type { DiveHistory } from '../topside/dive-history';

/** How the wall is to be shown. Each state has a mark and a word as well as a colour. */
export interface WallStatus {
  readonly mark: string;
  readonly word: string;
  readonly tone: 'good' | 'warning' | 'danger' | 'quiet';
  /** Absent unless there is a wall, and a current one. */
  readonly fix?: WallFix & { readonly from: Pose; readonly isMeasured: boolean };
}

const LOOKS = {
  tracking: { mark: '●', word: 'Tracking', tone: 'good' },
  coasting: { mark: '◐', word: 'Coasting', tone: 'warning' },
  searching: { mark: '○', word: 'Searching', tone: 'quiet' },
  lost: { mark: '✕', word: 'Wall lost', tone: 'danger' },
} as const;

export function wallStatusOf(dive: DiveHistory, isConnected: boolean): WallStatus {
  const { wall } = dive.latest;
  if (!wall) return { mark: '○', word: 'No sonar', tone: 'quiet' };
  if (!isConnected || dive.isStale(wall)) return { mark: '✕', word: 'Stale', tone: 'danger' };
  if (!isLocked(wall)) return LOOKS[wall.status];
  const fix = { ...wall, from: dive.poseAt(wall.timeS), isMeasured: wall.status === 'tracking' };
  return { ...LOOKS[wall.status], fix };
}
