import { Kernels } from './kernels';
import { areaOf, type Size } from './box';
import type { RgbxImage } from './resampler';
import wasm from './planes.as.ts?wasm';

/** Each lets a path from the edge turn back once more; three reach behind a pier. */
const FLOOD_PASSES = 3;

type Exports = Record<
  'grey' | 'threshold' | 'spread' | 'prominence',
  (...values: number[]) => void
> & { nextSet(...values: number[]): number };
export type Polarity = 'bright' | 'dark';

/** Makes planes of a byte a pixel from pictures of one size. Each is good until it is remade. */
export class Planes {
  /** 255 or 0. */
  readonly mask: Uint8Array;
  readonly #size: Size;
  readonly #kernels = new Kernels<Exports>(wasm);
  readonly #buffers: Record<'rgbx' | 'grey' | 'prominence' | 'row' | 'scratch', Uint8Array>;

  constructor(size: Size) {
    const count = areaOf(size);
    const { mask, ...buffers } = this.#kernels.layOut({
      rgbx: [Uint8Array, 4 * count],
      grey: [Uint8Array, count],
      prominence: [Uint8Array, count],
      mask: [Uint8Array, count],
      row: [Uint8Array, size.width + 2],
      scratch: [Uint8Array, 8 * count],
    });
    this.mask = mask;
    this.#size = size;
    this.#buffers = buffers;
  }

  grey(image: RgbxImage): Uint8Array {
    const { rgbx, grey } = this.#buffers;
    rgbx.set(image.rgbx);
    this.#kernels.run.grey(rgbx.byteOffset, grey.byteOffset, grey.length);
    return grey;
  }

  /** High on whatever is enclosed by something else; low on what reaches the picture's edge. */
  prominence({ width, height, ...image }: RgbxImage): Uint8Array {
    const { rgbx, scratch, prominence } = this.#buffers;
    rgbx.set(image.rgbx);
    const places = [rgbx.byteOffset, scratch.byteOffset, prominence.byteOffset];
    this.#kernels.run.prominence(...places, width, height, FLOOD_PASSES);
    return prominence;
  }

  /** Sets the mask from one of these planes: above the level, or else at or below it. */
  threshold(plane: Uint8Array, level: number, polarity: Polarity = 'bright'): this {
    const flip = polarity === 'dark' ? 255 : 0;
    this.#kernels.run.threshold(plane.byteOffset, this.mask.byteOffset, plane.length, level, flip);
    return this;
  }

  /** Like the mask's own `indexOf(255, from)`, but sixteen pixels at a time. */
  nextSet(from: number): number {
    const at = this.#kernels.run.nextSet(this.mask.byteOffset, from, this.mask.length);
    return at < this.mask.length ? at : -1;
  }

  erode(): this {
    return this.#spread(255);
  }

  dilate(): this {
    return this.#spread(0);
  }

  #spread(flip: number): this {
    const { row, scratch } = this.#buffers;
    const places = [this.mask.byteOffset, row.byteOffset, scratch.byteOffset];
    this.#kernels.run.spread(...places, this.#size.width, this.#size.height, flip);
    return this;
  }
}
