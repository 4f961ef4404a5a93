import type { SonarBeam } from '../../../../native-bridge/readings';
import type { Wall } from '../../../contract/estimates';
import { radians, separation } from '../../../geometry/plane';
import { median, RunningMean } from '../../estimation/statistics';
import type { BeamProfile } from './beam-profile';
import { findEchoes, MIN_CONTRAST, type Echo } from './echoes';
import { SmearFinder, type Smear } from './smear';

/** A Ping360's, the narrowest in use. Too narrow a guess puts a slope nearer than it is. */
const USUAL_FAN_RAD = radians(25);
/** The slope is judged on this many beams, each about square to the wall. */
const VOTES = { least: 10, most: 20, squareRad: radians(35), contrast: 3 } as const;
/** While the wall is upright, one beam in so many is enough to notice a change. */
const UPRIGHT_STRIDE = 3;
/** Less of a slope leaves the front of the echo sharp, and at the wall's distance. */
const ENTER = { slopeRad: radians(23), advantage: 1.04 } as const;
const LEAVE = { slopeRad: radians(21), advantage: 1 } as const;
/** What lies flatter than this is the bed or the surface. */
const MAX_SLOPE_RAD = radians(62);
/** An echo that begins within so many bins has no shape to speak of. */
const MIN_BINS = 20;
const SMOOTH = { beams: 80, withinRad: radians(5) } as const;
/** Speckle moves the middle of a long echo as bins of this share of its range would, at 45 degrees. */
const BLUR_SHARE = 0.045;
const MAX_CONTRAST = 12;
/** The fan's true height, and the sonar's scale, leave the slope's tangent unsure by this share. */
const TANGENT_SHARE = 0.12;

/**
 * Reads how steeply the wall meets the fan, from the length of its echoes. The front of such an echo
 * is faint, further off than the wall and curved, so its middle is used instead: that lies on a line.
 */
export class Slope {
  /** Between the wall's normal and the fan's plane. It is 0 for less than about 22 degrees. */
  slopeRad = 0;
  readonly #finder = new SmearFinder();
  #votes: { slopeRad: number; advantage: number }[] = [];
  #smooth = new RunningMean(SMOOTH.beams);
  #beams = 0;
  /** How far beyond the fan's edge the echoes' length would put the wall's normal. */
  #suspectRad = 0;

  get sigmaRad(): number {
    return (TANGENT_SHARE * Math.sin(2 * this.slopeRad)) / 2;
  }

  /** What the slope leaves unsure of the distance, or what long echoes do while they are in doubt. */
  get distanceShare(): number {
    if (this.slopeRad > 0) return Math.tan(this.slopeRad) * this.sigmaRad;
    return 1 - Math.cos(this.#suspectRad);
  }

  /** For when a wall has been found: what was heard before may have been a corner, or the bed. */
  reconsider(): void {
    if (this.slopeRad === 0) this.#votes = [];
  }

  /**
   * A beam's echoes and how finely it places them, as if the wall stood upright at its true distance.
   * With no `wall`, a slope is believed only once the search for an upright one `hasFailed`.
   */
  hear(
    beam: SonarBeam,
    profile: BeamProfile,
    wall: Wall | undefined,
    hasFailed: boolean,
  ): { echoes: Echo[]; binM: number } {
    const plain = { echoes: findEchoes(profile), binM: profile.binM };
    const offRad = wall ? separation(beam.bearingRad, wall.angleRad) : 0;
    const isVoting = offRad < VOTES.squareRad;
    const isDue = this.#votes.length < VOTES.least || ++this.#beams % UPRIGHT_STRIDE === 0;
    if (this.slopeRad === 0 && !(isVoting && isDue)) return plain;

    const { fanRad = USUAL_FAN_RAD } = beam;
    this.#finder.load(profile, fanRad);
    const free = isVoting ? this.#finder.find() : undefined;
    if (free && free.contrast > VOTES.contrast && free.fromM > MIN_BINS * profile.binM) {
      this.#vote(free, offRad, wall);
      this.#decide(fanRad, wall !== undefined || hasFailed);
    }
    if (this.slopeRad === 0) return plain;

    const dipRad = Math.atan2(Math.tan(this.slopeRad), Math.cos(offRad));
    const smear = wall ? this.#finder.find(dipRad) : free;
    if (!smear || smear.contrast < MIN_CONTRAST) return plain;
    const rangeM = smear.rangeM * Math.cos(this.slopeRad);
    const contrast = Math.min(MAX_CONTRAST, smear.contrast);
    const nearer = plain.echoes.filter((echo) => echo.rangeM < Math.min(smear.fromM, rangeM));
    return {
      echoes: [{ rangeM, riseM: 0, contrast, level: smear.level }, ...nearer],
      binM: Math.max(profile.binM, BLUR_SHARE * rangeM * Math.tan(smear.dipRad)),
    };
  }

  #vote(smear: Smear, offRad: number, wall: Wall | undefined): void {
    const slopeRad = Math.atan(Math.tan(smear.dipRad) * Math.cos(offRad));
    if (slopeRad > MAX_SLOPE_RAD) return;
    // The bed before a wall gives a long echo too, and the wall is then at the far end of it.
    const isBeforeWall =
      this.slopeRad === 0 && wall && wall.distanceM / Math.cos(offRad) > 1.05 * smear.rangeM;
    const advantage = isBeforeWall ? 0 : smear.advantage;
    this.#votes = [...this.#votes.slice(1 - VOTES.most), { slopeRad, advantage }];
  }

  #decide(fanRad: number, mayEnter: boolean): void {
    const votes = this.#votes;
    const limit = this.slopeRad === 0 ? ENTER : LEAVE;
    const usualRad = median(votes.map((vote) => vote.slopeRad));
    const advantage = median(votes.map((vote) => vote.advantage));
    const isLong = usualRad > limit.slopeRad && advantage > LEAVE.advantage;
    this.#suspectRad = isLong ? Math.max(0, usualRad - fanRad / 2) : 0;
    if (votes.length < VOTES.least || !(mayEnter || this.slopeRad > 0)) return;

    const isSloping = isLong && advantage > limit.advantage;
    if (Math.abs(usualRad - this.slopeRad) > SMOOTH.withinRad)
      this.#smooth = new RunningMean(SMOOTH.beams);
    this.slopeRad = isSloping ? this.#smooth.add(usualRad) : 0;
  }
}
