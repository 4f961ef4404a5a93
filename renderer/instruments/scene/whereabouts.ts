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

  const placed = ({ stationM, standOffM, yawRad, depthM: atM }: FacePoint): TrailPoint => {
    const square = face.poseAt(stationM, standOffM);
    return { ...square, headingRad: square.headingRad + yawRad, depthM: atM };
  };
  const doubt = [-2, 2].map((sigmas) =>
    face.poseAt(station.valueM + sigmas * station.sigmaM, onFace.standOffM),
  );
  return { face, pose: placed(onFace), depthM, trail: dive.faceTrail.map(placed), doubt };
}
