import type { Lens, Pixel } from '../contract/lens';
import { solverOf } from '../geometry/cholesky';
import { distort, project } from '../geometry/lens';
import { dot, vectorAt } from '../geometry/matrix';
import { plus, rotationMatrix, turned } from '../geometry/space';
import type { BoardPictures } from './board-pictures';
import { boardPoints, pointOn, type BoardPose } from './board-pose';

/** A lens, and where the board was in each picture. */
export interface Guess {
  readonly lens: Lens;
  readonly poses: readonly BoardPose[];
}

export interface Fit extends Guess {
  /** Of all the corners, and of each picture's. */
  readonly rmsPx: number;
  readonly picturesRmsPx: readonly number[];
  readonly focalSigmaShare: number;
}

/** The normal equations of one picture, in the lens's unknowns and its own pose's. */
interface Equations {
  readonly lens: Float64Array;
  readonly pose: Float64Array;
  /** A row of six for each of the lens's unknowns. */
  readonly between: Float64Array[];
  readonly lensPull: Float64Array;
  readonly posePull: Float64Array;
}

/**
 * A weak pull of each distortion term towards zero, in pixels for a unit of it. It keeps the
 * polynomial tame where the board has not been, and is as nothing where it has.
 */
const PULL_PX = { standard: [0.1, 0.3, 3, 3, 0.6], fisheye: [0.3, 1, 3, 6] };
const STEPS = 60;
const SETTLED_SHARE = 1e-6;
const MOST_DAMPING = 1e6;
const NUDGE = 1e-6;
const POSE_UNKNOWNS = 6;

/** Zhang's refinement of the lens and all the poses together, by Levenberg-Marquardt. */
export function adjust(pictures: BoardPictures, start: Guess): Fit {
  let [guess, cost, damping] = [start, costOf(pictures, start), 1e-4];
  let equations = linearise(pictures, guess);
  for (let step = 0; step < STEPS && damping < MOST_DAMPING; step++) {
    const next = solve(guess, equations, damping).next;
    const nextCost = costOf(pictures, next);
    if (nextCost < cost) {
      const isSettled = cost - nextCost < SETTLED_SHARE * cost;
      [guess, cost, damping] = [next, nextCost, damping / 10];
      equations = linearise(pictures, guess);
      if (isSettled) break;
    } else damping *= 10;
  }
  const picturesRmsPx = picturesRmsOf(pictures, guess);
  const rmsPx = Math.hypot(...picturesRmsPx) / Math.sqrt(picturesRmsPx.length);
  const focalSigmaPx = rmsPx * Math.sqrt(solve(guess, equations, 0).focalVariance);
  return {
    ...guess,
    rmsPx,
    picturesRmsPx,
    focalSigmaShare: focalSigmaPx / guess.lens.intrinsics.fxPx,
  };
}

export function picturesRmsOf(pictures: BoardPictures, { lens, poses }: Guess): number[] {
  const points = boardPoints(pictures.board);
  return poses.map((pose, i) => {
    const misses = missesOf(lens, pose, points, pictures.corners[i]);
    return Math.sqrt(dot(misses, misses) / points.length);
  });
}

function costOf(pictures: BoardPictures, guess: Guess): number {
  const { board } = pictures;
  const pulls = guess.lens.distortion.map((term, i) => term * pullsOf(guess.lens)[i]);
  const rms = picturesRmsOf(pictures, guess);
  return board.across * board.down * dot(rms, rms) + dot(pulls, pulls);
}

const pullsOf = ({ model }: Lens): number[] => PULL_PX[model ?? 'standard'];

/** Found minus predicted, across and down for each corner. NaN for one that the lens cannot show. */
function missesOf(
  lens: Lens,
  pose: BoardPose,
  points: readonly (readonly [number, number])[],
  corners: readonly Pixel[],
): Float64Array {
  const misses = new Float64Array(2 * points.length);
  points.forEach((point, i) => {
    const at = pointOn(pose, point);
    // The way to a good lens may lead through ones that fold.
    const pixel =
      at[2] > 0 ? distort(lens, { x: at[0] / at[2], y: at[1] / at[2] }) : project(lens, at);
    misses[2 * i] = corners[i].xPx - (pixel?.xPx ?? NaN);
    misses[2 * i + 1] = corners[i].yPx - (pixel?.yPx ?? NaN);
  });
  return misses;
}

