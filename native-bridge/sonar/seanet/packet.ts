import { viewOf, type Framing } from '../../links/frame-scanner';

export const MessageId = {
  headData: 2,
  alive: 4,
  reboot: 16,
  headCommand: 19,
  sendData: 25,
} as const;

export interface Packet {
  readonly id: number;
  /** A long message is cut into packets that count from 0. */
  readonly sequence: number;
  readonly isLast: boolean;
  readonly payload: Uint8Array;
}

const START = 0x40;
const END = 0x0a;
const HOST_NODE = 255;
const SONAR_NODE = 2;
const LAST_PACKET = 0x80;
const HEADER_BYTES = 7;
const PAYLOAD_OFFSET = 13;
/** The stated length leaves out the start byte, its own four hex digits and the end byte. */
const UNCOUNTED_BYTES = 6;
const MIN_LENGTH = 8;
/** Heads send at most about 1500 bins. */
const MAX_LENGTH = 4096;

function hexLength(length: number): number[] {
  return Array.from(length.toString(16).toUpperCase().padStart(4, '0'), (c) => c.charCodeAt(0));
}

function frameLength(view: DataView, offset: number): number | undefined {
  if (view.getUint8(offset) !== START) return undefined;
  const length = view.getUint16(offset + 5, true);
  if (length < MIN_LENGTH || length > MAX_LENGTH) return undefined;
  const agrees = hexLength(length).every((digit, i) => view.getUint8(offset + 1 + i) === digit);
  return agrees ? length + UNCOUNTED_BYTES : undefined;
}

/** A packet that was cut short runs on into the next, and may chance to end on a line feed. */
function holdsAnotherHeader(frame: Uint8Array): boolean {
  const view = viewOf(frame);
  for (let at = 1; at + HEADER_BYTES <= frame.length; at++) {
    if (frame[at] === START && frameLength(view, at) !== undefined) return true;
  }
  return false;
}

/** There is no checksum: a frame is one whose two lengths agree and which ends in a line feed. */
export const seaNetFraming: Framing = {
  headerBytes: HEADER_BYTES,
  frameLength,
  isIntact: (frame) => frame.at(-1) === END && !holdsAnotherHeader(frame),
};

export function decodePacket(frame: Uint8Array): Packet {
  return {
    id: frame[10],
    sequence: frame[11] & ~LAST_PACKET,
    isLast: (frame[11] & LAST_PACKET) !== 0,
    payload: frame.subarray(PAYLOAD_OFFSET, -1),
  };
}

export function encodePacket(
  from: 'host' | 'head',
  id: number,
  payload: Uint8Array = new Uint8Array(0),
): Uint8Array {
  const length = MIN_LENGTH + payload.length;
  const route = from === 'host' ? [HOST_NODE, SONAR_NODE] : [SONAR_NODE, HOST_NODE];
  const byteCount = id === MessageId.headData ? 0 : length - 5;

  const frame = new Uint8Array(length + UNCOUNTED_BYTES);
  frame.set([START, ...hexLength(length)]);
  viewOf(frame).setUint16(5, length, true);
  frame.set([...route, byteCount, id, LAST_PACKET, SONAR_NODE], 7);
  frame.set(payload, PAYLOAD_OFFSET);
  frame[frame.length - 1] = END;
  return frame;
}
