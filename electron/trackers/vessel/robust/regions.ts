import type { Box } from '../../../contract/box';
import type { Size } from '../../../imaging/box';
import type { Planes } from '../../../imaging/planes';
import { RegionGrower } from '../../../imaging/region-grower';

/** A row or column with less than this share of the fullest is wake, mast or spray, not hull. */
const FRINGE_SHARE = 0.12;

export interface Region {
  readonly box: Box;
  readonly pixels: number;
  /** The mean of its values, each weighted by itself, so that a faint skirt does not dilute it. */
  readonly strength: number;
}

/** Measures the connected parts of masks of one size, as hulls. */
export class Regions {
  readonly #grower: RegionGrower;
  readonly #columns: Int32Array;
  readonly #rows: Int32Array;

  constructor(size: Size) {
    this.#grower = new RegionGrower(size, 4);
    this.#columns = new Int32Array(size.width);
    this.#rows = new Int32Array(size.height);
  }

  /** Empties the planes' mask. */
  take(planes: Planes, values: Uint8Array, leastPixels: number): Region[] {
    const { mask } = planes;
    const claim = (at: number): boolean => {
      if (mask[at] === 0) return false;
      mask[at] = 0;
      return true;
    };
    const regions: Region[] = [];
    for (let at = planes.nextSet(0); at >= 0; at = planes.nextSet(at)) {
      mask[at] = 0;
      const pixels = this.#grower.grow(at, claim);
      if (pixels.length >= leastPixels) regions.push(this.#measure(values, pixels));
    }
    return regions;
  }

  #measure(values: Uint8Array, pixels: Int32Array): Region {
    const [columns, rows] = [this.#columns.fill(0), this.#rows.fill(0)];
    let [sum, squares] = [0, 0];
    for (const at of pixels) {
      const y = Math.floor(at / columns.length);
      columns[at - y * columns.length] += values[at];
      rows[y] += values[at];
      sum += values[at];
      squares += values[at] * values[at];
    }
    const [[x, width], [y, height]] = [extent(columns), extent(rows)];
    return { box: { x, y, width, height }, pixels: pixels.length, strength: squares / sum };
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
