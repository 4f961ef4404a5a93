import { radians } from '../../../geometry/plane';
import { median, RunningMean } from '../../estimation/statistics';

/** What one beam says of the wall. */
export interface LeanVote {
  readonly leanRad: number;
  /** Between the wall's normal and the fan's plane, either way. */
  readonly slopeRad: number;
  readonly distanceM: number;
  /** See `Smear`. */
  readonly advantage: number;
  /** How much the front of the echoes curves round the sonar: 0 on a flat wall, and 1 on a ring. */
  readonly hollow: number;
}

interface Limit {
  readonly slopeRad: number;
  readonly advantage: number;
  readonly scatterRad: number;
}

/** Less of a slope leaves the front of the echo sharp, and at the wall's distance. */
export const LEAST_SLOPE_RAD = radians(21);
/** A wall and a ring that run together also make a long echo, but beams then disagree about it. */
const ENTER: Limit = { slopeRad: radians(23), advantage: 1.04, scatterRad: radians(5.5) };
const SUSPECT: Limit = { slopeRad: LEAST_SLOPE_RAD, advantage: 1, scatterRad: radians(9) };
const STAY: Limit = { ...SUSPECT, scatterRad: Infinity };
/** What lies flatter than this is the bed or the surface. */
const MAX_LEAN_RAD = radians(62);
/** A dam bulges towards the water, so long echoes with a front as hollow as this are a slope's. */
const HOLLOW = 0.05;
const VOTES = { least: 10, most: 20 } as const;
const SMOOTH = { beams: 80, withinRad: radians(5) } as const;

/** Decides, on the latest beams, whether the wall leans and by how much. */
export class LeanVotes {
  /** It is 0 for a wall that leans too little to show. */
  leanRad = 0;
  /** Where the wall is if its long echoes do mean a lean. */
  suspectM = Infinity;
  #votes: LeanVote[] = [];
  /** Once a lean is taken out, the front is no longer followed. */
  #wasHollow = false;
  #smooth = new RunningMean(SMOOTH.beams);

  get isShort(): boolean {
    return this.#votes.length < VOTES.least;
  }

  clear(): void {
    this.#votes = [];
  }

  add(vote: LeanVote, mayEnter: boolean): void {
    const votes = (this.#votes = [...this.#votes.slice(1 - VOTES.most), vote]);
    const usual = (figure: keyof LeanVote): number => median(votes.map((each) => each[figure]));
    const [leanRad, slopeRad, advantage] = [
      usual('leanRad'),
      usual('slopeRad'),
      usual('advantage'),
    ];
    const scatterRad = 2 * median(votes.map((each) => Math.abs(each.leanRad - leanRad)));
    const isHollow = this.leanRad === 0 ? usual('hollow') > HOLLOW : this.#wasHollow;
    this.#wasHollow = isHollow;
    const meets = (limit: Limit): boolean =>
      Math.min(slopeRad, Math.abs(leanRad)) > limit.slopeRad &&
      Math.abs(leanRad) < MAX_LEAN_RAD &&
      (isHollow || (scatterRad < limit.scatterRad && advantage > limit.advantage));
    // A few beams, or beams that may be far from square, can raise a suspicion but not lay one.
    const isLong = slopeRad > LEAST_SLOPE_RAD && advantage > STAY.advantage;
    const nearestM = Math.min(...votes.map((each) => each.distanceM));
    const isEarly = this.isShort || !mayEnter;
    const suspectM =
      isEarly && isLong
        ? nearestM
        : meets(this.leanRad === 0 ? SUSPECT : STAY)
          ? usual('distanceM')
          : Infinity;
    this.suspectM = this.isShort ? Math.min(this.suspectM, suspectM) : suspectM;
    if (this.isShort) return;

    const isLeaning = this.leanRad === 0 ? mayEnter && meets(ENTER) : meets(STAY);
    if (Math.abs(leanRad - this.leanRad) > SMOOTH.withinRad)
      this.#smooth = new RunningMean(SMOOTH.beams);
    this.leanRad = isLeaning ? this.#smooth.add(leanRad) : 0;
  }
}
