import { areaOf, type Size } from './box';

/** Says whether a pixel joins the region. It must say so only once, so it marks what it gives. */
export type Claim = (pixel: number) => boolean;

/** Grows connected regions from seeds, in pictures of one size. It looks at no other pixel. */
export class RegionGrower {
  readonly #width: number;
  readonly #crossesCorners: boolean;
  readonly #queue: Int32Array;

  constructor(size: Size, neighbours: 4 | 8) {
    this.#width = size.width;
    this.#crossesCorners = neighbours === 8;
    this.#queue = new Int32Array(areaOf(size));
  }

  /** The pixels joined to one that is claimed already, itself first. Good until the next call. */
  grow(seed: number, claim: Claim): Int32Array {
    const [queue, width, crossesCorners] = [this.#queue, this.#width, this.#crossesCorners];
    let count = 0;
    queue[count++] = seed;
    for (let next = 0; next < count; next++) {
      const at = queue[next];
      const x = at % width;
      const hasLeft = x > 0;
      const hasRight = x < width - 1;
      if (hasLeft && claim(at - 1)) queue[count++] = at - 1;
      if (hasRight && claim(at + 1)) queue[count++] = at + 1;
      // The row above, and then the row below.
      for (let near = at - width; near <= at + width; near += 2 * width) {
        if (near < 0 || near >= queue.length) continue;
        if (claim(near)) queue[count++] = near;
        if (!crossesCorners) continue;
        if (hasLeft && claim(near - 1)) queue[count++] = near - 1;
        if (hasRight && claim(near + 1)) queue[count++] = near + 1;
      }
    }
    return queue.subarray(0, count);
  }
}
