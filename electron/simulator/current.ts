import { polar, type Point } from '../geometry/plane';
import { INTAKE, type Dam } from './dam';
import type { Random } from './random';
import type { Flow } from './rov';

const GUST_LIFE_S = 4;
const GUST_SHARE = 0.6;
/** What the intake swallows. It draws about 0.1 m/s at three metres. */
const INTAKE_FLOW_M3PS = 6;

/** A drift along the face, with gusts, and the pull of the intake. */
export class Current {
  readonly #dam: Dam;
  readonly #random: Random;
  readonly #drift: Point;
  readonly #gustSigmaMps: number;
  #gust = [0, 0];

  constructor(dam: Dam, speedMps: number, random: Random) {
    this.#dam = dam;
    this.#random = random;
    this.#drift = polar(speedMps, dam.poseAt(0, 0).headingRad - Math.PI / 2);
    this.#gustSigmaMps = GUST_SHARE * speedMps;
  }

  step(elapsedS: number): void {
    const kept = Math.exp(-elapsedS / GUST_LIFE_S);
    const freshMps = this.#gustSigmaMps * Math.sqrt(1 - kept ** 2);
    this.#gust = this.#gust.map((speed) => kept * speed + this.#random.normal(freshMps));
  }

  at({ xM, yM }: Point, depthM: number): Flow {
    const [northM, eastM] = [this.#dam.intakeCentre.xM - xM, this.#dam.intakeCentre.yM - yM];
    const downM = (INTAKE.topDepthM + INTAKE.bottomDepthM) / 2 - depthM;
    const distanceM = Math.max(INTAKE.widthM / 2, Math.hypot(northM, eastM, downM));
    // A sink in a wall draws evenly through a half sphere.
    const pull = INTAKE_FLOW_M3PS / (2 * Math.PI * distanceM ** 3);
    return {
      northMps: this.#drift.xM + this.#gust[0] + pull * northM,
      eastMps: this.#drift.yM + this.#gust[1] + pull * eastM,
    };
  }
}
