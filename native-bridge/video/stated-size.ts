import { NAL, nalType, splitAnnexB } from './h264';
import { checkSize, type Size } from './limits';
import type { EncodedFrame } from './messages';

/** Those whose parameter sets also state a chroma format, bit depths and scaling lists. */
const HIGH_PROFILES = [44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244];
const MACROBLOCK_PX = 16;
/** The size comes well within this, even after every scaling list. */
const MOST_SPS_BYTES = 4096;
const MOST_CYCLE_FRAMES = 255;
/** Markers in the range of the frame headers that are something else. */
const NOT_FRAME_HEADERS = [0xc4, 0xc8, 0xcc];

/** Goes by the headers alone, so that a picture is refused before any decoder makes room for it. */
export function checkStatedSize({ codec, bytes }: Pick<EncodedFrame, 'codec' | 'bytes'>): void {
  for (const size of statedSizes(codec, bytes)) checkSize(size, 'video');
}

/** H.264's is in whole macroblocks, before cropping. A header that is cut short states none. */
export function statedSizes(codec: EncodedFrame['codec'], bytes: Uint8Array): Size[] {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (codec === 'jpeg') return sizesInJpeg(buffer);
  return splitAnnexB(buffer).flatMap((nal) => (nalType(nal) === NAL.sps ? sizesInSps(nal) : []));
}

/** ITU-T T.81, annex B. */
function sizesInJpeg(jpeg: Buffer): Size[] {
  for (let at = 2; at + 9 <= jpeg.length && jpeg[at] === 0xff;) {
    const marker = jpeg[at + 1];
    if (marker >> 4 === 0xc && !NOT_FRAME_HEADERS.includes(marker)) {
      return [{ width: jpeg.readUInt16BE(at + 7), height: jpeg.readUInt16BE(at + 5) }];
    }
    at += marker === 0xff ? 1 : 2 + jpeg.readUInt16BE(at + 2);
  }
  return [];
}

/** ITU-T H.264, 7.3.2.1.1. */
function sizesInSps(nal: Buffer): Size[] {
  const bits = new Bits(nal.subarray(4, MOST_SPS_BYTES));
  bits.skipCodes(1); // its id
  if (HIGH_PROFILES.includes(nal[1])) skipFormat(bits);
  bits.skipCodes(1); // the width of frame numbers
  const orderType = bits.code();
  if (orderType === 0) bits.skipCodes(1);
  if (orderType === 1) {
    bits.bit();
    bits.skipCodes(2);
    bits.skipCodes(Math.min(bits.code(), MOST_CYCLE_FRAMES));
  }
  bits.skipCodes(1); // reference frames
  bits.bit(); // gaps allowed
  const [columns, rows] = [bits.code() + 1, bits.code() + 1];
  const fields = 2 - bits.bit();
  const size = { width: MACROBLOCK_PX * columns, height: MACROBLOCK_PX * rows * fields };
  return bits.hasRunOut ? [] : [size];
}

function skipFormat(bits: Bits): void {
  const isFullChroma = bits.code() === 3;
  if (isFullChroma) bits.bit();
  bits.skipCodes(2); // bit depths
  bits.bit(); // lossless
  if (!bits.bit()) return;
  for (let list = 0; list < (isFullChroma ? 12 : 8); list++) {
    if (!bits.bit()) continue;
    // A scale of zero ends its list early.
    for (let i = 0, scale = 8; i < (list < 6 ? 16 : 64) && scale !== 0; i++) {
      const code = bits.code();
      scale = (scale + (code % 2 ? (code + 1) / 2 : -code / 2)) & 0xff;
    }
  }
}

/** The bits of a unit, without the bytes that keep it from looking like a start code. */
class Bits {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(escaped: Uint8Array) {
    this.#bytes = escaped.filter(
      (byte, i) => !(byte === 3 && escaped[i - 1] === 0 && escaped[i - 2] === 0),
    );
  }

  get hasRunOut(): boolean {
    return this.#at > 8 * this.#bytes.length;
  }

  /** Ones past the end, which close any code. */
  bit(): number {
    const at = this.#at++;
    return this.hasRunOut ? 1 : (this.#bytes[at >> 3] >> (7 - (at & 7))) & 1;
  }

  /** Unsigned Exp-Golomb. */
  code(): number {
    let zeros = 0;
    while (zeros < 32 && this.bit() === 0) zeros++;
    let value = 1;
    for (let i = 0; i < zeros; i++) value = 2 * value + this.bit();
    return value - 1;
  }

  skipCodes(count: number): void {
    for (let i = 0; i < count; i++) this.code();
  }
}
