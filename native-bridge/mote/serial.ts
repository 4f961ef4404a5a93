import { xmodemCrc } from '../links/checksum';
import { viewOf } from '../links/frame-scanner';

export const BROADCAST = 0xffff;
export const MAX_PAYLOAD_BYTES = 28;

/** A TinyOS Active Message. */
export interface Packet {
  readonly destination: number;
  readonly source: number;
  readonly group: number;
  readonly type: number;
  readonly payload: Uint8Array;
}

export type SerialFrame =
  /** With a sequence number, it wants an ack. */
  | { readonly kind: 'packet'; readonly packet: Packet; readonly sequence?: number }
  | { readonly kind: 'ack'; readonly sequence: number };

const FLAG = 0x7e;
const ESCAPE = 0x7d;
const ESCAPE_MASK = 0x20;
const PROTOCOL = { ack: 0x43, packetWantingAck: 0x44, packet: 0x45 } as const;
const ACTIVE_MESSAGE = 0;
const HEADER_BYTES = 8;
const CRC_BYTES = 2;
/** The limit of TinyOS's own host tools. */
const MAX_BODY_BYTES = 256;

export function encodeFrame(frame: SerialFrame): Uint8Array {
  const body = bodyOf(frame);
  const crc = xmodemCrc(Uint8Array.from(body));
  const escaped = [...body, crc & 0xff, crc >> 8].flatMap((byte) =>
    byte === FLAG || byte === ESCAPE ? [ESCAPE, byte ^ ESCAPE_MASK] : [byte],
  );
  return Uint8Array.of(FLAG, ...escaped, FLAG);
}

function bodyOf(frame: SerialFrame): number[] {
  if (frame.kind === 'ack') return [PROTOCOL.ack, frame.sequence];
  const { destination, source, group, type, payload } = frame.packet;
  if (payload.length > MAX_PAYLOAD_BYTES) {
    throw new RangeError(
      `A mote's payload holds ${MAX_PAYLOAD_BYTES} bytes, not ${payload.length}.`,
    );
  }
  const start =
    frame.sequence === undefined ? [PROTOCOL.packet] : [PROTOCOL.packetWantingAck, frame.sequence];
  const addresses = [destination, source].flatMap((address) => [address >> 8, address & 0xff]);
  return [...start, ACTIVE_MESSAGE, ...addresses, payload.length, group, type, ...payload];
}

/** Frames are marked off by flags and have no length ahead of them, so FrameScanner does not fit. */
export class SerialDecoder {
  readonly #onDamage?: () => void;
  #body: number[] = [];
  #state: 'plain' | 'escaped' | 'overlong' = 'plain';

  constructor(onDamage?: () => void) {
    this.#onDamage = onDamage;
  }

  push(bytes: Uint8Array): SerialFrame[] {
    const frames: SerialFrame[] = [];
    for (const byte of bytes) {
      if (byte !== FLAG) this.#take(byte);
      else {
        const isEmpty = this.#body.length === 0 || this.#state === 'overlong';
        const frame = isEmpty ? 'foreign' : decodeBody(Uint8Array.from(this.#body));
        [this.#body, this.#state] = [[], 'plain'];
        if (frame === 'garbled') this.#onDamage?.();
        else if (frame !== 'foreign') frames.push(frame);
      }
    }
    return frames;
  }

  #take(byte: number): void {
    if (this.#state === 'overlong') return;
    if (this.#state === 'plain' && byte === ESCAPE) {
      this.#state = 'escaped';
      return;
    }
    this.#body.push(this.#state === 'escaped' ? byte ^ ESCAPE_MASK : byte);
    this.#state = this.#body.length > MAX_BODY_BYTES ? 'overlong' : 'plain';
    if (this.#state === 'overlong') this.#onDamage?.();
  }
}

function decodeBody(sealed: Uint8Array): SerialFrame | 'garbled' | 'foreign' {
  if (sealed.length < 2 + CRC_BYTES) return 'garbled';
  const body = sealed.subarray(0, -CRC_BYTES);
  if (xmodemCrc(body) !== viewOf(sealed).getUint16(body.length, true)) return 'garbled';

  const [protocol, sequence] = body;
  if (protocol === PROTOCOL.ack) return { kind: 'ack', sequence };
  const wantsAck = protocol === PROTOCOL.packetWantingAck;
  if (!wantsAck && protocol !== PROTOCOL.packet) return 'foreign';

  const bytes = body.subarray(wantsAck ? 2 : 1);
  if (bytes[0] !== ACTIVE_MESSAGE) return 'foreign';
  const [length, group, type] = bytes.subarray(5);
  if (bytes.length !== HEADER_BYTES + length) return 'garbled';
  const view = viewOf(bytes);
  const payload = bytes.subarray(HEADER_BYTES);
  const packet = {
    destination: view.getUint16(1),
    source: view.getUint16(3),
    group,
    type,
    payload,
  };
  return { kind: 'packet', packet, ...(wantsAck && { sequence }) };
}
