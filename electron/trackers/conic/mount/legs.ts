import type { DriveSample } from '../../../contract/conic';

/** The motion from one row to the next, by the paper's (6), and what was seen at its end. */
export interface Leg {
  readonly forwardM: number;
  readonly turnRad: number;
  /** By both wheels together, whichever way. Their noise grows with it. */
  readonly rolledM: number;
  readonly speedMps: number;
  readonly turnRateRadps: number;
  readonly bearingRad?: number;
}

/** Speeds are taken over this many rows either side, since one row's travel is a few counts. */
const RATE_ROWS = 2;

/** One for each row. The first has no motion. */
export function legsOf(samples: readonly DriveSample[], wheelbaseM: number): Leg[] {
  const row = (i: number): DriveSample => samples[Math.min(samples.length - 1, Math.max(0, i))];
  const between = (from: DriveSample, to: DriveSample): Omit<Leg, 'speedMps' | 'turnRateRadps'> => {
    const [leftM, rightM] = [to.leftM - from.leftM, to.rightM - from.rightM];
    return {
      forwardM: (rightM + leftM) / 2,
      turnRad: (rightM - leftM) / wheelbaseM,
      rolledM: Math.abs(leftM) + Math.abs(rightM),
    };
  };
  return samples.map((sample, i) => {
    const [before, after] = [row(i - RATE_ROWS), row(i + RATE_ROWS)];
    const around = between(before, after);
    const perS = after.timeS > before.timeS ? 1 / (after.timeS - before.timeS) : 0;
    const { forwardM, turnRad, rolledM } = between(row(i - 1), sample);
    return {
      forwardM,
      turnRad,
      rolledM,
      speedMps: around.forwardM * perS,
      turnRateRadps: around.turnRad * perS,
      bearingRad: sample.bearingRad,
    };
  });
}
