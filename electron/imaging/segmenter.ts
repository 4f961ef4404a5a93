import type { RgbImage } from '../../native-bridge/video/frame';
import { Kernels } from './kernels';
import wasm from './runs.as.ts?wasm';

interface Exports {
  encode(rgb: number, w: number, h: number, table: number, chroma: number, runs: number): number;
  merge(runs: number, count: number): void;
}

/** A four-connected patch of one class. Its bounds are inclusive. */
export interface Region {
  readonly kind: number;
  area: number;
  left: number;
  right: number;
  readonly top: number;
  bottom: number;
}

/** A table gives each colour a class, or 0. Five bits a channel keep it in the processor's first cache. */
export const TABLE_SIZE = 1 << 15;
const RUN_FIELDS = 5;
/** The table rounds colours, so a pixel may be this much greyer than its entry. */
const ROUNDING = 7;

/** Finds the regions of all of a colour table's classes in one pass over a whole picture. */
export class Segmenter {
  readonly #kernels = new Kernels<Exports>(wasm);
  readonly #table: Uint8Array;
  readonly #minChroma: number;
  #buffers?: { rgb: Uint8Array; table: Uint8Array; runs: Int32Array; regionOf: Int32Array };
  #runs: Int32Array = new Int32Array(0);

  /** Pixels whose channels differ by less than `minChroma` have no class, and are skipped. */
  constructor(table: Uint8Array, minChroma: number) {
    this.#minChroma = minChroma;
    this.#table = table;
  }

  /** In the order of their upper leftmost pixels. */
  regions({ rgb: picture, width, height }: RgbImage): Region[] {
    if (this.#buffers?.rgb.length !== picture.length) {
      this.#buffers = this.#kernels.layOut({
        rgb: [Uint8Array, picture.length],
        table: [Uint8Array, TABLE_SIZE],
        runs: [Int32Array, RUN_FIELDS * width * height],
        regionOf: [Int32Array, width * height],
      });
      this.#buffers.table.set(this.#table);
    }
    const { rgb, table, runs, regionOf } = this.#buffers;
    const { run } = this.#kernels;
    rgb.set(picture);
    const chroma = this.#minChroma - ROUNDING;
    const count = run.encode(
      rgb.byteOffset,
      width,
      height,
      table.byteOffset,
      chroma,
      runs.byteOffset,
    );
    run.merge(runs.byteOffset, count);
    this.#runs = runs.subarray(0, RUN_FIELDS * count);

    const regions: Region[] = [];
    for (let i = 0, at = 0; i < count; i++, at += RUN_FIELDS) {
      const y = runs[at];
      const left = runs[at + 1];
      const right = runs[at + 2] - 1;
      const root = runs[at + 4];
      if (root === i) {
        regionOf[i] = regions.length;
        regions.push({ kind: runs[at + 3], area: 0, left, right, top: y, bottom: y });
      }
      const region = regions[regionOf[root]];
      region.area += right - left + 1;
      region.left = Math.min(region.left, left);
      region.right = Math.max(region.right, right);
      region.bottom = y;
    }
    return regions;
  }

  /** The latest picture's runs of the first `classes` classes, each as row, column, length and class less 1. */
  mask(classes: number, maxRuns: number): number[] {
    const mask: number[] = [];
    for (let at = 0; at < this.#runs.length && mask.length < 4 * maxRuns; at += RUN_FIELDS) {
      const [y, start, end, kind] = this.#runs.subarray(at);
      if (kind <= classes) mask.push(y, start, end - start, kind - 1);
    }
    return mask;
  }
}
