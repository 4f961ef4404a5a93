import type { Pixel } from '../../../contract/lens';
import { areaOf, type Size } from '../../../imaging/box';
import { Kernels } from '../../../imaging/kernels';
import { invert, type Slope } from '../slope';
import wasm from './patches.as.ts?wasm';

export const PATCH_PX = 16;
export const MOST_RADIUS_PX = 9;
const HALF_PX = (PATCH_PX - 1) / 2;

type Exports = Record<'cut' | 'correlate', (...values: number[]) => void>;

/** Correlations for each shift within a radius, row by row. */
export interface Scores {
  readonly radiusPx: number;
  readonly values: Float32Array;
}

/** Seeks patches of one plane in another of the same size. */
export class Patches {
  readonly #size: Size;
  readonly #kernels = new Kernels<Exports>(wasm);
  readonly #buffers: Record<'from' | 'to', Uint8Array> & {
    patch: Int16Array;
    scores: Float32Array;
  };

  constructor(size: Size) {
    this.#size = size;
    this.#buffers = this.#kernels.layOut({
      from: [Uint8Array, areaOf(size)],
      to: [Uint8Array, areaOf(size)],
      patch: [Int16Array, PATCH_PX ** 2],
      scores: [Float32Array, (2 * MOST_RADIUS_PX + 1) ** 2],
    });
  }

  load(from: Int8Array, to: Int8Array): void {
    this.#buffers.from.set(from);
    this.#buffers.to.set(to);
  }

  /** Whether a patch about this pixel lies within the plane, with a margin to spare. */
  holds({ xPx, yPx }: Pixel, marginPx: number): boolean {
    const [{ width, height }, reach] = [this.#size, HALF_PX + marginPx];
    return xPx >= reach && yPx >= reach && xPx <= width - 1 - reach && yPx <= height - 1 - reach;
  }

  /** Empty scores, which are good until this is next called. */
  blank(radiusPx: number): Scores {
    const values = this.#buffers.scores.subarray(0, (2 * radiusPx + 1) ** 2).fill(0);
    return { radiusPx, values };
  }

  /** Adds to them how well the patch about `from`, stretched by `slope`, fits at each shift from `to`. */
  score({ radiusPx, values }: Scores, from: Pixel, to: Pixel, slope: Slope): void {
    const { run } = this.#kernels;
    const [{ width, height }, buffers] = [this.#size, this.#buffers];
    const [left, top] = [Math.round(to.xPx - HALF_PX), Math.round(to.yPx - HALF_PX)];
    const [a, b, c, d] = invert(slope);
    const x = from.xPx + a * (left - to.xPx) + b * (top - to.yPx);
    const y = from.yPx + c * (left - to.xPx) + d * (top - to.yPx);
    const [patch, plane] = [buffers.patch.byteOffset, buffers.to.byteOffset];
    run.cut(buffers.from.byteOffset, width, height, x, y, a, c, b, d, patch);
    run.correlate(patch, plane, width, height, left, top, radiusPx, values.byteOffset);
  }
}
