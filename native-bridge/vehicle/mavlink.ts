import {
  common,
  MavLinkProtocolV2,
  minimal,
  MSG_ID_MAGIC_NUMBER,
  x25crc,
  type MavLinkData,
  type MavLinkDataConstructor,
} from 'node-mavlink';
import { FrameScanner, viewOf, type Framing } from '../links/frame-scanner';

// The library supplies the messages' layouts. Its own framing is a Node stream, which cannot run
// on a stepped clock.

export interface Address {
  readonly system: number;
  readonly component: number;
}

export interface Packet extends Address {
  /** Absent if it is of a kind that Forebay has no use for. */
  readonly message?: MavLinkData;
}

type Definition<Message extends MavLinkData> = MavLinkDataConstructor<Message> &
  (new () => Message);

/* eslint-disable @typescript-eslint/no-deprecated -- ArduSub 3 knows no other way to set rates. */
export const StreamRequest = common.RequestDataStream;
export type StreamRequest = common.RequestDataStream;
/* eslint-enable @typescript-eslint/no-deprecated */

const USED: readonly Definition<MavLinkData>[] = [
  minimal.Heartbeat,
  common.SysStatus,
  common.ParamRequestRead,
  common.ParamValue,
  common.ParamSet,
  common.Attitude,
  common.GlobalPositionInt,
  StreamRequest,
  common.ManualControl,
  common.CommandLong,
  common.CommandAck,
  common.NamedValueFloat,
  common.StatusText,
];
const DEFINITIONS = new Map(USED.map((definition) => [definition.MSG_ID, definition]));
const CRC_EXTRAS: Partial<Record<number, number>> = MSG_ID_MAGIC_NUMBER;

const V1 = { start: 0xfe, headerBytes: 6, senderAt: 3 };
const V2 = { start: 0xfd, headerBytes: 10, senderAt: 5 };
const CRC_BYTES = 2;
const SIGNED = 0x01;
const SIGNATURE_BYTES = 13;
const MAX_PAYLOAD_BYTES = 255;

/** Versions 1 and 2. A signature is passed over, not checked. */
export const mavlinkFraming: Framing = {
  headerBytes: V2.headerBytes,
  frameLength(view, offset) {
    const start = view.getUint8(offset);
    if (start !== V1.start && start !== V2.start) return undefined;
    const bodyBytes = view.getUint8(offset + 1) + CRC_BYTES;
    if (start === V1.start) return V1.headerBytes + bodyBytes;
    const flags = view.getUint8(offset + 2);
    if (flags & ~SIGNED) return undefined;
    return V2.headerBytes + bodyBytes + (flags ? SIGNATURE_BYTES : 0);
  },
  isIntact(frame) {
    const extra = CRC_EXTRAS[idOf(frame)];
    if (extra === undefined) return false;
    const end = versionOf(frame).headerBytes + frame[1];
    const covered = Buffer.from(frame.buffer, frame.byteOffset, end);
    return x25crc(covered, 1, 0, extra) === viewOf(frame).getUint16(end, true);
  },
};

/** Payloads are laid out alike in both versions. */
const payloads = new MavLinkProtocolV2();

export function decodePacket(frame: Uint8Array): Packet {
  const { headerBytes, senderAt } = versionOf(frame);
  const sender = { system: frame[senderAt], component: frame[senderAt + 1] };
  const definition = DEFINITIONS.get(idOf(frame));
  if (!definition) return sender;
  // Version 2 cuts off trailing zeros, even in mid-field, and version 1 has no extensions.
  const payload = Buffer.allocUnsafe(MAX_PAYLOAD_BYTES).fill(0);
  payload.set(frame.subarray(headerBytes, headerBytes + frame[1]));
  return { ...sender, message: payloads.data(payload, definition) };
}

export class MavlinkDecoder {
  readonly #scanner: FrameScanner;

  constructor(onDamage?: () => void) {
    this.#scanner = new FrameScanner(mavlinkFraming, onDamage);
  }

  push(bytes: Uint8Array): Packet[] {
    return this.#scanner.push(bytes).map((frame) => decodePacket(frame.bytes));
  }
}

/** Fields that are left out are zero. */
export type Send = <Message extends MavLinkData>(
  definition: new () => Message,
  fields: Partial<Message>,
) => void;

/** Speaks version 2 as one component, numbering its frames. */
export function sender({ system, component }: Address, write: (bytes: Uint8Array) => void): Send {
  const protocol = new MavLinkProtocolV2(system, component);
  let sequence = 0;
  return (definition, fields) => {
    write(protocol.serialize(Object.assign(new definition(), fields), sequence));
    sequence = (sequence + 1) % 256;
  };
}

function versionOf(frame: Uint8Array): typeof V1 {
  return frame[0] === V1.start ? V1 : V2;
}

function idOf(frame: Uint8Array): number {
  return frame[0] === V1.start ? frame[5] : frame[7] | (frame[8] << 8) | (frame[9] << 16);
}
