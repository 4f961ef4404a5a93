import type { Box } from '../../../contract/box';
import { Kernels } from '../../../imaging/kernels';
import { stretched } from '../../../imaging/box';
import wasm from './features.as.ts?wasm';
import type { Resampler } from '../../../imaging/resampler';

export const CHANNELS = 12;

/** Describes any part of a picture by the edges and colours of a square grid of cells. */
export class Features {
  readonly #cells: number;
  readonly #kernels = new Kernels<{ describe(...values: number[]): void }>(wasm);
  readonly #buffers: { patch: Uint8Array; taper: Float32Array; out: Float32Array };

  /** Cells fade towards the edge as this power of a sine: 2 is Hann's window. */
  constructor(cells: number, taperPower: number) {
    this.#cells = cells;
    this.#buffers = this.#kernels.layOut({
      patch: [Uint8Array, 4 * (2 * cells + 2) ** 2],
      taper: [Float32Array, cells],
      out: [Float32Array, CHANNELS * cells ** 2],
    });
    for (let i = 0; i < cells; i++) {
      this.#buffers.taper[i] = Math.sin((Math.PI * (i + 0.5)) / cells) ** taperPower;
    }
  }

  /** Good until the next call. */
  of(picture: Resampler, part: Box): Float32Array {
    const { patch, taper, out } = this.#buffers;
    const side = 2 * this.#cells + 2;
    patch.set(picture.patch(stretched(part, side / (side - 2)), side));
    this.#kernels.run.describe(patch.byteOffset, this.#cells, taper.byteOffset, out.byteOffset);
    return out;
  }
}

/** The correlation of two descriptions: 1 if they are the same, about 0 if unrelated. */
export function likeness(a: Float32Array, b: Float32Array): number {
  let [ab, aa, bb] = [0, 0, 0];
  for (let i = 0; i < a.length; i++) {
    ab += a[i] * b[i];
    aa += a[i] * a[i];
    bb += b[i] * b[i];
  }
  return ab / (Math.sqrt(aa * bb) + 1e-9);
}
