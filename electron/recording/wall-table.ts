import { isLocked, type WallEstimate } from '../contract/estimates';
import { degrees } from '../contract/geometry';

export const WALL_HEADER = 'time_s,distance_m,angle_deg,distance_sigma_m,angle_sigma_deg,status\n';

export function wallRow(estimate: WallEstimate): string {
  const values = isLocked(estimate)
    ? [
        estimate.distanceM.toFixed(4),
        degrees(estimate.angleRad).toFixed(3),
        estimate.distanceSigmaM.toFixed(4),
        degrees(estimate.angleSigmaRad).toFixed(3),
      ]
    : ['', '', '', ''];
  return `${Number(estimate.timeS.toFixed(6))},${values.join()},${estimate.status}\n`;
}
