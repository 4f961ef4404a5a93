import type { Area, Site, Spot } from '../../../electron/contract/site';
import { sharedArea } from '../../../electron/geometry/area';
import { CELL_M } from '../../../electron/geometry/coverage';
import { Face } from '../../../electron/geometry/face';

/** The wetted face between two corners, to the nearest cell of coverage. Undefined if there is none. */
export function areaBetween(a: Spot, b: Spot, site: Site): Area | undefined {
  const inOrder = (...ends: number[]): number[] =>
    ends.map((endM) => Math.round(endM / CELL_M) / (1 / CELL_M)).sort((x, y) => x - y);
  const [fromStationM, toStationM] = inOrder(a.stationM, b.stationM);
  const [lowM, highM] = inOrder(a.elevationM, b.elevationM);
  const wetted = { ...new Face(site).extent, highM: Math.min(site.poolLevelM, site.crestM) };
  return sharedArea({ fromStationM, toStationM, lowM, highM }, wetted);
}
