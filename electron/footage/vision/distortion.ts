import type { Lens } from '../../contract/lens';
import { clamp } from '../../geometry/plane';
import type { Match } from '../../trackers/face/matching/matcher';
import { fitTies, throughLens, type Fit } from '../../trackers/face/matching/ties';

const MOST_MATCHES = 32;
const STEPS = 4;
const NUDGE = 0.02;
const MOST_STEP = 0.1;
/** A lens's second term is near this times the square of its first, and then it never folds back. */
const USUAL_SECOND = { times: 1.5, sigma: 0.02 } as const;
/** The miss, in sigmas, beyond which a tie is probably false. */
const WILD_SIGMAS = 3;

/** A match as it would have come out with another lens, of the size that its ties are in. */
export function refitted(lens: Lens, { ties, homography }: Match): Fit {
  return fitTies(
    ties.map((tie) => throughLens(lens, tie)),
    homography,
  );
}

/** The radial distortion under which matched pictures look most like pictures of a plane. */
export function fitDistortion(lens: Lens, matches: readonly Match[]): Lens {
  const stride = Math.ceil(matches.length / MOST_MATCHES);
  const some = matches.filter((_, i) => i % stride === 0);
  const lensAt = ([first, beyond]: readonly number[]): Lens => ({
    ...lens,
    distortion: [first, USUAL_SECOND.times * first ** 2 + beyond, 0, 0, 0],
  });
  const costAt = (terms: readonly number[]): number =>
    some
      .flatMap((match) => refitted(lensAt(terms), match).misses)
      .reduce(
        (sum, miss) => sum + WILD_SIGMAS ** 2 * Math.log1p(miss / WILD_SIGMAS ** 2),
        (terms[1] / USUAL_SECOND.sigma) ** 2,
      );

  const [first = 0, second = 0] = lens.distortion;
  const start = [first, second - USUAL_SECOND.times * first ** 2];
  let best = { terms: start, cost: costAt(start) };
  for (let step = 0; step < STEPS; step++) {
    const terms = newtonStep(costAt, best.terms, best.cost);
    const cost = costAt(terms);
    if (!(cost < best.cost - 1)) break;
    best = { terms, cost };
  }
  return lensAt(best.terms);
}

/** Far from the best lens the cost does not curve upwards, and only the first term is moved. */
function newtonStep(
  costAt: (terms: readonly number[]) => number,
  [a, b]: readonly number[],
  here: number,
): number[] {
  const at = (i: number, j: number): number => costAt([a + i * NUDGE, b + j * NUDGE]) - here;
  const [more, less, above, below] = [at(1, 0), at(-1, 0), at(0, 1), at(0, -1)];
  const [ga, gb] = [(more - less) / 2, (above - below) / 2];
  const [aa, bb, ab] = [more + less, above + below, at(1, 1) - more - above];
  const area = aa * bb - ab * ab;
  const step = [(ab * gb - bb * ga) / area, (ab * ga - aa * gb) / area].map((n) => n * NUDGE);
  if (aa > 0 && area > 0 && Math.hypot(...step) < MOST_STEP / 2) return [a + step[0], b + step[1]];
  return [a - clamp((ga * NUDGE) / Math.max(aa, 1), -MOST_STEP, MOST_STEP), b];
}
