import type { ScanSettings } from '../../native-bridge/sonar/scan-settings';
import { radians } from '../geometry/plane';

/** Where assistance needs the sonar: at the wall alone, or to one side as well. */
export type Look = 'ahead' | 'left' | 'right';

/** With the bow square, this takes in enough wall to track, and is swept in about a second. */
const AHEAD_SECTOR_RAD = radians(60);
/** From the wall round to abeam, in steps that are coarse enough to be back at the wall in time. */
const ASIDE = { sectorRad: radians(120), centreRad: radians(35), stepRad: radians(3.6) } as const;

/** The pilot's own settings, as assistance needs them changed. */
export function scanFor(look: Look | undefined, scan: ScanSettings): ScanSettings {
  if (!look) return scan;
  if (look === 'ahead') return { ...scan, sectorRad: Math.min(scan.sectorRad, AHEAD_SECTOR_RAD) };
  return { ...scan, ...ASIDE, centreRad: (look === 'right' ? 1 : -1) * ASIDE.centreRad };
}
