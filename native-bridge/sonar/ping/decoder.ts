import { TURN_RAD, wrap } from '../../angles';
import { FrameScanner, viewOf, type Frame } from '../../links/frame-scanner';
import type { UntimedBeam } from '../../readings';
import { decodePacket, MessageId, pingFraming, type Packet } from './packet';
import { AHEAD_GRADIANS, GRADIANS_A_TURN, rangeMOf } from './transducer';

export { GRADIANS_A_TURN, pingFraming };

/** Where the samples begin in the two messages that carry a line, by message id. */
const SAMPLES_OFFSET = new Map<number, number>([
  [MessageId.deviceData, 14],
  [MessageId.autoDeviceData, 20],
]);

export function ping360BearingRad(gradians: number): number {
  return wrap(((gradians - AHEAD_GRADIANS) / GRADIANS_A_TURN) * TURN_RAD);
}

/** Turns Blue Robotics Ping protocol bytes into Ping360 beams, passing over other messages. */
export class Ping360Decoder {
  readonly #scanner: FrameScanner;
  readonly #soundSpeedMps: number;
  readonly #onDamage: (offset: number) => void;
  readonly #onPacket?: (packet: Packet) => void;

  /** `onPacket` sees every intact message, with a beam or without. */
  constructor(
    soundSpeedMps: number,
    onDamage: (offset: number) => void = () => undefined,
    onPacket?: (packet: Packet) => void,
  ) {
    this.#scanner = new FrameScanner(pingFraming, onDamage);
    this.#soundSpeedMps = soundSpeedMps;
    this.#onDamage = onDamage;
    this.#onPacket = onPacket;
  }

  push(bytes: Uint8Array): UntimedBeam[] {
    return this.#scanner.push(bytes).flatMap((frame) => this.#decode(frame));
  }

  finish(): UntimedBeam[] {
    return this.#scanner.finish().flatMap((frame) => this.#decode(frame));
  }

  #decode({ bytes, offset }: Frame): UntimedBeam[] {
    const { id, payload } = decodePacket(bytes);
    this.#onPacket?.({ id, payload });
    const samplesOffset = SAMPLES_OFFSET.get(id);
    if (samplesOffset === undefined) return [];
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

    const rangeM = rangeMOf({ sampleCount: bins.length, sampleTicks }, this.#soundSpeedMps);
    return { bearingRad: ping360BearingRad(gradians), rangeM, bins };
  }
}
