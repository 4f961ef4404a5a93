import type { FaceEstimate } from '../../contract/odometry';
import { RunningMean } from '../estimation/statistics';

/** Advice begins when so few patches agree, and ends when so many do. */
const SHARE = { poor: 0.35, good: 0.5 } as const;
const MEMORY_FRAMES = 10;
/** In stand-offs a second. Faster than this, a picture smears. */
const SMEARING = 0.45;
/** Nearer than this, going closer is not safe. */
const NEAREST_M = 0.9;

/** Tells the pilot what would make the face easier to make out, while it is hard. */
export class Adviser {
  readonly #share = new RunningMean(MEMORY_FRAMES, 1, MEMORY_FRAMES);
  #isPoor = false;

  step(share: number, speedMps: number, standOffM: number | undefined): FaceEstimate['advice'] {
    this.#isPoor = this.#share.add(share) < (this.#isPoor ? SHARE.good : SHARE.poor);
    if (!this.#isPoor || standOffM === undefined) return undefined;
    if (speedMps > SMEARING * standOffM) return 'slower';
    return standOffM > NEAREST_M ? 'closer' : undefined;
  }
}
