import { viewOf } from '../../links/frame-scanner';
import type { UntimedBeam } from '../../readings';
import { AD_SPAN, Control, IMAGING_SONAR, type HeadParameters } from './head-command';
import { bearingRadOf, metresATick, STEPS_A_TURN } from './units';

/** One scan line: the payload of mtHeadData. */
export interface HeadData {
  readonly motorLostSync: boolean;
  readonly position: number;
  readonly sampleTicks: number;
  readonly bins: Uint8Array;
  /** What 0 to 255 spans. */
  readonly spanDb?: number;
}

const BLOCK_BYTES = 31;
const DB_A_STEP = 80 / 255;
const Status = { motorLostSync: 0x02, eightBit: 0x10 } as const;

/** Undefined if its counts do not add up. */
export function decodeHeadData(payload: Uint8Array): HeadData | undefined {
  if (payload.length <= BLOCK_BYTES) return undefined;
  const view = viewOf(payload);
  const position = view.getUint16(27, true);
  const sampleTicks = view.getUint16(20, true);
  const dataBytes = view.getUint16(29, true);
  const data = payload.slice(BLOCK_BYTES, BLOCK_BYTES + dataBytes);
  const addsUp = data.length === dataBytes && view.getUint16(0, true) >= BLOCK_BYTES + dataBytes;
  if (!addsUp || dataBytes === 0 || sampleTicks === 0 || position > STEPS_A_TURN) return undefined;

  return {
    motorLostSync: (view.getUint8(3) & Status.motorLostSync) !== 0,
    position,
    sampleTicks,
    spanDb: view.getUint8(16) * DB_A_STEP,
    bins: view.getUint16(5, true) & Control.eightBit ? data : unpackNibbles(data),
  };
}

/** High nibble first, as most drivers read it, stretched from 0..15 to 0..255. */
function unpackNibbles(data: Uint8Array): Uint8Array {
  return Uint8Array.from(
    { length: 2 * data.length },
    (_, i) => 17 * (i % 2 === 0 ? data[i >> 1] >> 4 : data[i >> 1] & 0x0f),
  );
}

export function encodeHeadData(
  head: HeadParameters,
  position: number,
  bins: Uint8Array,
): Uint8Array {
  const payload = new Uint8Array(BLOCK_BYTES + bins.length);
  const view = viewOf(payload);
  view.setUint16(0, payload.length, true);
  view.setUint8(2, IMAGING_SONAR);
  view.setUint8(3, Status.eightBit);
  view.setUint16(5, head.control | Control.eightBit, true);
  view.setUint16(7, head.rangeScale, true);
  view.setUint8(13, head.gain);
  view.setUint8(16, AD_SPAN);
  view.setUint16(20, head.sampleTicks, true);
  view.setUint16(22, head.leftLimit, true);
  view.setUint16(24, head.rightLimit, true);
  view.setUint8(26, head.step);
  view.setUint16(27, position, true);
  view.setUint16(29, bins.length, true);
  payload.set(bins, BLOCK_BYTES);
  return payload;
}

/** The range comes from the line's own sampling interval; the range field is only a label. */
/** Of a MiniKing; a Micron's is 35 degrees. */
const FAN_RAD = (40 * Math.PI) / 180;

export function beamOf(line: HeadData, soundSpeedMps: number): UntimedBeam {
  return {
    bearingRad: bearingRadOf(line.position),
    rangeM: line.bins.length * line.sampleTicks * metresATick(soundSpeedMps),
    bins: line.bins,
    fanRad: FAN_RAD,
    spanDb: line.spanDb,
  };
}
