import type { Footage } from '../contract/footage';
import { flatWall, siteSchema, type Area, type Site } from '../contract/site';
import { grown } from '../geometry/area';
import { isDepthKnown, startOfPart } from './footage-parts';

/** The wall is drawn this far beyond what was seen of it. */
const MARGIN_M = 2;

/** The rectangle that holds all the parts that have a place. */
export function areaOf(footage: Footage, poolLevelM: number): Area | undefined {
  const areas = footage.parts.flatMap(({ recorded }, index): Area[] => {
    const { stationM, depthM } = startOfPart(footage, index);
    if (!recorded || stationM === undefined || depthM === undefined) return [];
    const { leftM, rightM, downM, upM } = recorded.reach;
    const [lowM, highM] = [poolLevelM - depthM - downM, poolLevelM - depthM + upM];
    return [{ fromStationM: stationM - leftM, toStationM: stationM + rightM, lowM, highM }];
  });
  if (areas.length === 0) return undefined;
  const edge = (pick: typeof Math.min, name: keyof Area): number =>
    Math.round(10 * pick(...areas.map((area) => area[name]))) / 10;
  return {
    fromStationM: edge(Math.min, 'fromStationM'),
    toStationM: edge(Math.max, 'toStationM'),
    lowM: edge(Math.min, 'lowM'),
    highM: edge(Math.max, 'highM'),
  };
}

/** In place of drawings: a flat wall, a little larger than what the footage shows. */
export function siteAround(
  footage: Footage,
  { name, poolLevelM }: Pick<Site, 'name' | 'poolLevelM'>,
): Site | undefined {
  const area = areaOf(footage, poolLevelM);
  if (!area) return undefined;
  const { fromStationM, toStationM, lowM, highM } = grown(area, MARGIN_M);
  const startStationM = Math.floor(fromStationM);
  const toeM = Math.floor(Math.min(lowM, poolLevelM - MARGIN_M));
  const crestM = Math.ceil(Math.max(highM, poolLevelM + MARGIN_M));
  const section = [toeM, crestM].map((elevationM) => ({
    elevationM,
    offsetM: (crestM - elevationM) * Math.tan(footage.leanRad),
  }));
  return {
    ...flatWall(footage.facingRad ?? 0),
    name,
    datum: datumOf(footage, poolLevelM),
    poolLevelM,
    crestM,
    toeM,
    startStationM,
    stretches: [{ lengthM: Math.ceil(toStationM) - startStationM }],
    ...(footage.leanRad !== 0 && { section }),
  };
}

/** Whether the site is still the one that the import made, and so describes no real dam. */
export function isStandIn(site: Site, footage: Footage): boolean {
  // The schema puts the fields in one order.
  const stored = (value?: Site): string =>
    JSON.stringify(siteSchema.safeParse(value).data ?? value);
  return stored(site) === stored(siteAround(footage, site));
}

export function isLevelKnown({ parts, origin }: Pick<Footage, 'parts' | 'origin'>): boolean {
  return origin !== undefined && isDepthKnown(parts[origin]);
}

function datumOf(footage: Footage, poolLevelM: number): string {
  if (!isLevelKnown(footage)) return "the camera's own height as it first sees the face";
  return poolLevelM === 0 ? 'the water surface' : '';
}
