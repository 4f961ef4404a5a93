import type { Section, Site, Spot } from '../../../electron/contract/site';
import type { LengthUnit } from '../../../electron/derived/units';
import { Face } from '../../../electron/geometry/face';
import { degrees } from '../../../electron/geometry/plane';
import { roundIn } from './usual';

const toCm = (metres: number): number => Math.round(100 * metres) / 100;

export function verticalSection({ crestM, toeM }: Site): Section {
  return [crestM, toeM].map((elevationM) => ({ elevationM, offsetM: 0 }));
}

export function levelFoundation(site: Site): Spot[] {
  const { fromStationM, toStationM, lowM } = new Face(site).extent;
  return [fromStationM, toStationM].map((stationM) => ({ stationM, elevationM: lowM }));
}

/** Adds a point halfway across the widest step of `axis`, which leaves the shape as it is. */
export function addPoint<Key extends string>(
  points: Record<Key, number>[],
  axis: NoInfer<Key>,
): void {
  const steps = points.slice(1).map((point, i) => Math.abs(point[axis] - points[i][axis]) || 0);
  const at = Math.max(0, steps.indexOf(Math.max(...steps)));
  const [middle, next] = [{ ...points[at] }, points.at(at + 1) ?? points[at]];
  for (const key of Object.keys(middle) as Key[]) middle[key] = toCm((middle[key] + next[key]) / 2);
  points.splice(at + 1, 0, middle);
}

/** A copy of the last section, halfway from it to the end of the dam. */
export function addSection(site: Site): void {
  const last = site.sections?.at(-1);
  const points = last?.points ?? site.section ?? verticalSection(site);
  const stationM = toCm(
    ((last?.stationM ?? site.startStationM) + new Face(site).extent.toStationM) / 2,
  );
  site.sections = [
    ...(site.sections ?? []),
    { stationM, points: points.map((point) => ({ ...point })) },
  ];
}

/** As far beyond the last as that is beyond the one before. */
export function addJoint({ joints, startStationM }: Site, unit: LengthUnit): void {
  const [before, last] = [joints.at(-2)?.stationM, joints.at(-1)?.stationM];
  const spacingM =
    before === undefined || last === undefined ? roundIn(unit, 15, 50) : last - before;
  joints.push({
    name: `J${joints.length + 1}`,
    stationM: last === undefined ? startStationM : last + spacingM,
  });
}

export function addHazard({ startStationM, toeM, hazards }: Site, unit: LengthUnit): void {
  const sideM = roundIn(unit, 3, 10);
  hazards.push({
    name: `Intake ${hazards.length + 1}`,
    kind: 'intake',
    area: {
      fromStationM: startStationM,
      toStationM: startStationM + sideM,
      lowM: toeM,
      highM: toeM + sideM,
    },
    reachM: 0,
    clearanceM: roundIn(unit, 5, 16),
  });
}

/** Of the face between two points of a section, as drawings give it. */
export function slopeText(a: Section[number], b: Section[number]): string {
  const slope = (b.offsetM - a.offsetM) / (a.elevationM - b.elevationM);
  if (!Number.isFinite(slope)) return '';
  if (slope === 0) return 'vertical';
  const size = Math.abs(slope);
  return `${size.toFixed(2)} : 1, ${degrees(Math.atan(size)).toFixed(1)}°${slope < 0 ? ' overhang' : ''}`;
}
