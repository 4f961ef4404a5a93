import type { Area, Spot } from '../../contract/site';
import { isWithin } from '../../geometry/area';
import type { Face } from '../../geometry/face';
import { bendLevels } from '../../geometry/face-lines';
import { boundsOf, chordStations, cornersOf } from './plan';

/** Four corners, anticlockwise as seen from the water. */
export type Quad = readonly Spot[];

/** Lines of the grid that are closer than this are one line. */
const GRAIN_M = 1e-4;

/**
 * Cuts the face into quads, none of which crosses a bend or the edge of a sheet of the mosaic.
 * So a sheet is part of the surface, and does not flicker over it.
 */
export function faceQuads(
  face: Face,
  sheets: readonly Area[],
): { bare: Quad[]; onSheets: Quad[][] } {
  const { extent, site } = face;
  const corners = [extent, ...sheets].flatMap(cornersOf);
  const whole = boundsOf(corners) ?? extent;
  const stations = gridLines([
    ...chordStations(face, whole),
    ...[...corners, ...(site.sections ?? [])].map(({ stationM }) => stationM),
  ]);
  const levels = gridLines([
    ...bendLevels(site, whole.lowM, whole.highM),
    ...corners.map(({ elevationM }) => elevationM),
  ]);

  const [bare, onSheets]: [Quad[], Quad[][]] = [[], sheets.map(() => [])];
  for (const [fromStationM, toStationM] of pairsOf(stations)) {
    for (const [lowM, highM] of pairsOf(levels)) {
      const cell = cornersOf({ fromStationM, toStationM, lowM, highM });
      const quad = face.rightward > 0 ? cell : cell.reverse();
      const middle = { stationM: (fromStationM + toStationM) / 2, elevationM: (lowM + highM) / 2 };
      const sheet = sheets.findIndex((area) => isWithin(middle, area));
      // What was filmed is shown even where the site says that there is no face.
      if (sheet >= 0) onSheets[sheet].push(quad);
      else if (isWithin(middle, extent)) bare.push(...aboveGround(face, quad, highM));
    }
  }
  return { bare, onSheets };
}

function aboveGround(face: Face, quad: Quad, highM: number): Quad[] {
  const raised = quad.map(({ stationM, elevationM }) => ({
    stationM,
    elevationM: Math.min(highM, Math.max(elevationM, face.foundationAt(stationM))),
  }));
  return raised.some(({ elevationM }) => elevationM < highM) ? [raised] : [];
}

function gridLines(values: readonly number[]): number[] {
  const grains = new Set(values.map((value) => Math.round(value / GRAIN_M)));
  return [...grains].sort((a, b) => a - b).map((count) => count * GRAIN_M);
}

export function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  return items.slice(1).map((item, i) => [items[i], item]);
}
