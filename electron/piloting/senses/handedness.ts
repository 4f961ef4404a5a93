import { clamp, polar, radians, wrap, type Point } from '../../geometry/plane';
import { mean } from '../../trackers/estimation/statistics';
import { Sweep } from '../../trackers/wall/sweep';
import type { Situation } from '../situation';

type Line = readonly [a: number, b: number];

interface Return {
  readonly bearingRad: number;
  readonly rangeM: number;
  readonly headingRad: number;
}

/** The bearing of the wall by the gyro, if the sonar is the way up that it is said to be, and if not. */
interface WallBearing {
  readonly timeS: number;
  readonly headingRad: number;
  readonly facingRad: Record<'proven' | 'mirrored', number | undefined>;
}

const HALF_SECTOR_RAD = radians(45);
const MIN_HITS = 16;
/** This share of the echoes must lie on the wall, to within this share of its distance. */
const MIN_SHARE = 0.4;
const MAX_MISS = 0.08;
const MIN_TURN_RAD = radians(8);
/** Over longer, the vehicle may have moved on to a wall that faces another way. */
const MEMORY_S = 20;
/** The right way up, the wall stays put to within this share of the turn. */
const MAX_SHIFT = 0.4;
/** Closing on the wall slants a sighting now and then, so one among many proves nothing. */
const MIN_AGREEMENT = 1 / 3;
const MAX_VOTES = 3;

/**
 * Finds whether the sonar's left and right are the vehicle's: if they are, the wall stays put as
 * the vehicle turns, and if not it swings twice as far. It fits the echoes itself, because the wall
 * tracker leans on the compass and so would half agree with it either way. Headings are the
 * gyro's, which steel does not pull.
 */
export class Handedness {
  readonly #sweep = new Sweep();
  /** A pass there and a pass back, so that closing on the wall does not seem to slant it. */
  #passes: [Return[], Return[]] = [[], []];
  #sightings: WallBearing[] = [];
  #votes = 0;

  get verdict(): Situation['sonar'] {
    return this.#votes === 0 ? 'unproven' : this.#votes > 0 ? 'proven' : 'mirrored';
  }

  /** `rangeM` is that of the beam's clearest echo. */
  hear(timeS: number, bearingRad: number, rangeM: number | undefined, headingRad: number): void {
    if (this.#sweep.step(bearingRad)) {
      this.#review(timeS, this.#passes.flat());
      this.#passes = [this.#passes[1], []];
    }
    if (rangeM !== undefined && Math.abs(bearingRad) <= HALF_SECTOR_RAD)
      this.#passes[1].push({ bearingRad, rangeM, headingRad });
  }

  #review(timeS: number, hits: readonly Return[]): void {
    if (hits.length < MIN_HITS) return;
    const firstRad = hits[0].headingRad;
    const headingRad = firstRad + mean(hits.map((hit) => wrap(hit.headingRad - firstRad)));
    const now = {
      timeS,
      headingRad,
      facingRad: { proven: facingOf(hits, 1), mirrored: facingOf(hits, -1) },
    };
    const earlier = this.#sightings.filter((each) => timeS - each.timeS < MEMORY_S);
    const says = earlier
      .filter((then) => turnBetween(then, now) >= MIN_TURN_RAD)
      .map((then) => voteOf(then, now));
    const vote = Math.abs(mean(says)) > MIN_AGREEMENT ? Math.sign(mean(says)) : 0;
    this.#votes = clamp(this.#votes + vote, -MAX_VOTES, MAX_VOTES);
    this.#sightings = [...earlier, now];
  }
}

function turnBetween(then: WallBearing, now: WallBearing): number {
  return Math.abs(wrap(now.headingRad - then.headingRad));
}

function voteOf(then: WallBearing, now: WallBearing): number {
  const turnRad = turnBetween(then, now);
  const staysPut = (way: keyof WallBearing['facingRad']): number =>
    +(
      Math.abs(wrap((now.facingRad[way] ?? NaN) - (then.facingRad[way] ?? NaN))) <
      MAX_SHIFT * turnRad
    );
  return staysPut('proven') - staysPut('mirrored');
}

/**
 * The wall is the line a x + b y = 1. Fish and rings draw echoes too, so it is first sought through
 * pairs of echoes, and then fitted to those that lie near the best of these.
 */
function facingOf(hits: readonly Return[], side: 1 | -1): number | undefined {
  const points = hits.map(({ bearingRad, rangeM, headingRad }) =>
    polar(rangeM, headingRad + side * bearingRad),
  );
  const near = ([a, b]: Line): Point[] =>
    points.filter(({ xM, yM }) => Math.abs(a * xM + b * yM - 1) < MAX_MISS);
  const apart = points.length >> 3;
  const best = points
    .slice(apart)
    .map((point, i) => near(lineThrough([points[i], point])))
    .reduce((most, other) => (other.length > most.length ? other : most));
  if (best.length < MIN_SHARE * points.length) return undefined;
  const [a, b] = lineThrough(near(lineThrough(best)));
  return Math.atan2(b, a);
}

/** By least squares. */
function lineThrough(points: readonly Point[]): Line {
  let [x, y, xx, xy, yy] = [0, 0, 0, 0, 0];
  for (const { xM, yM } of points)
    [x, y, xx, xy, yy] = [x + xM, y + yM, xx + xM * xM, xy + xM * yM, yy + yM * yM];
  const determinant = xx * yy - xy * xy;
  return [(yy * x - xy * y) / determinant, (xx * y - xy * x) / determinant];
}
