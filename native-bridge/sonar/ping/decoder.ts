import { TURN_RAD, wrap } from '../../angles';
import { FrameScanner, viewOf, type Frame, type Framing } from '../../links/frame-scanner';
import type { UntimedBeam } from '../../readings';

export const GRADIANS_A_TURN = 400;

const START = 0x4252; // "BR"
const HEADER_BYTES = 8;
const CHECKSUM_BYTES = 2;
/** A Ping360 line is at most 1220 bytes. */
const MAX_PAYLOAD_BYTES = 4096;
const AHEAD_GRADIANS = 200;
const SAMPLE_TICK_S = 25e-9;

/** Where the samples begin in the two messages that carry a line, by message id. */
const SAMPLES_OFFSET = new Map([
  [2300, 14], // device_data
  [2301, 20], // auto_device_data
]);

export const pingFraming: Framing = {
  headerBytes: 4,
  frameLength(view, offset) {
    if (view.getUint16(offset) !== START) return undefined;
    const length = view.getUint16(offset + 2, true);
    return length <= MAX_PAYLOAD_BYTES ? HEADER_BYTES + length + CHECKSUM_BYTES : undefined;
  },
  isIntact(frame) {
    const end = frame.length - CHECKSUM_BYTES;
    let sum = 0;
    for (let i = 0; i < end; i++) sum += frame[i];
    return (sum & 0xffff) === viewOf(frame).getUint16(end, true);
  },
};

export function ping360BearingRad(gradians: number): number {
  return wrap(((gradians - AHEAD_GRADIANS) / GRADIANS_A_TURN) * TURN_RAD);
}

/** Turns Blue Robotics Ping protocol bytes into Ping360 beams, passing over other messages. */
export class Ping360Decoder {
  readonly #scanner: FrameScanner;
  readonly #soundSpeedMps: number;
  readonly #onDamage: (offset: number) => void;

  constructor(soundSpeedMps: number, onDamage: (offset: number) => void = () => undefined) {
    this.#scanner = new FrameScanner(pingFraming, onDamage);
    this.#soundSpeedMps = soundSpeedMps;
    this.#onDamage = onDamage;
  }

  push(bytes: Uint8Array): UntimedBeam[] {
    return this.#scanner.push(bytes).flatMap((frame) => this.#decode(frame));
  }

  finish(): UntimedBeam[] {
    return this.#scanner.finish().flatMap((frame) => this.#decode(frame));
  }

  #decode({ bytes, offset }: Frame): UntimedBeam[] {
    const samplesOffset = SAMPLES_OFFSET.get(viewOf(bytes).getUint16(4, true));
    if (samplesOffset === undefined) return [];
    const payload = bytes.subarray(HEADER_BYTES, -CHECKSUM_BYTES);
    // A reply with no samples only says that the head has moved.
    if (payload.length === samplesOffset) return [];

    const beam = payload.length > samplesOffset && this.#beamOf(payload, samplesOffset);
    if (!beam) this.#onDamage(offset);
    return beam ? [beam] : [];
  }

  /** Lines with old settings can follow a change, so each is scaled from its own header. */
  #beamOf(payload: Uint8Array, samplesOffset: number): UntimedBeam | undefined {
    const view = viewOf(payload);
    const gradians = view.getUint16(2, true);
    const sampleTicks = view.getUint16(6, true);
    const bins = payload.slice(samplesOffset);
    const addsUp = view.getUint16(samplesOffset - 2, true) === bins.length;
    if (!addsUp || sampleTicks === 0 || gradians >= GRADIANS_A_TURN) return undefined;

    const rangeM = (bins.length * sampleTicks * SAMPLE_TICK_S * this.#soundSpeedMps) / 2;
    return { bearingRad: ping360BearingRad(gradians), rangeM, bins };
  }
}
