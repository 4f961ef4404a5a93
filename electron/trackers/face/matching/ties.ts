import type { Optics, Pixel } from '../../../contract/lens';
import { solverOf } from '../../../geometry/cholesky';
import { lensSlope, undistort, type Normalised } from '../../../geometry/lens';
import { median } from '../../estimation/statistics';
import { surenessBehind, type Sureness } from '../slope';
import { composed, depthOf, mapped, type Homography } from './homography';

/** One spot of the face in two pictures. */
export interface Tie<Point = Normalised> {
  readonly from: Point;
  readonly to: Point;
  /** Of `to`. */
  readonly sureness: Sureness;
}

/**
 * All that some ties say, as the 9 by 9 matrix Q for which a homography h misses them by a chi
 * square of h' Q h. So a link costs the same to adjust, however many ties it was made from.
 */
export type Evidence = Float64Array;

export interface Fit {
  readonly homography: Homography;
  readonly evidence: Evidence;
  /** The squared miss of each tie, in its own sigmas. */
  readonly misses: readonly number[];
}

/** The miss, in sigmas, at which a tie counts half. It narrows, so that false ties let go. */
const FORGIVENESS = [8, 4, 2.5, 2];
/** A guess counts as a tie at each of these, good to so many focal lengths. */
const GUESS = {
  sigma: 0.03,
  points: [-0.6, 0.6].flatMap((x) => [-0.4, 0.4].map((y) => ({ x, y }))),
};
/** Where each term of a symmetric 3 by 3 matrix is among its six. */
const PACKED = [0, 1, 2, 1, 3, 4, 2, 4, 5];

export function throughLens(lens: Optics, { from, to, sureness }: Tie<Pixel>): Tie {
  const point = undistort(lens, to);
  return {
    from: undistort(lens, from),
    to: point,
    sureness: surenessBehind(sureness, lensSlope(lens, point)),
  };
}

/** The homography that most of the ties agree on. What they leave open stays as it was guessed. */
export function fitTies(ties: readonly Tie[], guess: Homography): Fit {
  const sureness: Sureness = [GUESS.sigma ** -2, 0, GUESS.sigma ** -2];
  const start = centred(ties, guess);
  const guessed = GUESS.points.map((from) => ({ from, to: mapped(start, from), sureness }));
  const anchor = evidenceOf(guessed, start);
  let fit: Fit = { homography: start, evidence: anchor, misses: missesOf(ties, start) };
  for (const forgiveness of FORGIVENESS) {
    const weights = fit.misses.map((miss) => 1 / (1 + miss / forgiveness ** 2));
    const evidence = evidenceOf(ties, fit.homography, weights);
    const homography = bestFor(evidence, anchor);
    fit = { homography, evidence, misses: missesOf(ties, homography) };
  }
  return fit;
}

/** `near` is about the right homography. It only scales each tie's miss by that spot's range. */
export function evidenceOf(
  ties: readonly Tie[],
  near: Homography,
  weights?: readonly number[],
): Evidence {
  // Each tie adds the Kronecker product of two symmetric 3 by 3 matrices, c and p.
  const sums = new Float64Array(36);
  for (let n = 0; n < ties.length; n++) {
    const { from, to, sureness: w } = ties[n];
    const weight = (weights?.[n] ?? 1) / depthOf(near, from) ** 2;
    const wx = w[0] * to.x + w[1] * to.y;
    const wy = w[1] * to.x + w[2] * to.y;
    const c = [w[0], w[1], -wx, w[2], -wy, wx * to.x + wy * to.y];
    const p = [from.x * from.x, from.x * from.y, from.x, from.y * from.y, from.y, 1];
    for (let i = 0; i < 6; i++) for (let j = 0; j < 6; j++) sums[6 * i + j] += weight * c[i] * p[j];
  }
  const evidence = new Float64Array(81);
  for (let i = 0; i < 9; i++) {
    for (let j = 0; j < 9; j++) {
      const c = PACKED[i - (i % 3) + Math.floor(j / 3)];
      evidence[9 * i + j] = sums[6 * c + PACKED[3 * (i % 3) + (j % 3)]];
    }
  }
  return evidence;
}

/** The same evidence, had the lens been `by` times as long. */
export function zoomed(evidence: Evidence, by: number): Evidence {
  const scales = [1, 1, by, 1, 1, by, 1 / by, 1 / by, 1];
  return evidence.map((term, n) => term * scales[n % 9] * scales[Math.floor(n / 9)]);
}

/** Shifted to the middle of the ties, so that a few false ones near the guess do not win. */
function centred(ties: readonly Tie[], guess: Homography): Homography {
  const landed = ties.map(({ from }) => mapped(guess, from));
  const x = median(ties.map(({ to }, i) => to.x - landed[i].x));
  const y = median(ties.map(({ to }, i) => to.y - landed[i].y));
  return composed([1, 0, x, 0, 1, y, 0, 0, 1], guess);
}

function bestFor(evidence: Evidence, anchor: Evidence): Homography {
  const [matrix, values] = [new Float64Array(64), new Float64Array(8)];
  for (let i = 0; i < 8; i++) {
    for (let j = 0; j < 8; j++) matrix[8 * i + j] = evidence[9 * i + j] + anchor[9 * i + j];
    values[i] = -evidence[9 * i + 8] - anchor[9 * i + 8];
  }
  return [...solverOf(matrix)(values), 1];
}

function missesOf(ties: readonly Tie[], homography: Homography): number[] {
  return ties.map(({ from, to, sureness: w }) => {
    const landed = mapped(homography, from);
    const x = landed.x - to.x;
    const y = landed.y - to.y;
    return w[0] * x * x + 2 * w[1] * x * y + w[2] * y * y;
  });
}
