import sharp from 'sharp';
import type { SheetBox } from '../../geometry/face-sheet';
import type { Picture } from '../document';

/** Decoded, with three channels, or four if it has transparency. */
export interface Pixels {
  readonly data: Buffer;
  readonly info: { readonly width: number; readonly height: number; readonly channels: number };
}

/** Without tables of its own, the encoder need not hold the whole picture. */
const JPEG = { quality: 82, optimiseCoding: false };

/**
 * Pictures laid over one another, on white. Compositing in sharp takes several copies of a sheet,
 * which the allocator then keeps; this takes one, and uses it again for the next sheet.
 */
export class Raster {
  #data = Buffer.alloc(0);
  #box: SheetBox = { x: 0, y: 0, width: 0, height: 0 };
  #width = 0;
  #height = 0;

  /** Starts afresh, over a box in points. */
  cover(box: SheetBox, width: number, height: number): void {
    [this.#box, this.#width, this.#height] = [box, width, height];
    if (this.#data.length < 3 * width * height) this.#data = Buffer.alloc(3 * width * height);
    this.#data.fill(255);
  }

  /** `matrix` takes its pixels to points, as SVG's does. It should be no finer than the raster. */
  lay({ data, info }: Pixels, matrix: readonly number[], opacity = 1): void {
    const { width, height, channels } = info;
    const [across, down] = [this.#width / this.#box.width, this.#height / this.#box.height];
    const [a, c, e] = [matrix[0], matrix[2], matrix[4] - this.#box.x].map((m) => m * across);
    const [b, d, f] = [matrix[1], matrix[3], matrix[5] - this.#box.y].map((m) => m * down);
    const [left, right] = span(e, a * width, c * height, this.#width);
    const [top, bottom] = span(f, b * width, d * height, this.#height);
    const [target, determinant, stride] = [this.#data, a * d - b * c, channels * width];

    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        const u = (d * (column + 0.5 - e) - c * (row + 0.5 - f)) / determinant;
        const v = (a * (row + 0.5 - f) - b * (column + 0.5 - e)) / determinant;
        if (!(u >= 0 && u < width && v >= 0 && v < height)) continue;
        const cover = channels === 4 ? data[(v | 0) * stride + (u | 0) * 4 + 3] / 255 : 1;
        if (cover === 0) continue;
        const x = Math.max(0, u - 0.5);
        const y = Math.max(0, v - 0.5);
        const from = (y | 0) * stride + (x | 0) * channels;
        const beside = x < width - 1 ? channels : 0;
        const below = y < height - 1 ? stride : 0;
        const p = x - (x | 0);
        const q = y - (y | 0);
        for (let k = 0, to = 3 * (row * this.#width + column); k < 3; k++, to++) {
          const upper = (1 - p) * data[from + k] + p * data[from + k + beside];
          const lower = (1 - p) * data[from + k + below] + p * data[from + k + below + beside];
          target[to] += 0.5 + cover * opacity * ((1 - q) * upper + q * lower - target[to]);
        }
      }
    }
  }

  async picture(): Promise<Picture> {
    const raw = { width: this.#width, height: this.#height, channels: 3 } as const;
    const pixels = this.#data.subarray(0, 3 * raw.width * raw.height);
    return { jpeg: await sharp(pixels, { raw }).jpeg(JPEG).toBuffer(), box: this.#box };
  }
}

/** The whole pixels along one axis that a parallelogram reaches, from a corner and its two sides. */
function span(corner: number, first: number, second: number, most: number): [number, number] {
  const [least, greatest] = [Math.min, Math.max].map((of) => corner + of(0, first) + of(0, second));
  return [Math.max(0, Math.floor(least)), Math.min(most, Math.ceil(greatest))];
}
