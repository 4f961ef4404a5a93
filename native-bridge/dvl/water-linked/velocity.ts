import type { DvlReport } from '../report';

const OVERHEATING = 1;

/** The DVL has already turned these by its own mounting offset, if one is set in it. */
export function velocityReport(
  [surgeMps, swayMps, heaveMps]: readonly number[],
  hasLock: boolean,
  sinceLastMs: number,
  status: number,
  validAtUs?: number,
): DvlReport {
  return {
    velocity: hasLock ? { surgeMps, swayMps, heaveMps } : undefined,
    sinceLastS: sinceLastMs / 1000,
    deviceTimeS: validAtUs ? validAtUs / 1e6 : undefined,
    advice:
      status & OVERHEATING
        ? 'The DVL is overheating and may shut down. Put it in the water, or switch it off.'
        : undefined,
  };
}
