import { viewOf } from '../../links/frame-scanner';
import type { ScanSettings } from '../scan-settings';
import { encodePacket, MessageId } from './packet';

export const GRADIANS_A_TURN = 400;
export const AHEAD_GRADIANS = 200;
/** A turn in 2.4 s. */
export const MOTOR_S_A_GRADIAN = 0.006;
export const HIGHEST_GAIN = 2;

/** One transmission, in the head's own units. */
export interface Transducer {
  readonly gain: number;
  readonly gradians: number;
  readonly pulseUs: number;
  readonly sampleTicks: number;
  readonly sampleCount: number;
}

const SAMPLE_TICK_S = 25e-9;
const SAMPLE_TICKS = { least: 80, most: 40000 };
const LEAST_SAMPLES = 200;
/** Half of what the head can give: nearly twice the pace on a serial line, and 2 cm at 12 m. */
const USUAL_SAMPLES = 600;
const FREQUENCY_KHZ = 750;
const SETTINGS_BYTES = 14;

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

/** The head is never told the speed of sound: range is a matter of how it samples. */
export function transducerFor(
  { rangeM, gain }: ScanSettings,
  gradians: number,
  soundSpeedMps: number,
  mostSamples = USUAL_SAMPLES,
): Transducer {
  const ticks = (2 * rangeM) / soundSpeedMps / SAMPLE_TICK_S;
  const sampleCount = clamp(Math.floor(ticks / SAMPLE_TICKS.least), LEAST_SAMPLES, mostSamples);
  const sampleTicks = clamp(Math.floor(ticks / sampleCount), SAMPLE_TICKS.least, SAMPLE_TICKS.most);
  // The maker's rule: in proportion to the range, and from 2.5 to 64 samples long.
  const sampleUs = sampleTicks * SAMPLE_TICK_S * 1e6;
  const wantedUs = Math.max((8000 * rangeM) / soundSpeedMps, 2.5 * sampleUs);
  return {
    gain: clamp(Math.round(gain * HIGHEST_GAIN), 0, HIGHEST_GAIN),
    gradians,
    pulseUs: Math.round(clamp(wantedUs, 5, Math.min(500, 64 * sampleUs))),
    sampleTicks,
    sampleCount,
  };
}

type Sampling = Pick<Transducer, 'sampleCount' | 'sampleTicks'>;

export function listeningS({ sampleCount, sampleTicks }: Sampling): number {
  return sampleCount * sampleTicks * SAMPLE_TICK_S;
}

export function rangeMOf(sampling: Sampling, soundSpeedMps: number): number {
  return (listeningS(sampling) * soundSpeedMps) / 2;
}

/** The short way round, positive clockwise. */
export function gradiansBetween(from: number, to: number): number {
  return to - from - GRADIANS_A_TURN * Math.round((to - from) / GRADIANS_A_TURN);
}

export function encodeTransducer(transducer: Transducer): Uint8Array {
  const transmit = 1;
  return encodePacket(MessageId.transducer, settingsOf(transducer, transmit));
}

export function encodeDeviceData(transducer: Transducer, samples: Uint8Array): Uint8Array {
  return encodePacket(MessageId.deviceData, [
    ...settingsOf(transducer, samples.length),
    ...samples,
  ]);
}

/** Reads a transducer command, or the same fields at the front of its reply. */
export function decodeTransducer(payload: Uint8Array): Transducer | undefined {
  if (payload.length < SETTINGS_BYTES) return undefined;
  const word = (offset: number): number => viewOf(payload).getUint16(offset, true);
  return {
    gain: payload[1],
    gradians: word(2),
    pulseUs: word(4),
    sampleTicks: word(6),
    sampleCount: word(10),
  };
}

function settingsOf(transducer: Transducer, lastWord: number): number[] {
  const { gain, gradians, pulseUs, sampleTicks, sampleCount } = transducer;
  const mode = 1;
  const words = [gradians, pulseUs, sampleTicks, FREQUENCY_KHZ, sampleCount, lastWord];
  return [mode, gain, ...words.flatMap((word) => [word & 0xff, word >> 8])];
}
