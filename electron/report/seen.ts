import type { Area } from '../contract/site';
import { standInOf } from '../derived/stand-in';
import { sharedArea } from '../geometry/area';
import { shareText } from '../geometry/coverage';
import { Face } from '../geometry/face';
import { FaceCells } from '../geometry/face-cells';
import type { Evidence } from './evidence';

/** A part of the face: its true area above the foundation, and the share of that which was seen. */
export interface Seen {
  readonly areaM2: number;
  readonly share: number;
}

/** Of the face below the pool level, or of as much of it as lies between two stations. */
export function wetFaceSeen(
  { site, coverage }: Evidence,
  between: Partial<Pick<Area, 'fromStationM' | 'toStationM'>> = {},
): Seen | undefined {
  if (!site) return undefined;
  const face = new Face(site);
  const wet = sharedArea(face.extent, { ...face.extent, ...between, highM: site.poolLevelM });
  const cells = wet && new FaceCells(wet, face);
  return cells && { areaM2: areaOf(cells), share: cells.shareSeen(coverage) };
}

/** The share of the survey area, which alone can flatter, and that of the whole wet face. */
export function seenText(evidence: Evidence): string {
  const { surveyCells, coverage, notation } = evidence;
  if (!surveyCells) return 'No survey area was set, so what the camera saw was not counted.';
  const surveyed = `The camera saw ${shareText(surveyCells.shareSeen(coverage))} of the survey area of ${notation.area(areaOf(surveyCells))}`;
  const standIn = standInOf(evidence);
  const wet = standIn === 'round footage' ? undefined : wetFaceSeen(evidence);
  if (!wet)
    return `${surveyed}. The dam was not described, so the share of its face that was seen is not known.`;
  const share = wet.share > 0 && wet.share < 0.001 ? 'under 0.1 %' : shareText(wet.share);
  const both = `${surveyed}, and ${share} of the wet face of ${notation.area(wet.areaM2)}.`;
  return standIn
    ? `${both} That face is a stand-in, since the dam itself was not described.`
    : both;
}

function areaOf(cells: FaceCells): number {
  let areaM2 = 0;
  for (let row = cells.rows[0]; row < cells.rows[1]; row++)
    for (const run of cells.runsIn(row)) areaM2 += cells.areaM2(row, run);
  return areaM2;
}