function linearise({ board, corners }: BoardPictures, { lens, poses }: Guess): Equations[] {
  const points = boardPoints(board);
  const nudges = (count: number): number[][] =>
    Array.from({ length: count }, (_, i) =>
      Array.from({ length: count }, (_, j) => (i === j ? NUDGE : 0)),
    );
  const lenses = nudges(4 + lens.distortion.length).map((change) => movedLens(lens, change));
  const products = (rows: Float64Array[], columns: Float64Array[]): Float64Array =>
    Float64Array.from(rows.flatMap((row) => columns.map((column) => dot(row, column))));

  return poses.map((pose, i) => {
    const misses = missesOf(lens, pose, points, corners[i]);
    const slope = (otherLens: Lens, otherPose: BoardPose): Float64Array =>
      missesOf(otherLens, otherPose, points, corners[i]).map(
        (miss, k) => (misses[k] - miss) / NUDGE,
      );
    const byLens = lenses.map((other) => slope(other, pose));
    const byPose = nudges(POSE_UNKNOWNS).map((change) => slope(lens, movedPose(pose, change)));
    return {
      lens: products(byLens, byLens),
      pose: products(byPose, byPose),
      between: byLens.map((row) => products([row], byPose)),
      lensPull: products(byLens, [misses]),
      posePull: products(byPose, [misses]),
    };
  });
}

/** Each pose is eliminated first (Schur's complement), which leaves the lens's few unknowns. */
function solve(
  { lens, poses }: Guess,
  equations: readonly Equations[],
  damping: number,
): { next: Guess; focalVariance: number } {
  const n = 4 + lens.distortion.length;
  const damped = (matrix: Float64Array): Float64Array =>
    matrix.map((value, i) =>
      i % (Math.sqrt(matrix.length) + 1) === 0 ? value * (1 + damping) : value,
    );
  const [normal, pull] = [new Float64Array(n * n), new Float64Array(n)];
  lens.distortion.forEach((term, i) => {
    normal[(4 + i) * (n + 1)] = pullsOf(lens)[i] ** 2;
    pull[4 + i] = -term * pullsOf(lens)[i] ** 2;
  });
  const poseSolvers = equations.map(({ pose }) => solverOf(damped(pose)));
  equations.forEach(({ lens: own, between, lensPull, posePull }, picture) => {
    const ownDamped = damped(own);
    between.forEach((row, i) => {
      const solved = poseSolvers[picture](row.slice());
      pull[i] += lensPull[i] - dot(solved, posePull);
      for (let j = 0; j < n; j++)
        normal[i * n + j] += ownDamped[i * n + j] - dot(solved, between[j]);
    });
  });

  const solveLens = solverOf(normal);
  const change = solveLens(pull);
  const moved = equations.map(({ between, posePull }, picture) => {
    const left = posePull.map(
      (value, k) =>
        value -
        dot(
          change,
          between.map((row) => row[k]),
        ),
    );
    return movedPose(poses[picture], [...poseSolvers[picture](left)]);
  });
  return {
    next: { lens: movedLens(lens, [...change]), poses: moved },
    focalVariance: solveLens(change.map((_, i) => (i === 0 ? 1 : 0)))[0],
  };
}

function movedLens(lens: Lens, [fx, fy, cx, cy, ...terms]: readonly number[]): Lens {
  const { fxPx, fyPx, cxPx, cyPx } = lens.intrinsics;
  return {
    ...lens,
    intrinsics: { fxPx: fxPx + fx, fyPx: fyPx + fy, cxPx: cxPx + cx, cyPx: cyPx + cy },
    distortion: lens.distortion.map((term, i) => term + terms[i]),
  };
}

function movedPose({ middle, across, down }: BoardPose, change: readonly number[]): BoardPose {
  const turn = rotationMatrix(vectorAt(change));
  return {
    middle: plus(middle, vectorAt(change, 3)),
    across: turned(turn, across),
    down: turned(turn, down),
  };
}
