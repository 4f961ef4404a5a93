import { TURN_RAD, wrap } from '../../angles';

/** Bearings are in sixteenths of a gradian, clockwise from astern. */
export const STEPS_A_TURN = 6400;
export const AHEAD = 3200;

const SAMPLE_TICK_S = 640e-9;
const METRES_A_UNIT = [1, 0.3048, 1.8288, 0.9144];

export function stepsOf(angleRad: number): number {
  return Math.round((angleRad / TURN_RAD) * STEPS_A_TURN);
}

export function bearingRadOf(position: number): number {
  return wrap(((position - AHEAD) / STEPS_A_TURN) * TURN_RAD);
}

/** The depth of water that one tick of the sampling clock covers, out and back. */
export function metresATick(soundSpeedMps: number): number {
  return (SAMPLE_TICK_S * soundSpeedMps) / 2;
}

/** The range label: tenths in the low 14 bits, of metres, feet, fathoms or yards in the top two. */
export function labelledRangeM(rangeScale: number): number {
  return ((rangeScale & 0x3fff) / 10) * METRES_A_UNIT[(rangeScale >> 14) & 3];
}
