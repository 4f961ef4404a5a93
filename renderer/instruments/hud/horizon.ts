import type { Tilt } from '../../../electron/geometry/level';
import { clamp, degrees } from '../../../electron/geometry/plane';

/** It stops here, so that it stays on the picture. */
const MOST_PITCH_DEG = 30;

/** As the vehicle sees it: it sinks as the bow rises, and its right end rises as that side drops. */
export function horizonOf({ rollRad, pitchRad }: Tilt): { clockwiseDeg: number; downDeg: number } {
  return {
    clockwiseDeg: -degrees(rollRad),
    downDeg: clamp(degrees(pitchRad), -MOST_PITCH_DEG, MOST_PITCH_DEG),
  };
}
