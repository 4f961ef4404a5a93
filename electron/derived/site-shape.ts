import type { Site } from '../contract/site';
import { Face } from '../geometry/face';
import { sectionLine, stationsAcross } from '../geometry/face-lines';
import { degrees } from '../geometry/plane';
import { lengthText, type LengthUnit } from './units';

/** The flattest rockfill face is 1.5 across for 1 down. */
const MAX_LEAN_DEG = 56.5;
const VERTICAL_DEG = 0.05;
const SAMPLED_STATIONS = 20;

/** The least and the greatest lean above the foundation. An overhang is negative. */
function leansDeg(face: Face): [least: number, most: number] {
  const { extent, site } = face;
  const stations = [
    ...stationsAcross(face, extent, (extent.toStationM - extent.fromStationM) / SAMPLED_STATIONS),
    ...(site.sections ?? []).map(({ stationM }) => stationM),
  ];
  let [least, most] = [Infinity, -Infinity];
  for (const line of stations.map((stationM) => sectionLine(face, stationM))) {
    for (let i = 1; i < line.length; i++) {
      const backM = face.offsetAt(line[i - 1]) - face.offsetAt(line[i]);
      const leanDeg = degrees(Math.atan2(backM, line[i].elevationM - line[i - 1].elevationM));
      [least, most] = [Math.min(least, leanDeg), Math.max(most, leanDeg)];
    }
  }
  return least <= most ? [least, most] : [0, 0];
}

function leanText(face: Face): string {
  const [least, most] = leansDeg(face);
  const upTo = most - least < 0.1 ? '' : 'up to ';
  const parts = [
    most > VERTICAL_DEG && `leans back by ${upTo}${most.toFixed(1)}° from vertical`,
    least < -VERTICAL_DEG && `overhangs by ${upTo}${(-least).toFixed(1)}°`,
  ].filter(Boolean);
  return parts.join(' and ') || 'is vertical';
}

/** The face's size and shape, in three sentences. */
export function shapeText(site: Site, unit: LengthUnit): string {
  const face = new Face(site);
  const { fromStationM, toStationM, lowM, highM } = face.extent;
  const [length, height] = [toStationM - fromStationM, highM - lowM].map((metres) =>
    lengthText(metres, unit, 1),
  );
  const plan = site.stretches.some(({ radiusM }) => radiusM !== undefined) ? 'curved' : 'straight';
  const area = `${(face.areaM2(face.extent) * unit.perM ** 2).toFixed(0)} ${unit.symbol}²`;
  return `The face is ${length} long, ${height} high and ${plan} in plan. It ${leanText(face)}. Its true area above the ${site.foundation?.length ? 'foundation' : 'toe'} is ${area}.`;
}

/** What can be stored, but is probably a mistake. */
export function shapeWarnings(site: Site): string[] {
  const face = new Face(site);
  const { lowM, highM } = face.extent;
  const steepestDeg = Math.max(...leansDeg(face).map(Math.abs));
  const sections = [site.section ?? [], ...(site.sections ?? []).map(({ points }) => points)];
  const misses = (levels: number[]): boolean =>
    levels.length > 0 && (Math.min(...levels) >= highM || Math.max(...levels) <= lowM);
  return [
    steepestDeg > MAX_LEAN_DEG &&
      `Part of the face is ${steepestDeg.toFixed(0)}° from vertical. Forebay is made for up to 56°.`,
    sections.some((points) => misses(points.map(({ elevationM }) => elevationM))) &&
      'A section lies wholly above the crest or below the toe.',
    site.foundation?.some(({ elevationM }) => elevationM < lowM) &&
      'The foundation goes below the toe, which should be the lowest point of the face.',
  ].filter((warning) => typeof warning === 'string');
}
