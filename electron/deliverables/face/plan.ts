import type { FaceLines } from '../../contract/client-page';
import { labelOf } from '../../contract/finding';
import { flatWall, type Area, type Site, type Spot } from '../../contract/site';
import { grown } from '../../geometry/area';
import { Face } from '../../geometry/face';
import { faceOutline, sectionLine, stationsAcross } from '../../geometry/face-lines';
import type { Evidence } from '../../report/evidence';
import { describedSite } from '../cautions';
import { coverageOutlines } from './coverage-outlines';
import { placed, type PlacedFinding } from './finding-lines';
import { readTiledMosaic, type TiledMosaic } from './mosaic-sheets';

/** All that lies on the face, once, for the drawing, the model and the page to show. */
export interface FacePlan {
  /** If the dam was not described, a wall as large as what was inspected. */
  readonly face: Face;
  readonly lines: FaceLines;
  readonly findings: readonly PlacedFinding[];
  readonly mosaic?: TiledMosaic;
}

const MARGIN_M = 0.5;
/** Curves are cut into chords of this length, or into no more than so many on a long dam. */
const CHORDS = { leastM: 0.5, most: 600 } as const;

/** Undefined if there is no site, and nothing has a place. */
export async function planOf(evidence: Evidence): Promise<FacePlan | undefined> {
  const { site, survey, coverage } = evidence;
  const [mosaic, findings] = [await readTiledMosaic(evidence), placedFindings(evidence)];
  const seen = coverageOutlines(coverage);
  const bounds = boundsOf([
    ...[survey?.area, mosaic?.area].flatMap((area) => (area ? cornersOf(area) : [])),
    ...findings.flatMap(({ spot, lines }) => [spot, ...lines.flatMap(({ spots }) => spots)]),
    ...seen.flat(),
  ]);
  const inspected = bounds ? grown(bounds, MARGIN_M) : site && new Face(site).extent;
  if (!inspected) return undefined;

  const dam = describedSite(evidence);
  const face = new Face(dam ?? cutTo(site ?? flatWall(0), inspected));
  const { joints, hazards, poolLevelM } = face.site;
  const waterline = chordStations(face, face.extent).map((stationM) => ({
    stationM,
    elevationM: poolLevelM,
  }));
  const lines = {
    inspected,
    outline: dam ? faceOutline(face) : [],
    waterline: dam ? waterline : [],
    joints: joints.map(({ name, stationM }) => ({ name, spots: sectionLine(face, stationM) })),
    hazards: hazards.map(({ name, area }) => ({ name, area })),
    surveyArea: survey?.area,
    seen,
  };
  return { face, lines, findings, mosaic };
}

export function chordStations(face: Face, area: Area): number[] {
  const lengthM = area.toStationM - area.fromStationM;
  return stationsAcross(face, area, Math.max(CHORDS.leastM, lengthM / CHORDS.most));
}

export function cornersOf({ fromStationM, toStationM, lowM, highM }: Area): Spot[] {
  return [
    { stationM: fromStationM, elevationM: lowM },
    { stationM: toStationM, elevationM: lowM },
    { stationM: toStationM, elevationM: highM },
    { stationM: fromStationM, elevationM: highM },
  ];
}

export function boundsOf(spots: readonly Spot[]): Area | undefined {
  if (spots.length === 0) return undefined;
  const end = (pick: (a: number, b: number) => number, axis: keyof Spot): number =>
    spots.reduce((value, spot) => pick(value, spot[axis]), spots[0][axis]);
  return {
    fromStationM: end(Math.min, 'stationM'),
    toStationM: end(Math.max, 'stationM'),
    lowM: end(Math.min, 'elevationM'),
    highM: end(Math.max, 'elevationM'),
  };
}

function placedFindings({ findings, faults }: Evidence): PlacedFinding[] {
  const all = findings.map(placed);
  const unplaced = findings.filter((_, i) => !all[i]).map(labelOf);
  const unmarked = findings.filter((_, i) => all[i]?.lostMarks).map(labelOf);
  if (unplaced.length > 0)
    faults.add(`Not drawn on the face, for want of a place: ${unplaced.join(', ')}`);
  if (unmarked.length > 0)
    faults.add(`Some marks cannot be laid on the face, and are not drawn: ${unmarked.join(', ')}`);
  return all.filter((finding) => finding !== undefined);
}

function cutTo(wall: Site, { fromStationM, toStationM, lowM, highM }: Area): Site {
  const stretches = [{ ...wall.stretches[0], lengthM: toStationM - fromStationM }];
  return { ...wall, startStationM: fromStationM, stretches, toeM: lowM, crestM: highM };
}
