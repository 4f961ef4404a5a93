import type { RgbImage } from '../../../../native-bridge/video/frame';
import type { ColourTest } from './colour';

/** Edges are pixels of the box itself. */
export interface PixelBounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Region extends PixelBounds {
  /** The centroid. */
  readonly xPx: number;
  readonly yPx: number;
  readonly pixels: number;
}

/** Grows regions of one colour through their eight neighbours, in pictures of one size. */
export class RegionGrower {
  readonly #isMarker: ColourTest;
  readonly #taken: Uint8Array;
  /** Every pixel taken from this picture, which is also the queue of those still to spread from. */
  readonly #queue: Int32Array;
  #queued = 0;

  constructor(pixels: number, isMarker: ColourTest) {
    this.#isMarker = isMarker;
    this.#taken = new Uint8Array(pixels);
    this.#queue = new Int32Array(pixels);
  }

  /** Makes ready for another picture. */
  clear(): void {
    while (this.#queued > 0) this.#taken[this.#queue[--this.#queued]] = 0;
  }

  /** The whole of each region that reaches into the box, unless it has been given already. */
  regionsIn(picture: RgbImage, { left, top, right, bottom }: PixelBounds): Region[] {
    const { width, height, rgb } = picture;
    const regions: Region[] = [];
    for (let y = top; y <= Math.min(bottom, height - 1); y++) {
      const last = y * width + Math.min(right, width - 1);
      for (let pixel = y * width + left; pixel <= last; pixel++) {
        if (this.#take(rgb, pixel)) regions.push(this.#grow(picture));
      }
    }
    return regions;
  }

  #take(rgb: Uint8Array, pixel: number): boolean {
    if (!this.#isMarker(rgb, pixel) || this.#taken[pixel]) return false;
    this.#taken[pixel] = 1;
    this.#queue[this.#queued++] = pixel;
    return true;
  }

  /** From the pixel last taken. */
  #grow({ width, height, rgb }: RgbImage): Region {
    const first = this.#queued - 1;
    let [left, top, right, bottom, sumX, sumY] = [width, height, 0, 0, 0, 0];
    for (let next = first; next < this.#queued; next++) {
      const x = this.#queue[next] % width;
      const y = (this.#queue[next] - x) / width;
      sumX += x;
      sumY += y;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
      for (let v = Math.max(0, y - 1); v <= Math.min(height - 1, y + 1); v++) {
        for (let u = Math.max(0, x - 1); u <= Math.min(width - 1, x + 1); u++) {
          this.#take(rgb, v * width + u);
        }
      }
    }
    const pixels = this.#queued - first;
    return { left, top, right, bottom, pixels, xPx: sumX / pixels, yPx: sumY / pixels };
  }
}
