import type { Box } from '../../../contract/vessel';
import { areaOf, type Size } from '../box';
import type { Planes } from '../imaging/planes';

/** A row or column with less than this share of the fullest is wake, mast or spray, not hull. */
const FRINGE_SHARE = 0.12;

export interface Region {
  readonly box: Box;
  readonly pixels: number;
  /** The mean of its values, each weighted by itself, so that a faint skirt does not dilute it. */
  readonly strength: number;
}

/** Finds the connected parts of masks of one size. */
export class Regions {
  readonly #width: number;
  readonly #queue: Int32Array;
  readonly #columns: Int32Array;
  readonly #rows: Int32Array;

  constructor(size: Size) {
    this.#width = size.width;
    this.#queue = new Int32Array(areaOf(size));
    this.#columns = new Int32Array(size.width);
    this.#rows = new Int32Array(size.height);
  }

  /** Empties the planes' mask. */
  take(planes: Planes, values: Uint8Array, leastPixels: number): Region[] {
    const regions: Region[] = [];
    for (let at = planes.nextSet(0); at >= 0; at = planes.nextSet(at)) {
      const pixels = this.#flood(planes.mask, at);
      if (pixels >= leastPixels) regions.push(this.#measure(values, pixels));
    }
    return regions;
  }

  #flood(mask: Uint8Array, seed: number): number {
    const [queue, width] = [this.#queue, this.#width];
    let count = 0;
    mask[(queue[count++] = seed)] = 0;
    for (let next = 0; next < count; next++) {
      const at = queue[next];
      const x = at % width;
      if (x > 0 && mask[at - 1]) mask[(queue[count++] = at - 1)] = 0;
      if (x < width - 1 && mask[at + 1]) mask[(queue[count++] = at + 1)] = 0;
      if (at >= width && mask[at - width]) mask[(queue[count++] = at - width)] = 0;
      if (at + width < mask.length && mask[at + width]) mask[(queue[count++] = at + width)] = 0;
    }
    return count;
  }

  #measure(values: Uint8Array, pixels: number): Region {
    const [columns, rows] = [this.#columns.fill(0), this.#rows.fill(0)];
    let [sum, squares] = [0, 0];
    for (let n = 0; n < pixels; n++) {
      const at = this.#queue[n];
      const y = Math.floor(at / this.#width);
      columns[at - y * this.#width] += values[at];
      rows[y] += values[at];
      sum += values[at];
      squares += values[at] * values[at];
    }
    const [[x, width], [y, height]] = [extent(columns), extent(rows)];
    return { box: { x, y, width, height }, pixels, strength: squares / sum };
  }
}

function extent(profile: Int32Array): [start: number, length: number] {
  let most = 0;
  for (const value of profile) most = Math.max(most, value);
  let [first, last] = [0, profile.length - 1];
  while (profile[first] < FRINGE_SHARE * most) first++;
  while (profile[last] < FRINGE_SHARE * most) last--;
  return [first, last - first + 1];
}
