import type { Area, Survey } from '../contract/site';
import { CELL_M, cellsBetween, type Coverage } from '../geometry/coverage';
import type { Face } from '../geometry/face';
import { clamp } from '../geometry/plane';
import { Polyline } from '../geometry/polyline';
import type { CameraView } from '../geometry/projection';
import type { Lane, RoutePlanner } from './route-planner';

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
  survey: Survey,
  { widthM, heightM }: { widthM: number; heightM: number },
  planner: RoutePlanner,
  seen?: Coverage,
): Lane[] {
  const { area, overlap, standOffM } = survey;
  const { face } = planner;
  return bandsOf(area, heightM * (1 - overlap), face)
    .flatMap((band) => {
      const spans = seen
        ? unseenSpans(band, seen, widthM)
        : [[area.fromStationM, area.toStationM] as const];
      const middleM = (band.lowM + band.highM) / 2;
      return spans.flatMap(([fromM, toM]) => {
        // The camera looks along the normal, so over a slope the vehicle flies above what it sees.
        const { leanRad } = face.patchAt({ stationM: (fromM + toM) / 2, elevationM: middleM });
        const elevationM = clamp(
          middleM + standOffM * Math.sin(leanRad),
          planner.lowM,
          planner.highM,
        );
        // The picture reaches well beyond a lane's end.
        const insetM = Math.min(widthM / 4, (toM - fromM) / 2);
        return clearOf(
          planner.zones,
          [fromM + insetM, toM - insetM],
          elevationM,
          band.highM - band.lowM,
        );
      });
    })
    .flatMap((lane) => planner.aboveGround(lane));
}

/** Cuts an area into level bands that are equally tall along the face, and no taller than a limit. */
function bandsOf(area: Area, mostM: number, face: Face): Area[] {
  const { fromStationM, toStationM, lowM, highM } = area;
  const stationsM = [fromStationM, (fromStationM + toStationM) / 2, toStationM];
  const steps = Math.ceil((highM - lowM) / CELL_M);
  const stepM = (highM - lowM) / steps;
  let alongM = 0;
  const profile = Array.from({ length: steps + 1 }, (_, i) => {
    const point = [alongM, highM - i * stepM] as const;
    const elevationM = highM - (i + 0.5) * stepM;
    const leansRad = stationsM.map((stationM) => face.patchAt({ stationM, elevationM }).leanRad);
    alongM += stepM / Math.min(...leansRad.map(Math.cos));
    return point;
  });
  const [[lengthM], elevations] = [profile[steps], new Polyline(profile)];
  const count = Math.ceil(lengthM / mostM);
  return Array.from({ length: count }, (_, i) => ({
    ...area,
    highM: elevations.at((i * lengthM) / count),
    lowM: elevations.at(((i + 1) * lengthM) / count),
  }));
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
