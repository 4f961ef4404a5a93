import { viewOf } from '../../links/frame-scanner';
import type { ScanSettings } from '../scan-settings';
import { AHEAD, metresATick, STEPS_A_TURN, stepsOf } from './units';

/** The fields of mtHeadCommand that vary, in the head's own units. */
export interface HeadParameters {
  readonly control: number;
  readonly rangeScale: number;
  readonly leftLimit: number;
  readonly rightLimit: number;
  readonly gain: number;
  readonly step: number;
  readonly sampleTicks: number;
  readonly binCount: number;
}

export const Control = { eightBit: 0x0001, continuous: 0x0002, always: 0x2300 } as const;
export const FULL_GAIN = 210;
/** The echo's bins span 24 dB. */
export const AD_SPAN = 77;
export const IMAGING_SONAR = 0x02;

const COMMAND_BYTES = 52;
const SINGLE_CHANNEL = 0x01;
const MIN_SAMPLE_TICKS = 5;
const FREQUENCY_HZ = 675e3;
const RECEIVER_OFFSET_HZ = 455e3;
/** The gain slope that suits that frequency. */
const SLOPE = 125;
/** As many as a 115200 baud line carries at 25 beams a second. */
const DEFAULT_BIN_COUNT = 400;

export function parametersFor(
  scan: ScanSettings,
  soundSpeedMps: number,
  wantedBins = DEFAULT_BIN_COUNT,
): HeadParameters {
  const ticks = scan.rangeM / metresATick(soundSpeedMps);
  const sampleTicks = Math.max(MIN_SAMPLE_TICKS, Math.round(ticks / wantedBins));
  const halfSector = Math.min(stepsOf(scan.sectorRad / 2), AHEAD);
  const centre = AHEAD + stepsOf(scan.centreRad ?? 0) + STEPS_A_TURN;
  return {
    control: Control.always | Control.eightBit | (halfSector === AHEAD ? Control.continuous : 0),
    rangeScale: Math.round(scan.rangeM * 10),
    leftLimit: (centre - halfSector) % STEPS_A_TURN,
    rightLimit: (centre + Math.min(halfSector, AHEAD - 1)) % STEPS_A_TURN,
    gain: Math.round(scan.gain * FULL_GAIN),
    step: Math.max(1, stepsOf(scan.stepRad)),
    sampleTicks,
    binCount: Math.round(ticks / sampleTicks),
  };
}

export function encodeHeadCommand(head: HeadParameters): Uint8Array {
  const payload = new Uint8Array(COMMAND_BYTES);
  const view = viewOf(payload);
  const synthesiser = (hertz: number): number => Math.floor((hertz * 2 ** 32) / 32e6);
  const pulseUs = Math.min(350, Math.max(50, Math.round((head.rangeScale / 10 + 10) * 2.5)));

  view.setUint8(0, SINGLE_CHANNEL);
  view.setUint16(1, head.control, true);
  view.setUint8(3, IMAGING_SONAR);
  for (const channel of [0, 1]) {
    view.setUint32(4 + 4 * channel, synthesiser(FREQUENCY_HZ), true);
    view.setUint32(12 + 4 * channel, synthesiser(FREQUENCY_HZ + RECEIVER_OFFSET_HZ), true);
    view.setUint8(30 + channel, head.gain);
    view.setUint16(32 + 2 * channel, SLOPE, true);
  }
  view.setUint16(20, pulseUs, true);
  view.setUint16(22, head.rangeScale, true);
  view.setUint16(24, head.leftLimit, true);
  view.setUint16(26, head.rightLimit, true);
  view.setUint8(28, AD_SPAN);
  view.setUint8(29, 40); // ADLow, 13 dB
  view.setUint8(36, 25); // motor step time, in tens of microseconds
  view.setUint8(37, head.step);
  view.setUint16(38, head.sampleTicks, true);
  view.setUint16(40, head.binCount, true);
  view.setUint16(42, 1000, true); // MaxADbuf
  view.setUint16(44, 100, true); // lockout, microseconds
  view.setUint16(46, 1600, true); // minor axis
  view.setUint8(48, 1); // major axis
  return payload;
}

/** Undefined for the short forms, which carry no scan parameters. */
export function decodeHeadCommand(payload: Uint8Array): HeadParameters | undefined {
  if (payload.length < COMMAND_BYTES) return undefined;
  const view = viewOf(payload);
  return {
    control: view.getUint16(1, true),
    rangeScale: view.getUint16(22, true),
    leftLimit: view.getUint16(24, true),
    rightLimit: view.getUint16(26, true),
    gain: view.getUint8(30),
    step: view.getUint8(37),
    sampleTicks: view.getUint16(38, true),
    binCount: view.getUint16(40, true),
  };
}
