import { radians } from '../angles';
import type { Driver, DriverContext } from '../driver';

/** What a pilot asks of a scanning sonar, whatever its make. */
export interface ScanSettings {
  readonly rangeM: number;
  /** Width of the sector. A full turn scans continuously. */
  readonly sectorRad: number;
  /** The bearing of the sector's middle; ahead unless told otherwise. */
  readonly centreRad?: number;
  readonly stepRad: number;
  /** From 0 to 1. */
  readonly gain: number;
}

export interface SonarContext extends DriverContext {
  readonly scan: ScanSettings;
  readonly soundSpeedMps?: number;
}

export interface SonarDriver extends Driver {
  /** Takes effect while scanning. */
  configure(scan: ScanSettings): void;
}

/** One transmission, for whoever plays the water to an emulator. */
export interface Ping {
  readonly bearingRad: number;
  readonly rangeM: number;
  readonly binCount: number;
  readonly gain: number;
}

export const DEFAULT_SCAN: ScanSettings = {
  rangeM: 10,
  sectorRad: radians(90),
  stepRad: radians(1.8),
  gain: 0.4,
};
