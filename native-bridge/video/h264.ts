import type { EncodedFrame } from './messages';

export const NAL = { slice: 1, idrSlice: 5, sps: 7, pps: 8, delimiter: 9 } as const;
const START_CODE = Buffer.from([0, 0, 0, 1]);
const SHORT_START_CODE = START_CODE.subarray(1);

export function nalType(nal: Uint8Array): number {
  return nal[0] & 0x1f;
}

export function splitAnnexB(bytes: Buffer): Buffer[] {
  const nals: Buffer[] = [];
  for (let code = bytes.indexOf(SHORT_START_CODE); code >= 0;) {
    const start = code + SHORT_START_CODE.length;
    code = bytes.indexOf(SHORT_START_CODE, start);
    let end = code < 0 ? bytes.length : code;
    // No unit ends in zero: those are padding, or belong to a long start code.
    while (end > start && bytes[end - 1] === 0) end--;
    if (end > start) nals.push(bytes.subarray(start, end));
  }
  return nals;
}

/** Units that each follow their length, as in MP4 and in RTP's aggregates. A cut one is left out. */
export function splitByLength(bytes: Buffer, lengthSize: number, most = Infinity): Buffer[] {
  const nals: Buffer[] = [];
  for (let start = lengthSize; start < bytes.length && nals.length < most;) {
    const end = start + bytes.readUIntBE(start - lengthSize, lengthSize);
    if (end > bytes.length) break;
    if (end > start) nals.push(bytes.subarray(start, end));
    start = end + lengthSize;
  }
  return nals;
}

/** Makes pictures that a decoder can join at any key frame, however seldom parameter sets come. */
export class AccessUnits {
  #sps: Buffer[] = [];
  #pps: Buffer[] = [];
  readonly #lengthSize: number | undefined;

  /** @param header what a container says of the stream: an avcC record, or Annex B */
  constructor(header?: Buffer | null) {
    if (!header) return;
    if (header[0] !== 1) {
      this.fromNals(splitAnnexB(header));
      return;
    }
    // ISO/IEC 14496-15, AVCDecoderConfigurationRecord.
    this.#lengthSize = (header[4] & 3) + 1;
    this.#sps = splitByLength(header.subarray(6), 2, header[5] & 0x1f);
    const ppsAt = this.#sps.reduce((at, { length }) => at + 2 + length, 6);
    this.#pps = splitByLength(header.subarray(ppsAt + 1), 2, header[ppsAt]);
  }

  fromPacket(bytes: Buffer): EncodedFrame | undefined {
    const size = this.#lengthSize;
    return this.fromNals(size ? splitByLength(bytes, size) : splitAnnexB(bytes));
  }

  /** Nothing, if the units hold no picture or it is too soon to decode one. */
  fromNals(nals: readonly Buffer[]): EncodedFrame | undefined {
    const ofType = (type: number): Buffer[] => nals.filter((nal) => nalType(nal) === type);
    const [sps, pps] = [ofType(NAL.sps), ofType(NAL.pps)];
    if (sps.length > 0) this.#sps = sps;
    if (pps.length > 0) this.#pps = pps;
    if (this.#sps.length === 0 || this.#pps.length === 0) return undefined;

    const isKey = ofType(NAL.idrSlice).length > 0;
    if (!isKey && ofType(NAL.slice).length === 0) return undefined;
    const leading: number[] = [NAL.delimiter, NAL.sps, NAL.pps];
    const rest = nals.filter((nal) => !leading.includes(nalType(nal)));
    const ordered = isKey ? [...ofType(NAL.delimiter), ...this.#sps, ...this.#pps, ...rest] : nals;
    const bytes = Buffer.concat(ordered.flatMap((nal) => [START_CODE, nal]));
    return { codec: 'h264', isKey, bytes };
  }
}
