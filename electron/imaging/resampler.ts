import type { RgbImage } from '../../native-bridge/video/frame';
import type { Box } from '../contract/box';
import { Kernels } from './kernels';
import { areaOf, wholeOf, type Size } from './box';
import wasm from './resample.as.ts?wasm';

/** Whole pictures are searched at no more than this many pixels, whatever the camera gives. */
const OVERVIEW_PIXELS = 512 * 288;
const MOST_PATCH_SIDE = 66;

/** Four bytes a pixel, of which the last is 0. */
export interface RgbxImage extends Size {
  readonly rgbx: Uint8Array;
}

type Buffers = Record<'rgb' | 'overview' | 'patch' | 'sums' | 'taps', ArrayBufferView> &
  Record<'rgb' | 'overview' | 'patch', Uint8Array>;

/** The current frame of a camera of one size, from which parts are cut at any scale. */
export class Resampler implements Size {
  readonly width: number;
  readonly height: number;
  readonly #kernels = new Kernels<{ resample(...values: number[]): void }>(wasm);
  readonly #buffers: Buffers;
  readonly #overview: RgbxImage;
  #isOverviewStale = false;

  constructor({ width, height }: Size) {
    this.width = width;
    this.height = height;
    const scale = Math.min(1, Math.sqrt(OVERVIEW_PIXELS / (width * height)));
    const size = { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
    this.#buffers = this.#kernels.layOut({
      rgb: [Uint8Array, 3 * width * height],
      overview: [Uint8Array, 4 * areaOf(size)],
      patch: [Uint8Array, 4 * MOST_PATCH_SIDE ** 2],
      sums: [Uint16Array, 3 * width],
      taps: [Uint16Array, 8 * (width + 4) * MOST_PATCH_SIDE],
    });
    this.#overview = { ...size, rgbx: this.#buffers.overview };
  }

  load({ rgb }: RgbImage): void {
    this.#buffers.rgb.set(rgb);
    this.#isOverviewStale = true;
  }

  /** The whole frame, reduced. */
  get overview(): RgbxImage {
    if (this.#isOverviewStale) this.#resample(wholeOf(this), this.#overview.rgbx, this.#overview);
    this.#isOverviewStale = false;
    return this.#overview;
  }

  /** A part as a square of RGBX, good until the next is cut. Edges repeat beyond the picture. */
  patch(part: Box, side: number): Uint8Array {
    this.#resample(part, this.#buffers.patch, { width: side, height: side });
    return this.#buffers.patch.subarray(0, 4 * side ** 2);
  }

  #resample({ x, y, width, height }: Box, out: Uint8Array, size: Size): void {
    const { rgb, sums, taps } = this.#buffers;
    this.#kernels.run.resample(
      ...[rgb.byteOffset, this.width, this.height],
      ...[x, y, width, height],
      ...[out.byteOffset, size.width, size.height],
      ...[sums.byteOffset, taps.byteOffset],
    );
  }
}
