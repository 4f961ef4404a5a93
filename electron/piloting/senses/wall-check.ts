import type { SonarBeam } from '../../../native-bridge/readings';
import type { Mount } from '../../contract/profile';
import { fromFrame, polar, radians, separation } from '../../geometry/plane';
import type { BeamProfile } from '../../trackers/wall/robust/beam-profile';
import { SmearFinder } from '../../trackers/wall/robust/smear';
import { outFromWallM, type Vantage } from './vantage';

const SQUARE_RAD = radians(30);
/** Of this many beams running, all but one must say so. */
const BEAMS = 8;
const ON_WALL_M = 0.3;
const NEARER_M = 0.5;
const SLOPING_RAD = radians(20);
const MIN_SLOPE_CONTRAST = 5;

/** Sets the tracked wall against the bare echoes, lest the vehicle be driven at one that is nearer. */
export class WallCheck {
  readonly #mount: Mount;
  readonly #smears = new SmearFinder();
  #verdicts: boolean[] = [];

  constructor(mount: Mount) {
    this.#mount = mount;
  }

  get isContradicted(): boolean {
    return this.#verdicts.filter(Boolean).length >= BEAMS - 1;
  }

  /** A fish has the wall behind it. */
  hear(beam: SonarBeam, profile: BeamProfile, rangesM: readonly number[], from: Vantage): void {
    const { bearingRad } = beam;
    if (!from.wall) this.#verdicts = [];
    if (!from.wall || separation(bearingRad, -from.wall.yawRad) > SQUARE_RAD) return;
    const sonar = { xM: this.#mount.forwardM, yM: this.#mount.starboardM, headingRad: 0 };
    const upright = { ...from, wall: { ...from.wall, leanRad: 0 } };
    const outM = (rangeM: number): number => {
      const { xM, yM } = fromFrame(sonar, polar(rangeM, bearingRad));
      return outFromWallM({ forwardM: xM, starboardM: yM, downM: 0 }, upright);
    };
    const nearerM = rangesM.filter((rangeM) => outM(rangeM) > NEARER_M);
    const isNearer =
      nearerM.length > 0 &&
      (Math.abs(from.wall.leanRad ?? 0) > SLOPING_RAD
        ? !this.#hasSlopeAt(beam, profile, from.wall.standOff.valueM - sonar.xM)
        : !rangesM.some((rangeM) => Math.abs(outM(rangeM)) < ON_WALL_M));
    this.#verdicts = [...this.#verdicts.slice(1 - BEAMS), isNearer];
  }

  /** A slope's echo rises too gently to have an edge. */
  #hasSlopeAt(beam: SonarBeam, profile: BeamProfile, distanceM: number): boolean {
    this.#smears.load(profile, beam, distanceM);
    return (this.#smears.find()?.contrast ?? 0) > MIN_SLOPE_CONTRAST;
  }
}
