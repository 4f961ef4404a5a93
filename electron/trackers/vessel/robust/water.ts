import type { Box } from '../../../contract/box';
import { clamp } from '../../../geometry/plane';
import { rescaled, wholeOf, type Size } from '../../../imaging/box';
import type { Resampler } from '../../../imaging/resampler';

/** The picture is judged in this many cells each way, over which waves average out. */
const CELLS = 48;
const GRID: Size = { width: CELLS, height: CELLS };
/** Neighbouring cells of one surface differ by no more than this, in any colour. */
const MOST_STEP = 10;
/** A surface with this share of the weight of the heaviest is water too, beyond a pier or wake. */
const LEAST_WEIGHT_SHARE = 0.3;

/** Where the water is: the large, smoothly shaded surfaces that lie low in the picture. */
export class Water {
  readonly #surfaceOf = new Int16Array(CELLS ** 2);
  readonly #weights = new Float32Array(CELLS ** 2);
  readonly #queue = new Int16Array(CELLS ** 2);
  #leastWeight = 0;

  constructor(private readonly picture: Resampler) {}

  survey(): void {
    const rgbx = this.picture.patch(wholeOf(this.picture), CELLS);
    this.#surfaceOf.fill(-1);
    let heaviest = 0;
    for (let seed = 0; seed < CELLS ** 2; seed++) {
      if (this.#surfaceOf[seed] >= 0) continue;
      this.#weights[seed] = this.#grow(rgbx, seed);
      heaviest = Math.max(heaviest, this.#weights[seed]);
    }
    this.#leastWeight = LEAST_WEIGHT_SHARE * heaviest;
  }

  /** The share of water in a strip under a box and to either side of its waterline. */
  shareBelow(box: Box): number {
    const { x, y, width, height } = rescaled(box, this.picture, GRID);
    const cell = (at: number): number => clamp(Math.floor(at), 0, CELLS - 1);
    let [wet, all] = [0, 0];
    for (let j = cell(y + height + 1); j <= cell(y + height + 2); j++) {
      for (let i = cell(x - 2); i <= cell(x + width + 2); i++, all++) {
        if (this.#weights[this.#surfaceOf[j * CELLS + i]] >= this.#leastWeight) wet++;
      }
    }
    return wet / all;
  }

  /** Gives the surface's weight, in which a cell counts for more the lower it is. */
  #grow(rgbx: Uint8Array, seed: number): number {
    let [count, weight] = [0, 0];
    const join = (from: number, to: number): void => {
      if (this.#surfaceOf[to] >= 0) return;
      for (let c = 0; c < 3; c++) {
        if (Math.abs(rgbx[4 * from + c] - rgbx[4 * to + c]) > MOST_STEP) return;
      }
      this.#surfaceOf[(this.#queue[count++] = to)] = seed;
    };
    join(seed, seed);
    for (let next = 0; next < count; next++) {
      const at = this.#queue[next];
      const [x, y] = [at % CELLS, Math.floor(at / CELLS)];
      weight += y * y;
      if (x > 0) join(at, at - 1);
      if (x < CELLS - 1) join(at, at + 1);
      if (y > 0) join(at, at - CELLS);
      if (y < CELLS - 1) join(at, at + CELLS);
    }
    return weight;
  }
}
