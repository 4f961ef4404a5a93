import {
  METRES_A_UNIT,
  type DrawingUnit,
  type DrawnLayer,
  type DrawnLine,
  type DrawnPoint,
} from '../contract/drawing';
import type { Site, Spot } from '../contract/site';

/** How to read a drawing. Without a first station or a top, its own coordinates are taken. */
export interface ImportChoices {
  readonly unit: DrawingUnit;
  readonly outline: DrawnLayer;
  readonly joints?: DrawnLayer;
  /** Stations rise towards the left of the drawing. */
  readonly isReversed?: boolean;
  readonly firstStationM?: number;
  readonly topM?: number;
}

export interface ImportedFace {
  readonly startStationM: number;
  readonly lengthM: number;
  readonly crestM: number;
  readonly toeM: number;
  readonly foundation: Spot[];
  readonly joints?: Site['joints'];
  /** Lines of the joints' layer that are not upright, or not on the face. */
  readonly ignoredLines: number;
}

/** A joint may be drawn this far from plumb, as a share of its height. */
const PLUMB = 0.02;
/** An upright step in the foundation is given this width, so that each station has one level. */
const STEP_M = 0.01;
const SAME_JOINT_M = 0.05;
const MAX_OUTLINE_POINTS = 5000;

const toMm = (metres: number): number => Math.round(1000 * metres) / 1000 + 0;

function rangeOf(values: readonly number[]): [least: number, most: number] {
  return [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
}

/** Undefined unless the line is upright, or a single point. */
export function uprightSpan(
  points: readonly DrawnPoint[],
): { x: number; low: number; high: number } | undefined {
  const [[left, right], [low, high]] = [0, 1].map((axis) =>
    rangeOf(points.map((point) => point[axis])),
  );
  return right - left <= PLUMB * (high - low) ? { x: (left + right) / 2, low, high } : undefined;
}

/** By their names, and failing that, the outline is the widest. */
export function likelyLayers(
  layers: readonly DrawnLayer[],
): Pick<ImportChoices, 'outline' | 'joints'> {
  const widthOf = ({ lines }: DrawnLayer): number => {
    const [left, right] = rangeOf(lines.flatMap(({ points }) => points.map(([x]) => x)));
    return right - left;
  };
  const joints = layers.find(({ name }) => /joint/i.test(name));
  const others = layers.filter((layer) => layer !== joints).sort((a, b) => widthOf(b) - widthOf(a));
  const outline =
    others.find(({ name }) => /outline|face|foundation/i.test(name)) ?? others.at(0) ?? layers[0];
  return { outline, joints };
}

/** The outline's ends and top bound the face, and its lower edge is the foundation. */
export function importFace(choices: ImportChoices): ImportedFace {
  const { unit, outline, joints, isReversed, firstStationM, topM } = choices;
  const points = outline.lines.flatMap((line) => line.points);
  if (points.length > MAX_OUTLINE_POINTS)
    throw new Error(
      `Layer ${outline.name} has over ${MAX_OUTLINE_POINTS} points. Put the outline on a layer of its own.`,
    );
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    rangeOf(points.map((point) => point[axis])),
  );
  if (right <= left || top <= bottom)
    throw new Error(`Layer ${outline.name} has no width or no height, so it is not the outline.`);

  const scale = METRES_A_UNIT[unit];
  const startStationM = toMm(firstStationM ?? left * scale);
  const crestM = toMm(topM ?? top * scale);
  const spotOf = ([x, y]: DrawnPoint): Spot => ({
    stationM: toMm(startStationM + (isReversed ? right - x : x - left) * scale),
    elevationM: toMm(crestM - (top - y) * scale),
  });
  const lengthM = toMm((right - left) * scale);
  const isOnFace = (stationM: number): boolean =>
    Math.abs(stationM - startStationM - lengthM / 2) <= lengthM / 2 + SAME_JOINT_M;
  const placed = (joints?.lines ?? []).flatMap(({ points: drawn, name }: DrawnLine) => {
    const span = uprightSpan(drawn);
    const stationM = span && spotOf([span.x, 0]).stationM;
    return stationM !== undefined && isOnFace(stationM) ? [{ name, stationM }] : [];
  });
  return {
    startStationM,
    lengthM,
    crestM,
    toeM: spotOf([left, bottom]).elevationM,
    foundation: lowerEdge(outline.lines.map((line) => line.points.map(spotOf))),
    joints: joints && distinctJoints(placed),
    ignoredLines: (joints?.lines.length ?? 0) - placed.length,
  };
}

