import type { FootagePart, TimedView } from '../contract/footage';
import { surveySchema, usualSurvey, type Survey } from '../contract/site';
import { CELL_M } from '../geometry/coverage';
import { clamp, radians } from '../geometry/plane';
import { cellsSeen } from '../inspection/seeing';
import { CAMERA } from './sources';

const ANY_AREA = { fromStationM: 0, toStationM: 1, lowM: 0, highM: 1 };
/** The limits take in this share of the frames. */
const MOST_FRAMES = 0.95;
/** So much of a picture beyond its middle is to count, however obliquely the camera looked. */
const BEYOND_AXIS_RAD = radians(20);
/** A part's reach is judged from one of so many views. */
const REACH_STRIDE = 5;

/** The usual limits, or wider ones where the footage was taken further off, faster or more obliquely. */
export function surveyFor(views: readonly TimedView[]): Survey {
  const usual = usualSurvey(ANY_AREA);
  const quantile = (share: number, of: (view: TimedView) => number): number =>
    Float64Array.from(views, of).sort()[Math.floor(share * (views.length - 1))];
  const allowed = (name: Exclude<keyof Survey, 'area'>, value: number): number => {
    const { minValue, maxValue } = surveySchema.shape[name];
    return clamp(Math.ceil(100 * value) / 100, minValue ?? 0, maxValue ?? Infinity);
  };
  const widened = (name: Exclude<keyof Survey, 'area'>, value: number): number =>
    value > usual[name] ? allowed(name, value) : usual[name];

  const maxIncidenceRad = widened('maxIncidenceRad', quantile(0.5, incidenceOf) + BEYOND_AXIS_RAD);
  const furthestM =
    quantile(MOST_FRAMES, (view) => view.standOffM) / Math.cos(usual.maxIncidenceRad);
  return {
    ...usual,
    standOffM: allowed(
      'standOffM',
      quantile(0.5, (view) => view.standOffM),
    ),
    speedMps: allowed(
      'speedMps',
      quantile(0.5, (view) => view.speedMps),
    ),
    maxRangeM: widened('maxRangeM', furthestM),
    maxIncidenceRad,
    maxSpeedMps: widened(
      'maxSpeedMps',
      quantile(MOST_FRAMES, (view) => view.speedMps),
    ),
  };
}

/** How far what a part shows lies from where its camera began. It is never nothing. */
export function reachOf(
  views: readonly TimedView[],
  survey: Survey,
): NonNullable<FootagePart['recorded']>['reach'] {
  const [stationM, elevationM] = [views[0].station?.valueM ?? 0, views[0].elevation?.valueM ?? 0];
  const reach = { leftM: CELL_M, rightM: CELL_M, downM: CELL_M, upM: CELL_M };
  for (const view of views.filter((_, i) => i % REACH_STRIDE === 0)) {
    for (const [row, [from, to]] of cellsSeen({ kind: 'view', camera: CAMERA, ...view }, survey)) {
      reach.leftM = Math.max(reach.leftM, stationM - from * CELL_M);
      reach.rightM = Math.max(reach.rightM, to * CELL_M - stationM);
      reach.downM = Math.max(reach.downM, elevationM - row * CELL_M);
      reach.upM = Math.max(reach.upM, (row + 1) * CELL_M - elevationM);
    }
  }
  return reach;
}

/** Of the camera's axis, from the face's normal. */
function incidenceOf({ yawRad, pitchRad, leanRad = 0 }: TimedView): number {
  const ahead = Math.cos(pitchRad) * Math.cos(yawRad) * Math.cos(leanRad);
  return Math.acos(Math.min(1, ahead - Math.sin(pitchRad) * Math.sin(leanRad)));
}
