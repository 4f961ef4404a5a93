import { radians } from '../../../geometry/plane';
import type { WallOptions } from '../options';
import type { WallRange } from './wall-range';

const USUAL_BEARING_SIGMA_RAD = radians(0.5);

/** How far an echo strays from the wall that made it, before anything is learned from the data. */
export class EchoNoise {
  readonly #rangeSigmaM?: number;
  readonly #bearingSigmaRad: number;

  constructor({ rangeSigmaM, bearingSigmaRad = USUAL_BEARING_SIGMA_RAD }: WallOptions) {
    this.#rangeSigmaM = rangeSigmaM;
    this.#bearingSigmaRad = bearingSigmaRad;
  }

  /** Along a beam that meets the wall squarely: the bins, the pulse and the wall's roughness. */
  rangeSigmaM(rangeM: number, binM: number): number {
    return this.#rangeSigmaM ?? Math.sqrt((0.4 * binM) ** 2 + (0.005 * rangeM) ** 2 + 0.01 ** 2);
  }

  variance({ rangeM, byAngle, bend }: WallRange, binM: number): number {
    const bearingVariance = this.#bearingSigmaRad ** 2;
    return (
      this.rangeSigmaM(rangeM, binM) ** 2 +
      byAngle ** 2 * bearingVariance +
      (bend * bearingVariance) ** 2 / 2
    );
  }

  /** Range grows on both sides of the perpendicular, so noise in bearing lengthens it on average. */
  biasM({ bend }: WallRange): number {
    return (bend * this.#bearingSigmaRad ** 2) / 2;
  }
}