/** The site with that face. Its stretches keep their shares of the length. */
export function withFace(site: Site, face: ImportedFace): Site {
  const { startStationM, crestM, toeM, foundation, joints = site.joints } = face;
  const by = face.lengthM / site.stretches.reduce((sum, { lengthM }) => sum + lengthM, 0);
  const stretches = site.stretches.map((each) => ({ ...each, lengthM: toMm(each.lengthM * by) }));
  return { ...site, startStationM, crestM, toeM, foundation, joints, stretches };
}

/** A joint may be drawn in pieces. One without a name is numbered by its place. */
function distinctJoints(placed: readonly { name?: string; stationM: number }[]): Site['joints'] {
  const joints: { name?: string; stationM: number }[] = [];
  for (const joint of [...placed].sort((a, b) => a.stationM - b.stationM)) {
    const last = joints.at(-1);
    if (last && joint.stationM - last.stationM <= SAME_JOINT_M) last.name ??= joint.name;
    else joints.push({ ...joint });
  }
  return joints.map(({ name, stationM }, i) => ({ name: name ?? `J${i + 1}`, stationM }));
}

/** The lowest of the lines at each station where any of them bends. */
function lowerEdge(lines: readonly (readonly Spot[])[]): Spot[] {
  const pieces = lines.flatMap((line) =>
    line.slice(1).map((to, i) => [line[i], to].sort((a, b) => a.stationM - b.stationM)),
  );
  const stations = [...new Set(lines.flat().map(({ stationM }) => stationM))].sort((a, b) => a - b);
  const lowestOver = (fromM: number, toM: number, atM: number): number =>
    rangeOf(
      pieces
        .filter(([a, b]) => a.stationM <= fromM && b.stationM >= toM)
        .map(
          ([a, b]) =>
            a.elevationM +
            ((b.elevationM - a.elevationM) * (atM - a.stationM)) / (b.stationM - a.stationM),
        ),
    )[0];

  const edge: Spot[] = [];
  for (const [i, toM] of stations.slice(1).entries()) {
    const fromM = stations[i];
    // Lines that were meant to meet often miss by a hair, and the crest would show through the gap.
    if (toM - fromM < 2 * STEP_M) continue;
    const [from, to] = [fromM, toM].map((atM) => toMm(lowestOver(fromM, toM, atM)));
    if (!Number.isFinite(from)) continue;
    const last = edge.at(-1);
    if (last?.stationM !== fromM) edge.push({ stationM: fromM, elevationM: from });
    else if (last.elevationM !== from)
      edge.push({ stationM: toMm(fromM + STEP_M), elevationM: from });
    edge.push({ stationM: toM, elevationM: to });
  }
  return withoutStraightRuns(edge);
}

function withoutStraightRuns(line: readonly Spot[]): Spot[] {
  const kept: Spot[] = [];
  for (const [i, spot] of line.entries()) {
    const [a, b] = [kept.at(-1), line.at(i + 1)];
    const betweenM =
      a &&
      b &&
      a.elevationM +
        ((b.elevationM - a.elevationM) * (spot.stationM - a.stationM)) / (b.stationM - a.stationM);
    if (betweenM === undefined || Math.abs(betweenM - spot.elevationM) > 0.002) kept.push(spot);
  }
  return kept;
}
