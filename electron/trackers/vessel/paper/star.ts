import type { Xy } from '../../../contract/box';
import { Kernels } from '../../../imaging/kernels';
import { areaOf, type Size } from '../../../imaging/box';
import wasm from './star.as.ts?wasm';

export const STAR_RADII = [2, 3, 4, 6, 8, 11, 16, 22];
/** In grey levels. A straight edge reaches about 100 at best, and a corner more. */
const LEAST_RESPONSE = 110;
/** A feature is the strongest within this many pixels. */
const PEAK_REACH_PX = 2;

export interface StarFeature extends Xy {
  readonly radius: number;
}

/** STAR (section III B): centre-surround extrema over scale, of two overlaid squares. */
export class StarDetector {
  readonly #size: Size;
  readonly #kernels = new Kernels<Record<'integrate' | 'respond', (...values: number[]) => void>>(
    wasm,
  );
  readonly #buffers: { plane: Uint8Array; best: Float32Array; radii: Int32Array };
  readonly #tables: number[];

  constructor(size: Size) {
    const table = [Int32Array, (size.width + 3) * (size.height + 1)] as const;
    const { upright, right, left, ...buffers } = this.#kernels.layOut({
      plane: [Uint8Array, areaOf(size)],
      best: [Float32Array, areaOf(size)],
      radii: [Int32Array, areaOf(size)],
      upright: table,
      right: table,
      left: table,
    });
    this.#size = size;
    this.#buffers = buffers;
    this.#tables = [upright, right, left].map(({ byteOffset }) => byteOffset);
  }

  /** At each pixel, the best response of any radius to something bright. */
  respond(mask: Uint8Array): Float32Array {
    const { width, height } = this.#size;
    const { plane, best, radii } = this.#buffers;
    plane.set(mask);
    best.fill(0);
    this.#kernels.run.integrate(plane.byteOffset, width, height, ...this.#tables);
    for (const radius of STAR_RADII) {
      const places = [best.byteOffset, radii.byteOffset];
      this.#kernels.run.respond(...this.#tables, width, height, radius, ...places);
    }
    return best;
  }

  detect(mask: Uint8Array): StarFeature[] {
    const { width } = this.#size;
    const best = this.respond(mask);
    const features: StarFeature[] = [];
    for (let at = 0; at < best.length; at++) {
      if (best[at] < LEAST_RESPONSE || !isPeak(best, at, width)) continue;
      const radius = this.#buffers.radii[at];
      features.push({ x: (at % width) + 0.5, y: Math.floor(at / width) + 0.5, radius });
    }
    return features;
  }
}

function isPeak(values: Float32Array, at: number, width: number): boolean {
  for (let dy = -PEAK_REACH_PX; dy <= PEAK_REACH_PX; dy++) {
    for (let dx = -PEAK_REACH_PX; dx <= PEAK_REACH_PX; dx++) {
      if (values[at + dy * width + dx] > values[at]) return false;
    }
  }
  return true;
}
