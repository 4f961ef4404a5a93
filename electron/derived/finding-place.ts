import { shotsOf, type Finding, type Mark, type Shot } from '../contract/finding';
import type { Measured, Place } from '../contract/place';
import type { Spot } from '../contract/site';
import type { View } from '../contract/view';
import { centreOf, midpointOf } from '../geometry/outline';
import { Projection, type PicturePoint } from '../geometry/projection';

/** About how well a camera's tilt and field of view are known, and its picture's time. */
const AIM_SIGMA_RAD = 0.02;
/** A place that is typed is taken to be as good as a pilot's fix. */
const GIVEN_SIGMA_M = 0.1;
const MIDDLE = { x: 0.5, y: 0.5 };

type Located = Pick<Place, 'station' | 'elevation'>;
type Drawn = Pick<Shot, 'marks' | 'pin' | 'aim'>;

/** Where it is on the wall: as the user typed it, or else as it was measured. */
export function placeOf(finding: Finding): Located {
  const { station, elevation } = measuredPlaceOf(finding);
  const { stationM, elevationM } = finding.given ?? {};
  const given = (valueM?: number): Measured | undefined =>
    valueM === undefined ? undefined : { valueM, sigmaM: GIVEN_SIGMA_M };
  return { station: given(stationM) ?? station, elevation: given(elevationM) ?? elevation };
}

/** By the still that has its pin, or else by the first that was drawn on. */
export function measuredPlaceOf(finding: Finding): Located {
  const shots = [finding, ...shotsOf(finding).slice(1)].filter(({ view }) => view);
  const shot =
    shots.find(({ pin }) => pin) ?? shots.find(({ marks }) => marks.length > 0) ?? shots.at(0);
  const view = shot?.view;
  const offset = view && new Projection(view).toFace(pointIn(shot));
  if (!view || !offset) return finding.vehicle;
  return {
    station: shifted(view.station, view.rightward * offset.rightM, view),
    elevation: shifted(view.elevation, offset.upM, view),
  };
}

/** Where the finding is in one of its stills. Only the first mark counts, so later ones move nothing. */
export function pointIn({ pin, marks, aim }: Drawn): PicturePoint {
  return pin ?? marks.slice(0, 1).map(middleOf).at(0) ?? aim ?? MIDDLE;
}

function middleOf({ kind, points }: Mark): PicturePoint {
  return kind === 'length' || kind === 'width' ? midpointOf(points) : centreOf(points);
}

/** Where a view shows a spot of the face. Undefined if it is out of the picture, or not known. */
export function pointOfSpot(view: View, spot: Spot): PicturePoint | undefined {
  if (!view.station || !view.elevation) return undefined;
  const point = new Projection(view).toPicture({
    rightM: view.rightward * (spot.stationM - view.station.valueM),
    upM: spot.elevationM - view.elevation.valueM,
  });
  const isInside = point && Math.max(Math.abs(point.x - 0.5), Math.abs(point.y - 0.5)) <= 0.5;
  return isInside ? { x: point.x, y: point.y } : undefined;
}

/** Below the surface as it stood in its dive. This is what was measured, so no correction moves it. */
export function depthOf(finding: Finding): Measured | undefined {
  const { elevation } = placeOf(finding);
  if (!elevation || finding.poolLevelM === undefined) return undefined;
  return { ...elevation, valueM: finding.poolLevelM - elevation.valueM };
}

function shifted(from: Measured | undefined, byM: number, view: View): Measured | undefined {
  if (!from) return undefined;
  const aimM =
    ((view.standOffM ** 2 + byM ** 2) / view.standOffM) *
    Math.hypot(view.yawSigmaRad, AIM_SIGMA_RAD);
  return {
    valueM: from.valueM + byM,
    sigmaM: Math.hypot(from.sigmaM, aimM, (byM * view.standOffSigmaM) / view.standOffM),
  };
}
