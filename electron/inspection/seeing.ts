import { tiltRadOf, USUAL_ASPECT, USUAL_VIEW_RAD } from '../contract/models';
import type { Place } from '../contract/place';
import type { Device } from '../contract/profile';
import type { SampleOf, ViewSample } from '../contract/samples';
import type { Survey } from '../contract/site';
import { CELL_M, cellsBetween, type Coverage, type Run } from '../geometry/coverage';
import type { Face } from '../geometry/face';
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
  const { forwardM, starboardM, downM, yawRad } = camera.mount;
  if (!wall || Math.abs(wall.yawRad + yawRad) > MAX_YAW_RAD) return undefined;

  const [cos, sin] = [Math.cos(wall.yawRad), Math.sin(wall.yawRad)];
  const rightward = face?.rightward ?? 1;
  return {
    kind: 'view',
    timeS,
    camera: camera.name,
    rightward,
    station: station && {
      ...station,
      valueM: station.valueM + rightward * (forwardM * sin + starboardM * cos),
    },
    elevation: elevation && { ...elevation, valueM: elevation.valueM - downM },
    standOffM: wall.standOff.valueM - forwardM * cos + starboardM * sin,
    standOffSigmaM: wall.standOff.sigmaM,
    yawRad: wall.yawRad + yawRad,
    yawSigmaRad: wall.yawSigmaRad,
    pitchRad: (attitude?.pitchRad ?? 0) + tiltRadOf(tilt),
    rollRad: attitude?.rollRad ?? 0,
    curvaturePerM: face && station ? face.curvatureAt(station.valueM) : 0,
    lens: camera.lens,
    viewRad: camera.viewRad ?? USUAL_VIEW_RAD,
    aspect: camera.aspect ?? USUAL_ASPECT,
    speedMps: Math.hypot(place.rightMps ?? 0, place.upMps ?? 0, wall.closingMps),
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
  if (!station || !elevation || view.speedMps > maxSpeedMps || !reach) return [];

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
    // What is seen of a row is one unbroken run.
    let [from, to] = [first, last];
    while (from < to && !isSeen(from)) from += 1;
    while (from < to && !isSeen(to - 1)) to -= 1;
    if (from < to) runs.push([row, [from, to]]);
  }
  return runs;
}
