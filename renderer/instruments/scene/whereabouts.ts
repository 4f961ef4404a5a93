import type { Face } from '../../../electron/geometry/face';
import { ORIGIN, type Pose } from '../../../electron/geometry/plane';
import type { DiveHistory, FacePoint, TrailPoint } from '../../topside/dive-history';

/** The vehicle and its trail in one frame: the dam's if the station is known, or else its own. */
export interface Whereabouts {
  readonly face?: Face;
  readonly pose: Pose;
  readonly depthM: number;
  readonly trail: readonly TrailPoint[];
  /** Two sigma of the station, as its two ends. */
  readonly doubt: readonly Pose[];
}

export function whereaboutsOf(dive: DiveHistory, face: Face | undefined): Whereabouts {
  const depthM = dive.latest.depth?.depthM ?? 0;
  const { onFace } = dive;
  const station = dive.latest.place?.station;
  if (!face || !onFace || !station)
    return { pose: dive.latest.pose ?? ORIGIN, depthM, trail: dive.trail, doubt: [] };

  const doubt = [-2, 2].map((sigmas) =>
    place(face, { ...onFace, stationM: station.valueM + sigmas * station.sigmaM }),
  );
  return { face, pose: place(face, onFace), depthM, trail: trailOn(face, dive.faceTrail), doubt };
}

function place(face: Face, { stationM, standOffM, yawRad, depthM }: FacePoint): TrailPoint {
  const elevationM = face.site.poolLevelM - depthM;
  const square = face.standingOff({ stationM, elevationM }, standOffM);
  return { ...square, headingRad: square.headingRad + yawRad, depthM };
}

/** A trail has thousands of points and is drawn many times a second, so each is placed once. */
const placed = new WeakMap<FacePoint, { readonly face: Face; readonly point: TrailPoint }>();

function trailOn(face: Face, trail: readonly FacePoint[]): TrailPoint[] {
  return trail.map((each) => {
    const known = placed.get(each);
    if (known?.face === face) return known.point;
    const point = place(face, each);
    placed.set(each, { face, point });
    return point;
  });
}
