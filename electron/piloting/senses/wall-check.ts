import type { Mount } from '../../contract/profile';
import { fromFrame, polar, radians, separation } from '../../geometry/plane';
import { outFromWallM, type Vantage } from './vantage';

const SQUARE_RAD = radians(30);
/** Of this many beams running, all but one must say so. */
const BEAMS = 8;
const ON_WALL_M = 0.3;
const NEARER_M = 0.5;
const SLOPING_RAD = radians(20);

/** Sets the tracked wall against the bare echoes, lest the vehicle be driven at one that is nearer. */
export class WallCheck {
  readonly #mount: Mount;
  #verdicts: boolean[] = [];

  constructor(mount: Mount) {
    this.#mount = mount;
  }

  get isContradicted(): boolean {
    return this.#verdicts.filter(Boolean).length >= BEAMS - 1;
  }

  /** A fish has the wall behind it. */
  hear(bearingRad: number, rangesM: readonly number[], from: Vantage): void {
    if (!from.wall) this.#verdicts = [];
    if (!from.wall || separation(bearingRad, -from.wall.yawRad) > SQUARE_RAD) return;
    const sonar = { xM: this.#mount.forwardM, yM: this.#mount.starboardM, headingRad: 0 };
    // The echo of a slope may begin anywhere behind its nearest point.
    const isSloping = Math.abs(from.wall.leanRad ?? 0) > SLOPING_RAD;
    const upright = { ...from, wall: { ...from.wall, leanRad: 0 } };
    const outsM = rangesM.map((rangeM) => {
      const { xM, yM } = fromFrame(sonar, polar(rangeM, bearingRad));
      return outFromWallM({ forwardM: xM, starboardM: yM, downM: 0 }, upright);
    });
    const isWall = (outM: number): boolean => (isSloping ? outM : Math.abs(outM)) < ON_WALL_M;
    const isNearer = outsM.some((outM) => outM > NEARER_M) && !outsM.some(isWall);
    this.#verdicts = [...this.#verdicts.slice(1 - BEAMS), isNearer];
  }
}
