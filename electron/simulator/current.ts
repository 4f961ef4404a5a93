import { polar, type Point } from '../geometry/plane';
import { INTAKE } from './dam';
import type { DamModel } from './dam-model';
import type { Random } from './random';
import type { Flow } from './rov';

const GUST_LIFE_S = 4;
const GUST_SHARE = 0.6;
/** What an intake swallows. It draws about 0.1 m/s at three metres. */
const INTAKE_FLOW_M3PS = 6;

/** A drift along the face, with gusts, and the pull of the intakes. */
export class Current {
  readonly #dam: DamModel;
  readonly #random: Random;
  readonly #drift: Point;
  readonly #gustSigmaMps: number;
  #gust = [0, 0];

  constructor(dam: DamModel, speedMps: number, random: Random) {
    this.#dam = dam;
    this.#random = random;
    this.#drift = polar(speedMps, dam.facingRad - Math.PI / 2);
    this.#gustSigmaMps = GUST_SHARE * speedMps;
  }

  step(elapsedS: number): void {
    const kept = Math.exp(-elapsedS / GUST_LIFE_S);
    const freshMps = this.#gustSigmaMps * Math.sqrt(1 - kept ** 2);
    this.#gust = this.#gust.map((speed) => kept * speed + this.#random.normal(freshMps));
  }

  at({ xM, yM }: Point, depthM: number): Flow {
    let northMps = this.#drift.xM + this.#gust[0];
    let eastMps = this.#drift.yM + this.#gust[1];
    for (const inlet of this.#dam.inlets) {
      const [northM, eastM] = [inlet.xM - xM, inlet.yM - yM];
      const distanceM = Math.max(
        INTAKE.widthM / 2,
        inlet.widthM / 2,
        Math.hypot(northM, eastM, inlet.depthM - depthM),
      );
      // A sink in a wall draws evenly through a half sphere.
      const pull = INTAKE_FLOW_M3PS / (2 * Math.PI * distanceM ** 3);
      northMps += pull * northM;
      eastMps += pull * eastM;
    }
    return { northMps, eastMps };
  }
}
