import type { NetworkCamera } from '../../../contract/network';
import { RunningMean } from '../../estimation/statistics';

/** What a camera is taken to be good to, until it has been checked against the others. */
const FIRST_GUESS_RAD = 0.003;
/** Two cameras can always agree with each other, so agreement earns no more trust than this. */
const BEST_RAD = 0.001;
const BEST_PX = 0.5;
/** In detections. */
const MEMORY = 200;
const GUESS_WEIGHT = 5;
/** One miss is an outlier. So many in a row say that the camera, or the track, is out. */
const RUN_OF_MISSES = 3;
/** A miss counts as an error of this many times the variance, however wide it was. */
const MISS_VARIANCES = 8;
/** A camera that is further out than this is watching something else. */
const WORST_RAD = 0.05;
/** Three cameras give six numbers, and the position soaks up three: half of a bias never shows. */
const UNSEEN_BIAS = 2;

/** Learns one camera's error from how its detections differ from the fused track. */
export class Trust {
  readonly #variance: RunningMean;
  readonly #bias: RunningMean;
  readonly #bestPx: number;
  readonly #worstPx: number;
  #previousPx?: readonly number[];
  #misses = 0;

  constructor({ errorPx = 0, intrinsics: { fxPx } }: NetworkCamera) {
    this.#bestPx = Math.max(errorPx, BEST_PX, BEST_RAD * fxPx);
    this.#worstPx = WORST_RAD * fxPx;
    const guessPx = Math.max(errorPx, 2 * BEST_PX, FIRST_GUESS_RAD * fxPx);
    this.#variance = new RunningMean(MEMORY, guessPx ** 2, GUESS_WEIGHT);
    this.#bias = new RunningMean(MEMORY, 0, GUESS_WEIGHT);
  }

  get sigmaPx(): number {
    return Math.max(this.#bestPx, Math.sqrt(this.#variance.value));
  }

  /** The part of the variance that lasts from frame to frame, and so does not average away. */
  get biasPx2(): number {
    return Math.max(this.#bestPx ** 2, UNSEEN_BIAS * this.#bias.value);
  }

  get isAtOdds(): boolean {
    return this.#misses >= RUN_OF_MISSES;
  }

  /**
   * One step of expectation maximisation: R is what is left of the residual after the update,
   * plus the spread, H P Hᵀ, that the update leaves on each axis.
   */
  agree([x, y]: readonly number[], spreadPx2: number): void {
    this.#misses = 0;
    this.#variance.add((x * x + y * y) / 2 + spreadPx2);
    const previous = this.#previousPx;
    if (previous) this.#bias.add((x * previous[0] + y * previous[1]) / 2);
    this.#previousPx = [x, y];
  }

  miss(): void {
    this.#misses += 1;
    if (this.isAtOdds && this.sigmaPx < this.#worstPx) {
      this.#variance.add(MISS_VARIANCES * this.sigmaPx ** 2);
    }
  }
}
