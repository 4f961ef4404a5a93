import { radians, wrap } from '../angles';
import type { Attitude, BodyPoint, Reading, Velocity } from '../readings';

export type BodyVelocity = Omit<Velocity, 'kind' | 'timeS'>;

/** What one well-formed message says. A repeat, or a message of no interest, says nothing. */
export interface DvlReport {
  /** Over the ground, in the instrument's axes. Absent without bottom lock. */
  readonly velocity?: BodyVelocity;
  /** Where its beams met something, in the same axes. */
  readonly points?: readonly BodyPoint[];
  readonly headingRad?: number;
  readonly attitude?: Omit<Attitude, 'kind' | 'timeS'>;
  readonly depthM?: number;
  /** By the instrument's clock, in seconds since 1970. Only logs go by it. */
  readonly deviceTimeS?: number;
  readonly sinceLastS?: number;
  /** Something is wrong that a person can mend. */
  readonly advice?: string;
}

/** Takes chunks that end anywhere. */
export interface DvlDecoder {
  push(bytes: Uint8Array): DvlReport[];
  finish(): DvlReport[];
}

/** "line 12", "its checksum is wrong". */
export type OnDamage = (place: string, cause: string) => void;

export function readingsOf(report: DvlReport, timeS: number): Reading[] {
  const { velocity, points = [], headingRad, attitude, depthM } = report;
  const readings: Reading[] = [];
  if (headingRad !== undefined) readings.push({ kind: 'heading', timeS, headingRad });
  if (attitude) readings.push({ kind: 'attitude', timeS, ...attitude });
  if (depthM !== undefined) readings.push({ kind: 'depth', timeS, depthM });
  if (velocity) readings.push({ kind: 'velocity', timeS, ...velocity });
  if (points.length > 0) readings.push({ kind: 'ranges', timeS, points });
  return readings;
}

/** An instrument without a compass, a tilt sensor or either fills their fields with zeros. */
export function compassReport(headingDeg: number, pitchDeg: number, rollDeg: number): DvlReport {
  const hasTilt = pitchDeg !== 0 || rollDeg !== 0;
  return {
    headingRad: hasTilt || headingDeg !== 0 ? wrap(radians(headingDeg)) : undefined,
    attitude: hasTilt ? { rollRad: radians(rollDeg), pitchRad: radians(pitchDeg) } : undefined,
  };
}

/** Returns a test of whether a key is the same as the one before. */
export function repeatDetector(): (key: string) => boolean {
  let previous: string | undefined;
  return (key) => {
    const isRepeat = key === previous;
    previous = key;
    return isRepeat;
  };
}

/** For an instrument that gives only its height over the bottom. Zero or less means none. */
export function pointsBelow(altitudeM: number): BodyPoint[] {
  return altitudeM > 0 ? [{ forwardM: 0, starboardM: 0, downM: altitudeM }] : [];
}
