import { tiltRadOf, USUAL_ASPECT, USUAL_VIEW_RAD } from '../contract/equipment';
import type { Place } from '../contract/place';
import type { Device } from '../contract/profile';
import type { SampleOf, ViewSample } from '../contract/samples';
import type { Survey } from '../contract/site';
import { CELL_M, cellsBetween, type Coverage, type Run } from '../geometry/coverage';
import type { Face } from '../geometry/face';
import { UPRIGHT } from '../geometry/level';
import { outOf, turnsFor, turnsOf } from '../geometry/mount';
import { radians } from '../geometry/plane';
import { Projection } from '../geometry/projection';

/** Some cells of one row. */
export type CellRun = readonly [row: number, run: Run];

const MAX_YAW_RAD = radians(80);

export interface Bearing {
  readonly place: Place;
  readonly attitude?: SampleOf<'attitude'>;
  /** From 0 to 1, as the vehicle reports it. */
  readonly tilt?: number;
}

/** How a camera stands to the face. Undefined unless the wall is held, and the camera looks at it. */
export function viewOf(
  camera: Device,
  timeS: number,
  { place, attitude, tilt = 0.5 }: Bearing,
  face?: Face,
): ViewSample | undefined {
  const { wall, station, elevation } = place;
  if (!wall) return undefined;
  const { rollRad, pitchRad } = attitude ?? UPRIGHT;
  const vehicle = { yawRad: wall.yawRad, pitchRad, rollRad };
  const servo = { yawRad: 0, pitchRad: tiltRadOf(tilt), rollRad: 0 };
  // A camera that hangs upside down is expected to turn its own picture over.
  const mount = turnsOf({ ...camera.mount, isInverted: false });
  const turns = turnsFor((point) => outOf(outOf(outOf(point, servo), mount), vehicle));
  if (Math.abs(turns.yawRad) > MAX_YAW_RAD) return undefined;

  const { leanRad = 0, leanSigmaRad } = wall;
  const { forwardM: inwardM, starboardM: rightM, downM } = outOf(camera.mount, vehicle);
  const standOffM = wall.standOff.valueM - inwardM * Math.cos(leanRad) - downM * Math.sin(leanRad);
  const footM = elevation && elevation.valueM - downM - standOffM * Math.sin(leanRad);
  const { curvaturePerM = 0, metresAStation = 1 } =
    (station &&
      face?.patchAt({ stationM: station.valueM, elevationM: footM ?? face.site.poolLevelM })) ??
    {};
  const rightward = face?.rightward ?? 1;
  return {
    kind: 'view',
    timeS,
    camera: camera.name,
    rightward,
    station: station && {
      ...station,
      valueM: station.valueM + (rightward * rightM) / metresAStation,
    },
    elevation: elevation && { ...elevation, valueM: elevation.valueM - downM },
    standOffM,
    standOffSigmaM: wall.standOff.sigmaM,
    ...turns,
    yawSigmaRad: wall.yawSigmaRad,
    leanRad,
    leanSigmaRad,
    curvaturePerM,
    metresAStation,
    lens: camera.lens,
    viewRad: camera.viewRad ?? USUAL_VIEW_RAD,
    aspect: camera.aspect ?? USUAL_ASPECT,
    speedMps: Math.hypot(
      place.rightMps ?? 0,
      (place.upMps ?? 0) / Math.cos(leanRad),
      wall.closingMps,
    ),
  };
}

/** Paints what a view shows within the survey's limits. Says whether any of it was new. */
export function paintView(coverage: Coverage, view: ViewSample, survey: Survey): boolean {
  return cellsSeen(view, survey).filter(([row, run]) => coverage.paint(row, run)).length > 0;
}

/** The cells of the face that a view shows within the survey's limits. */
export function cellsSeen(view: ViewSample, survey: Survey): CellRun[] {
  const { station, elevation, rightward } = view;
  const { maxRangeM, maxIncidenceRad, maxSpeedMps } = survey;
  const projection = new Projection(view);
  const reach = projection.reach(maxRangeM, maxIncidenceRad);
  if (!station || !elevation || !reach) return [];
  if (view.isObscured || view.speedMps > maxSpeedMps) return [];

  const minCos = Math.cos(maxIncidenceRad);
  const [first, last] = cellsBetween(
    station.valueM - reach.acrossM,
    station.valueM + reach.acrossM,
  );
  const middleM = elevation.valueM + reach.middle.upM;
  const [low, high] = cellsBetween(middleM - reach.upM, middleM + reach.upM);
  const runs: CellRun[] = [];
  for (let row = low; row < high; row++) {
    const upM = (row + 0.5) * CELL_M - elevation.valueM;
    const isSeen = (column: number): boolean => {
      const at = projection.toPicture({
        rightM: rightward * ((column + 0.5) * CELL_M - station.valueM),
        upM,
      });
      if (!at || at.rangeM > maxRangeM || at.incidenceCos < minCos) return false;
      return at.x >= 0 && at.x <= 1 && at.y >= 0 && at.y <= 1;
    };
    // A lens that bends lines can break a row, at the top and bottom of its picture.
    for (let column = first, from = first; column <= last; column++) {
      if (column < last && isSeen(column)) continue;
      if (from < column) runs.push([row, [from, column]]);
      from = column + 1;
    }
  }
  return runs;
}
