import { radians } from '../angles';

/** What a pilot asks of a scanning sonar, whatever its make. */
export interface ScanSettings {
  readonly rangeM: number;
  /** Width of the sector, centred on the bow. A full turn scans continuously. */
  readonly sectorRad: number;
  readonly stepRad: number;
  /** From 0 to 1. */
  readonly gain: number;
}

export const DEFAULT_SCAN: ScanSettings = {
  rangeM: 10,
  sectorRad: radians(90),
  stepRad: radians(1.8),
  gain: 0.4,
};
