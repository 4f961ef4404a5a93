export interface RtpPacket {
  /** RTP's synchronisation source, which a sender picks afresh when it restarts. */
  readonly sender: number;
  readonly sequence: number;
  readonly timestamp: number;
  readonly endsPicture: boolean;
  readonly payload: Buffer;
}

const HEADER_BYTES = 12;
/** H.264 has no fixed payload type. RTCP on the same port reads as a type below this. */
const FIRST_DYNAMIC_TYPE = 96;
/** How many packets may overtake one before it is taken for lost. */
const MOST_HELD = 16;
/** RFC 3550, appendix A.1: a packet further behind than this is of a new stream. */
const MOST_LATE = 100;

/** RFC 3550, section 5.1. */
export function parseRtp(datagram: Buffer): RtpPacket | undefined {
  if (datagram.length <= HEADER_BYTES || datagram[0] >> 6 !== 2) return undefined;
  if ((datagram[1] & 0x7f) < FIRST_DYNAMIC_TYPE) return undefined;
  let start = HEADER_BYTES + 4 * (datagram[0] & 0x0f);
  if (datagram[0] & 0x10) {
    if (start + 4 > datagram.length) return undefined;
    start += 4 + 4 * datagram.readUInt16BE(start + 2);
  }
  const end = datagram.length - (datagram[0] & 0x20 ? datagram[datagram.length - 1] : 0);
  if (end <= start) return undefined;
  return {
    sender: datagram.readUInt32BE(8),
    sequence: datagram.readUInt16BE(2),
    timestamp: datagram.readUInt32BE(4),
    endsPicture: datagram[1] >= 0x80,
    payload: datagram.subarray(start, end),
  };
}

/** Puts packets back in order, and marks where some are missing. One in its turn never waits. */
export class Sequencer {
  #sender: number | undefined;
  #next = 0;
  #held: RtpPacket[] = [];

  *push(packet: RtpPacket): Generator<RtpPacket | 'gap'> {
    if (packet.sender !== this.#sender || this.#leadOf(packet) < -MOST_LATE) {
      this.#sender = packet.sender;
      this.#next = packet.sequence;
      this.#held = [];
      yield 'gap';
    }
    this.#held.push(packet);
    this.#held.sort((a, b) => this.#leadOf(a) - this.#leadOf(b));
    for (let first = this.#held.at(0); first; first = this.#held.at(0)) {
      const lead = this.#leadOf(first);
      if (lead > 0 && this.#held.length <= MOST_HELD) return;
      this.#held.shift();
      if (lead < 0) continue;
      if (lead > 0) yield 'gap';
      this.#next = first.sequence + 1;
      yield first;
    }
  }

  /** Signed, on a count that wraps at 16 bits. */
  #leadOf({ sequence }: RtpPacket): number {
    return ((sequence - this.#next) << 16) >> 16;
  }
}
