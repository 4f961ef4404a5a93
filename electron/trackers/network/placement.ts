import type { NetworkCamera, Pixel } from '../../contract/network';
import { lensOfView, isInPicture, undistort } from '../../geometry/lens';
import { pixelOf } from '../../geometry/placed-camera';
import { cross, minus, norm, unit, type Vector3 } from '../../geometry/space';
import { resect, type Bearing } from './resection';

export interface SurveyedPoint {
  readonly world: Vector3;
  readonly pixel: Pixel;
}

/** A lens is known by its calibration, or only by how wide it sees from left to right. */
export type UnplacedCamera = Pick<NetworkCamera, 'id' | 'size'> &
  (
    | { readonly viewRad: number }
    | (Pick<NetworkCamera, 'intrinsics' | 'model'> & { readonly distortion?: number[] })
  );

export interface Placement {
  readonly camera: NetworkCamera;
  /** For each point, how far from its click the placed camera shows it. */
  readonly errorsPx: number[];
}

export const FEWEST_POINTS = 4;
const SAME_POINT_M = 0.001;
/** Points are on a line if none is further from it than this share of its length. */
const THINNEST = 0.02;
/** What a careful click is good to. */
const CLICK_PX = 1;
/** A camera that such clicks would leave in more doubt than this, for its range, is not placed. */
const MOST_DOUBT = 0.2;

/** Finds where a camera stands from surveyed points clicked in its picture, or says why it cannot. */
export function placeCamera(unplaced: UnplacedCamera, points: readonly SurveyedPoint[]): Placement {
  const lens = lensOf(unplaced);
  refuseDegenerate(points);
  const bearings = points.map(({ world, pixel }, i): Bearing => {
    const { x, y, missPx } = undistort(lens, pixel);
    if (isInPicture(lens, pixel) && missPx < CLICK_PX) return { world, ray: unit([x, y, 1]) };
    throw new Error(`Point ${i + 1} is outside the picture, or the part of it that is calibrated.`);
  });

  const [best, ...others] = resect(bearings);
  const errorsPx = points.map(({ world, pixel }) => {
    const shown = pixelOf({ ...lens, pose: best.pose }, world);
    if (shown) return Math.hypot(shown.xPx - pixel.xPx, shown.yPx - pixel.yPx);
    throw new Error(
      'No camera could see these points so. Check that each click is on its own point.',
    );
  });

  const clickRad = CLICK_PX / lens.intrinsics.fxPx;
  const rivals = others.filter(({ misfit }) => misfit < best.misfit + clickRad ** 2);
  const isAmbiguous = rivals.some(
    ({ centreM }) => norm(minus(centreM, best.centreM)) > MOST_DOUBT * best.rangeM,
  );
  if (isAmbiguous || !(best.doubtMPerRad * clickRad < MOST_DOUBT * best.rangeM)) {
    throw new Error(
      'These points fit more than one place for the camera. Add some, spread across the picture.',
    );
  }
  // Six of the measurements went to fix the pose.
  const errorPx = Math.hypot(...errorsPx) / Math.sqrt(2 * points.length - 6);
  return { camera: { ...lens, pose: best.pose, errorPx }, errorsPx };
}

function lensOf(camera: UnplacedCamera): Omit<NetworkCamera, 'pose'> {
  const { id, size } = camera;
  if ('intrinsics' in camera) {
    const { intrinsics, model, distortion = [] } = camera;
    return { id, size, intrinsics, ...(model && { model }), distortion };
  }
  if (!(camera.viewRad > 0 && camera.viewRad < Math.PI)) {
    throw new Error("The camera's angle of view must be between 0 and 180 degrees.");
  }
  return { id, ...lensOfView(size, camera.viewRad) };
}

function refuseDegenerate(points: readonly SurveyedPoint[]): void {
  if (points.length < FEWEST_POINTS) {
    throw new Error(
      `Placing a camera takes ${FEWEST_POINTS} points or more, and it has ${points.length}.`,
    );
  }
  points.forEach(({ world }, i) => {
    if (!world.every(Number.isFinite)) throw new Error(`Point ${i + 1} lacks a coordinate.`);
    const first = points.findIndex((other) => norm(minus(other.world, world)) < SAME_POINT_M);
    if (first < i) throw new Error(`Points ${first + 1} and ${i + 1} are the same surveyed point.`);
  });
  if (isOnLine(points.map(({ world }) => world))) {
    throw new Error('The surveyed points are on one line. Add one that is well off it.');
  }
  if (isOnLine(points.map(({ pixel }) => [pixel.xPx, pixel.yPx, 0]))) {
    throw new Error('The clicks are on one line in the picture. Add a point that is well off it.');
  }
}

function isOnLine(points: readonly Vector3[]): boolean {
  const offsets = points.map((point) => minus(point, points[0]));
  const longest = offsets.reduce((a, b) => (norm(b) > norm(a) ? b : a));
  return offsets.every((offset) => norm(cross(offset, longest)) <= THINNEST * norm(longest) ** 2);
}
