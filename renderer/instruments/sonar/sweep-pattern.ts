import type { SonarBeam } from '../../../electron/contract/samples';
import type { ScanSettings } from '../../../electron/contract/state';
import { radians, separation } from '../../../electron/geometry/plane';
import type { Coverage } from './fan-view';

/** How the head is scanning. */
export interface SweepPattern extends Coverage {
  readonly stepRad: number;
  /** How long one crossing of the sector takes. */
  readonly sweepS: number;
}

const RECENT_BEAMS = 21;
/** A log's sector is rounded up to this, so that the view does not creep during its first sweep. */
const SECTOR_GRAIN_RAD = radians(45);

/** From the settings where there are any, and otherwise from the beams themselves. */
export function patternOf(beams: readonly SonarBeam[], scan?: ScanSettings): SweepPattern {
  const recent = beams.slice(-RECENT_BEAMS);
  const usual = (between: (a: SonarBeam, b: SonarBeam) => number): number | undefined => {
    const gaps = recent.slice(1).map((beam, i) => between(recent[i], beam));
    const moves = gaps.filter((gap) => gap > 0).sort((a, b) => a - b);
    return moves.at(moves.length >> 1);
  };
  const stepRad = usual((a, b) => separation(a.bearingRad, b.bearingRad)) ?? radians(1);
  const beamS = usual((a, b) => b.timeS - a.timeS) ?? 0;

  const widestRad = Math.max(stepRad, ...beams.map(({ bearingRad }) => Math.abs(bearingRad)));
  const grains = Math.max(1, Math.ceil((widestRad - stepRad) / SECTOR_GRAIN_RAD));
  const halfSectorRad = scan ? scan.sectorRad / 2 : grains * SECTOR_GRAIN_RAD;
  return {
    rangeM: scan?.rangeM ?? recent.at(-1)?.rangeM ?? 10,
    halfSectorRad,
    stepRad,
    sweepS: (2 * halfSectorRad * beamS) / stepRad,
  };
}
