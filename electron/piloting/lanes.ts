import type { Area, Spot, Survey } from '../contract/site';
import { CELL_M, cellsBetween, type Coverage } from '../geometry/coverage';
import { clamp } from '../geometry/plane';
import type { CameraView } from '../geometry/projection';
import type { RoutePlanner } from './route-planner';

export type Lane = readonly [Spot, Spot];
type Span = readonly [fromM: number, toM: number];

/** The part of a square-on picture that counts as seen. */
export function footprintOf(
  survey: Survey,
  { viewRad, aspect }: Pick<CameraView, 'viewRad' | 'aspect'>,
): { widthM: number; heightM: number } {
  const { standOffM, maxRangeM, maxIncidenceRad } = survey;
  const radiusM = Math.min(
    standOffM * Math.tan(maxIncidenceRad),
    Math.sqrt(maxRangeM ** 2 - standOffM ** 2),
  );
  if (!(radiusM > 0.1))
    throw new Error('The stand-off is beyond the range at which the face counts as seen.');
  const fullWidthM = 2 * standOffM * Math.tan(viewRad / 2);
  const heightM = Math.min(fullWidthM / aspect, Math.SQRT2 * radiusM);
  return { heightM, widthM: Math.min(fullWidthM, Math.sqrt(4 * radiusM ** 2 - heightM ** 2)) };
}

/** Level lanes over a survey's area, from the top down. With `seen`, only over what has not been. */
export function planLanes(
  { area, overlap }: Survey,
  { widthM, heightM }: { widthM: number; heightM: number },
  planner: RoutePlanner,
  seen?: Coverage,
): Lane[] {
  const count = Math.ceil((area.highM - area.lowM) / (heightM * (1 - overlap)));
  const spacingM = (area.highM - area.lowM) / count;
  return Array.from({ length: count }, (_, i) => {
    const band = {
      ...area,
      lowM: area.highM - (i + 1) * spacingM,
      highM: area.highM - i * spacingM,
    };
    const spans = seen
      ? unseenSpans(band, seen, widthM)
      : [[area.fromStationM, area.toStationM] as const];
    const elevationM = clamp(band.lowM + spacingM / 2, planner.lowM, planner.highM);
    return spans.flatMap(([fromM, toM]) => {
      // The picture reaches well beyond a lane's end.
      const insetM = Math.min(widthM / 4, (toM - fromM) / 2);
      return clearOf(planner.zones, [fromM + insetM, toM - insetM], elevationM, spacingM);
    });
  }).flat();
}

/** Gaps that are less than a picture apart are flown as one. */
function unseenSpans(band: Area, seen: Coverage, widthM: number): Span[] {
  const [low, high] = cellsBetween(band.lowM, band.highM);
  const columns = cellsBetween(band.fromStationM, band.toStationM);
  const gaps = Array.from({ length: high - low }, (_, i) => seen.gapsIn(low + i, columns)).flat();
  const spans: [number, number][] = [];
  for (const [from, to] of gaps.sort((a, b) => a[0] - b[0])) {
    const last = spans.at(-1);
    if (last && from * CELL_M - last[1] < widthM) last[1] = Math.max(last[1], to * CELL_M);
    else spans.push([from * CELL_M, to * CELL_M]);
  }
  return spans;
}

/** Cuts a lane at each zone. The part inside moves to the zone's edge, if that is within reach. */
function clearOf(
  zones: readonly Area[],
  [fromM, toM]: Span,
  elevationM: number,
  reachM: number,
): Lane[] {
  const zone = zones.find(
    (each) =>
      elevationM > each.lowM &&
      elevationM < each.highM &&
      fromM < each.toStationM &&
      toM > each.fromStationM,
  );
  if (!zone)
    return [
      [
        { stationM: fromM, elevationM },
        { stationM: toM, elevationM },
      ],
    ];

  const edgeM = elevationM - zone.lowM < zone.highM - elevationM ? zone.lowM : zone.highM;
  const inside: Span = [Math.max(fromM, zone.fromStationM), Math.min(toM, zone.toStationM)];
  return [
    ...(fromM < zone.fromStationM
      ? clearOf(zones, [fromM, zone.fromStationM], elevationM, reachM)
      : []),
    ...(Math.abs(edgeM - elevationM) < reachM ? clearOf(zones, inside, edgeM, 0) : []),
    ...(toM > zone.toStationM ? clearOf(zones, [zone.toStationM, toM], elevationM, reachM) : []),
  ];
}
