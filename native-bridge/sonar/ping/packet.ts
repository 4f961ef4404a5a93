import { endsInSum, sealWithSum, SUM_BYTES } from '../../links/checksum';
import { viewOf, type Framing } from '../../links/frame-scanner';

export const MessageId = {
  ack: 1,
  nack: 2,
  deviceInformation: 4,
  protocolVersion: 5,
  generalRequest: 6,
  deviceData: 2300,
  autoDeviceData: 2301,
  transducer: 2601,
  motorOff: 2903,
} as const;

/** The first byte of the device information. */
export const PING360_DEVICE_TYPE = 2;
/** "U", whose alternating bits let the head measure the baud rate after a break. */
export const AUTO_BAUD_BYTE = 0x55;

export interface Packet {
  readonly id: number;
  readonly payload: Uint8Array;
}

const START = 0x4252; // "BR"
const HEADER_BYTES = 8;
/** A Ping360 line is at most 1220 bytes. */
const MAX_PAYLOAD_BYTES = 4096;

export const pingFraming: Framing = {
  headerBytes: 4,
  frameLength(view, offset) {
    if (view.getUint16(offset) !== START) return undefined;
    const length = view.getUint16(offset + 2, true);
    return length <= MAX_PAYLOAD_BYTES ? HEADER_BYTES + length + SUM_BYTES : undefined;
  },
  isIntact: endsInSum,
};

export function decodePacket(frame: Uint8Array): Packet {
  const payload = frame.subarray(HEADER_BYTES, -SUM_BYTES);
  return { id: viewOf(frame).getUint16(4, true), payload };
}

export function encodePacket(id: number, payload: ArrayLike<number> = []): Uint8Array {
  const frame = new Uint8Array(HEADER_BYTES + payload.length + SUM_BYTES);
  const view = viewOf(frame);
  view.setUint16(0, START);
  view.setUint16(2, payload.length, true);
  view.setUint16(4, id, true);
  frame.set(payload, HEADER_BYTES);
  return sealWithSum(frame);
}

/** A request, an ack or a nack: a message that names another. */
export function encodeMention(id: number, mentionedId: number): Uint8Array {
  return encodePacket(id, [mentionedId & 0xff, mentionedId >> 8]);
}
