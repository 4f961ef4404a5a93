import { axesOf } from '../../../geometry/projection';
import { dot, minus, plus, scaled, turned, type Vector3 } from '../../../geometry/space';
import { normalised, type Homography } from '../matching/homography';

/** A camera before a plane: six numbers, at these places. Its angles are those of a `CameraView`. */
export type Pose = number[];
export const [STATION, DEPTH, STAND_OFF, YAW, PITCH, ROLL] = [0, 1, 2, 3, 4, 5];
export const POSE_SIZE = 6;

/** How the plane's picture from one pose lies in that from another. */
export function homographyBetween(from: Pose, to: Pose, leanRad: number): Homography {
  const inwards: Vector3 = [Math.cos(leanRad), 0, Math.sin(leanRad)];
  const centreOf = (pose: Pose): Vector3 => [
    -(pose[STAND_OFF] + pose[DEPTH] * inwards[2]) / inwards[0],
    pose[STATION],
    pose[DEPTH],
  ];
  const [first, second] = [from, to].map((pose) =>
    axesOf({ yawRad: pose[YAW], pitchRad: pose[PITCH], rollRad: pose[ROLL] }),
  );
  const back = scaled(minus(centreOf(from), centreOf(to)), 1 / from[STAND_OFF]);
  // A sight s meets the plane along s + (n · s) × back, as seen from the second camera.
  const [a, b, c] = first.map((axis) => turned(second, plus(axis, back, dot(axis, inwards))));
  return normalised([a[0], b[0], c[0], a[1], b[1], c[1], a[2], b[2], c[2]]);
}
