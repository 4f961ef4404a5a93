import type { Vector3 } from '../../../geometry/space';
import {
  addSquare,
  between,
  diagonal,
  inverse,
  sum,
  trace3,
  vectorAt,
} from '../../../geometry/matrix';
import type { Symmetric } from '../../../geometry/matrix';
import type { Ray, Viewpoint } from './viewpoint';

/** About how long a camera goes on shaping the fix after its last detection. */
const MEMORY_S = 1;
/** A direction with less than this share of the information is the filter's own to doubt. */
const UNSEEN_SHARE = 1e-3;

/**
 * A filter averages a calibration's error as if it were noise, and so claims too much. This is the
 * part that stays: A⁻¹ B A⁻¹, with A = Σ Hᵀ W H and B = Σ Hᵀ W bias W H over the cameras in use.
 */
export class CalibrationFloor {
  readonly #isLevel: boolean;
  readonly #lastS = new Map<Viewpoint, number>();
  #timeS = -Infinity;
  #A = diagonal([0, 0, 0]);
  #B = diagonal([0, 0, 0]);

  constructor(isLevel: boolean) {
    this.#isLevel = isLevel;
  }

  add({ timeS, view, sigmaPx }: Ray, gradient: readonly Vector3[]): void {
    if (timeS > this.#timeS) {
      const fade = Math.exp((this.#timeS - timeS) / MEMORY_S);
      this.#A = this.#A.map((value) => fade * value);
      this.#B = this.#B.map((value) => fade * value);
      this.#timeS = timeS;
    }
    // Topping up only what has faded counts each camera once, whatever its frame rate.
    const sinceS = this.#timeS - (this.#lastS.get(view) ?? -Infinity);
    const weight = (1 - Math.exp(-sinceS / MEMORY_S)) / sigmaPx ** 2;
    this.#lastS.set(view, this.#timeS);
    for (const [x, y, z] of gradient) {
      const row: Vector3 = [x, y, this.#isLevel ? 0 : z];
      addSquare(this.#A, row, weight);
      addSquare(this.#B, row, (weight * view.trust.biasPx2) / sigmaPx ** 2);
    }
  }

  get covarianceM2(): Symmetric {
    const least = UNSEEN_SHARE * trace3(this.#A);
    if (least === 0) return this.#B;
    const spread = inverse(sum(this.#A, diagonal([least, least, least])));
    const rows = [0, 3, 6].map((start) => vectorAt(spread, start));
    return rows.flatMap((a) => rows.map((b) => between(a, this.#B, b)));
  }
}
