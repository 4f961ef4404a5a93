import type { CameraPose } from '../../contract/network';
import {
  cross,
  minus,
  norm,
  plus,
  rotationMatrix,
  rotationVector,
  scaled,
  turned,
  turnedBack,
  unit,
  type Matrix3,
  type Vector3,
} from '../../geometry/space';
import { mean } from '../estimation/statistics';
import {
  addSquare,
  diagonal,
  inverse,
  sum,
  times,
  vectorAt,
  type Symmetric,
} from '../../geometry/matrix';

/** A known point, and the unit ray in the camera's own frame along which it is seen. */
export interface Bearing {
  readonly world: Vector3;
  readonly ray: Vector3;
}

export interface Resection {
  readonly pose: CameraPose;
  readonly centreM: Vector3;
  /** To the middle of the points. */
  readonly rangeM: number;
  /** The sum of the squared angles by which the rays miss. */
  readonly misfit: number;
  /** How far an error in the rays moves the centre. */
  readonly doubtMPerRad: number;
}

/** The points' middle is the origin here, so that a survey's large coordinates cost no precision. */
interface Guess {
  readonly rotation: Matrix3;
  readonly middleM: Vector3;
}

const AXES: Matrix3 = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const STEPS = 60;
const SETTLED = 1e-11;
/** A grid of rotation vectors, which leaves no attitude far from a start. */
const GRID_RAD = [-2.1, -0.7, 0.7, 2.1];
const STARTS = GRID_RAD.flatMap((x) =>
  GRID_RAD.flatMap((y) => GRID_RAD.map((z) => rotationMatrix([x, y, z]))),
);

/**
 * The poses that fit, best first, by Levenberg-Marquardt from all round. Unlike a closed form it
 * does not care whether the points share a plane, and it finds the rival poses too.
 */
export function resect(bearings: readonly Bearing[]): Resection[] {
  const originM = middleOf(bearings.map(({ world }) => world));
  const centred = bearings.map(({ world, ray }) => ({ world: minus(world, originM), ray }));
  const ahead = middleOf(bearings.map(({ ray }) => ray));
  const rangeM =
    mean(centred.map(({ world }) => norm(world))) /
    mean(centred.map(({ ray }) => norm(minus(ray, ahead))));

  return STARTS.map((start): Resection => {
    const guess = refine({ rotation: start, middleM: scaled(ahead, rangeM) }, centred);
    const { rotation, middleM } = guess;
    const { misfit, normal } = linearise(guess, centred);
    const spread = inverse(normal);
    return {
      pose: {
        rotationRad: rotationVector(rotation),
        translationM: minus(middleM, turned(rotation, originM)),
      },
      centreM: minus(originM, turnedBack(rotation, middleM)),
      rangeM: norm(middleM),
      misfit,
      doubtMPerRad: Math.sqrt(
        norm(middleM) ** 2 * (spread[0] + spread[7]) + spread[21] + spread[28] + spread[35],
      ),
    };
  }).sort((a, b) => a.misfit - b.misfit);
}

function refine(start: Guess, bearings: readonly Bearing[]): Guess {
  let [guess, fit, damping] = [start, linearise(start, bearings), 0.1];
  for (let step = 0; step < STEPS; step++) {
    const damped = fit.normal.map((value, i) => (i % 7 === 0 ? value * (1 + damping) : value));
    const change = times(inverse(damped), fit.pull);
    if (!(Math.hypot(...change) > SETTLED)) break;
    const [a, b, c] = rotationMatrix(vectorAt(change)).map((row) =>
      turnedBack(guess.rotation, row),
    );
    const next: Guess = { rotation: [a, b, c], middleM: plus(guess.middleM, vectorAt(change, 3)) };
    const nextFit = linearise(next, bearings);
    if (nextFit.misfit < fit.misfit) [guess, fit, damping] = [next, nextFit, damping / 5];
    else damping *= 10;
  }
  return guess;
}

/** The normal equations in a small turn and a shift. Unit rays stay smooth behind the camera. */
function linearise(
  { rotation, middleM }: Guess,
  bearings: readonly Bearing[],
): { misfit: number; normal: Symmetric; pull: number[] } {
  const normal = diagonal([0, 0, 0, 0, 0, 0]);
  let pull = [0, 0, 0, 0, 0, 0];
  let misfit = 0;
  for (const { world, ray } of bearings) {
    const arm = turned(rotation, world);
    const seen = plus(arm, middleM);
    const towards = unit(seen);
    for (const [i, axis] of AXES.entries()) {
      const byShift = scaled(plus(axis, towards, -towards[i]), 1 / norm(seen));
      const row = [...cross(arm, byShift), ...byShift];
      const residual = ray[i] - towards[i];
      addSquare(normal, row, 1);
      pull = sum(pull, row, residual);
      misfit += residual ** 2;
    }
  }
  return { misfit, normal, pull };
}

function middleOf(points: readonly Vector3[]): Vector3 {
  return scaled(
    points.reduce((a, b) => plus(a, b)),
    1 / points.length,
  );
}
