import { solverOf } from '../../../geometry/cholesky';
import type { Evidence } from '../matching/ties';
import { linearised, type Belief } from './factors';
import { homographyBetween, POSE_SIZE, type Pose } from './pose';

/** The pose from which a picture was taken, given its match with one whose pose is known. */
export function locate(
  from: Pose,
  evidence: Evidence,
  guess: Belief,
  leanRad: number,
  steps = 2,
): Pose {
  let pose = [...guess.values];
  for (let step = 0; step < steps; step++) {
    const { matrix, values } = linearised(evidence, pose, 1, (to) =>
      homographyBetween(from, to, leanRad),
    );
    for (const [i, sigma] of guess.sigmas.entries()) {
      matrix[i * (POSE_SIZE + 1)] += sigma ** -2;
      values[i] += guess.values[i] / sigma ** 2;
    }
    pose = [...solverOf(matrix)(values)];
  }
  return pose;
}
