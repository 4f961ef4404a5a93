import { AccessUnits, NAL, nalType, splitByLength } from '../h264';
import type { EncodedFrame } from '../messages';
import { parseRtp, Sequencer, type RtpPacket } from './packets';

const STAP_A = 24;
const FU_A = 28;
const FRAGMENT = { first: 0x80, last: 0x40 } as const;
/** Well above a 4K key frame. */
const MOST_PICTURE_BYTES = 8 << 20;
const MOST_PICTURE_PACKETS = 16_384;

/** H.264 from RTP, by RFC 6184's non-interleaved mode. After a loss it awaits a whole key frame. */
export class Depacketiser {
  readonly #sequencer = new Sequencer();
  readonly #units = new AccessUnits();
  #packets: RtpPacket[] = [];
  #size = 0;
  #needsKey = true;

  *push(datagram: Buffer): Generator<EncodedFrame> {
    const parsed = parseRtp(datagram);
    if (!parsed) return;
    for (const packet of this.#sequencer.push(parsed)) {
      if (packet === 'gap') {
        this.#abandon();
        continue;
      }
      // Not every sender sets the marker.
      if (this.#packets.at(0)?.timestamp !== packet.timestamp) yield* this.#finish();
      this.#packets.push(packet);
      this.#size += packet.payload.length;
      const isEndless =
        this.#size > MOST_PICTURE_BYTES || this.#packets.length > MOST_PICTURE_PACKETS;
      if (isEndless) this.#abandon();
      else if (packet.endsPicture) yield* this.#finish();
    }
  }

  #take(): RtpPacket[] {
    this.#size = 0;
    return this.#packets.splice(0);
  }

  #abandon(): void {
    this.#take();
    this.#needsKey = true;
  }

  *#finish(): Generator<EncodedFrame> {
    const nals = nalsOf(this.#take());
    if (!nals) {
      this.#needsKey = true;
      return;
    }
    const picture = this.#units.fromNals(nals);
    if (picture?.isKey && nals.some(beginsPicture)) this.#needsKey = false;
    if (picture && !this.#needsKey) yield picture;
  }
}

/** A key frame's slice whose first_mb_in_slice is 0, which is coded as a single set bit. */
function beginsPicture(nal: Buffer): boolean {
  return nalType(nal) === NAL.idrSlice && nal[1] >= 0x80;
}

/** Nothing, if a fragmented unit lacks its start or its end. */
function nalsOf(packets: readonly RtpPacket[]): Buffer[] | undefined {
  const nals: Buffer[] = [];
  let fragments: Buffer[] | undefined;
  for (const { payload } of packets) {
    const type = nalType(payload);
    if (type < STAP_A) nals.push(payload);
    if (type === STAP_A) nals.push(...splitByLength(payload.subarray(1), 2));
    if (type !== FU_A) continue;
    const [indicator, header] = payload;
    if (header & FRAGMENT.first) fragments = [Buffer.of((indicator & 0xe0) | (header & 0x1f))];
    if (!fragments) return undefined;
    fragments.push(payload.subarray(2));
    if (header & FRAGMENT.last) {
      nals.push(Buffer.concat(fragments));
      fragments = undefined;
    }
  }
  return fragments ? undefined : nals;
}
