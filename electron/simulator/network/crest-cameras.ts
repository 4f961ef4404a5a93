import type { CameraPose, NetworkCamera } from '../../contract/network';
import { lensOfView } from '../../geometry/lens';
import { radians, type Pose } from '../../geometry/plane';
import {
  cross,
  rotationVector,
  scaled,
  turned,
  type Matrix3,
  type Vector3,
} from '../../geometry/space';

const STATIONS_M = [-16, -8, 0, 8, 16];
const HEIGHT_M = 6;
const SIZE = { widthPx: 320, heightPx: 180 };
/** With these, each sees from the foot of the face to 15 m out, and overlaps its neighbours. */
const VIEW_RAD = radians(100);
const TILT_RAD = radians(55);
/** A little barrel, as a cheap wide lens has. */
const DISTORTION = [-0.06, 0.01];

/** Five cameras along a crest, looking down on the water between stations -20 and 20. */
export function crestCameras(
  poseAt: (stationM: number, standOffM: number) => Pose,
): NetworkCamera[] {
  return STATIONS_M.map((stationM, i) => {
    const { xM, yM, headingRad } = poseAt(stationM, 0);
    return {
      id: `crest ${i + 1}`,
      size: SIZE,
      intrinsics: lensOfView(SIZE, VIEW_RAD).intrinsics,
      distortion: DISTORTION,
      pose: poseLooking([xM, yM, -HEIGHT_M], headingRad + Math.PI, TILT_RAD),
    };
  });
}

/** An upright camera in a world of north, east and down, tilted below the horizon. */
export function poseLooking(centreM: Vector3, headingRad: number, tiltRad: number): CameraPose {
  const [north, east, level] = [Math.cos(headingRad), Math.sin(headingRad), Math.cos(tiltRad)];
  const ahead: Vector3 = [level * north, level * east, Math.sin(tiltRad)];
  const right: Vector3 = [-east, north, 0];
  const rotation: Matrix3 = [right, cross(ahead, right), ahead];
  return {
    rotationRad: rotationVector(rotation),
    translationM: scaled(turned(rotation, centreM), -1),
  };
}
