import type { Area, Site, Spot } from '../contract/site';
import type { Face } from './face';

/** Those of the values that lie between two ends, and the ends, in rising order. */
function between(from: number, to: number, values: readonly number[]): number[] {
  const inner = values.filter((value) => value > from && value < to);
  return [...new Set([from, ...inner, to])].sort((a, b) => a - b);
}

/** Where the face meets the ground, by rising station, held between the area's bottom and top. */
export function foundationLine(face: Face, area: Area = face.extent): Spot[] {
  const { fromStationM, toStationM, lowM, highM } = area;
  const given = face.site.foundation?.map(({ stationM }) => stationM) ?? [];
  const bends = between(fromStationM, toStationM, given);
  const crossings = bends.slice(1).flatMap((toM, i) => {
    const [from, to] = [face.foundationAt(bends[i]), face.foundationAt(toM)];
    return [lowM, highM]
      .filter((levelM) => (from - levelM) * (to - levelM) < 0)
      .map((levelM) => bends[i] + ((toM - bends[i]) * (levelM - from)) / (to - from));
  });
  return between(fromStationM, toStationM, [...bends, ...crossings]).map((stationM) => ({
    stationM,
    elevationM: Math.min(highM, Math.max(lowM, face.foundationAt(stationM))),
  }));
}

/** Round the part of an area that is above the foundation. */
export function faceOutline(face: Face, area: Area = face.extent): Spot[] {
  return [
    ...foundationLine(face, area),
    { stationM: area.toStationM, elevationM: area.highM },
    { stationM: area.fromStationM, elevationM: area.highM },
  ];
}

/** From one elevation up to another, with every elevation between at which a section bends. */
export function bendLevels(
  { section = [], sections = [] }: Site,
  lowM: number,
  highM: number,
): number[] {
  const points = [...section, ...sections.flatMap((each) => each.points)];
  return between(
    lowM,
    highM,
    points.map(({ elevationM }) => elevationM),
  );
}

/** Up the face at one station, from the foundation to the crest. */
export function sectionLine(face: Face, stationM: number): Spot[] {
  const { toeM, crestM } = face.site;
  const footM = Math.min(crestM, Math.max(toeM, face.foundationAt(stationM)));
  return bendLevels(face.site, footM, crestM).map((elevationM) => ({ stationM, elevationM }));
}

/** From end to end of an area: at most `stepM` apart, and at every bend of the foundation. */
export function stationsAcross(face: Face, area: Area, stepM: number): number[] {
  const { fromStationM, toStationM } = area;
  const count = Math.ceil((toStationM - fromStationM) / stepM);
  return between(fromStationM, toStationM, [
    ...Array.from({ length: count }, (_, i) => fromStationM + i * stepM),
    ...foundationLine(face, area).map(({ stationM }) => stationM),
  ]);
}

/** The middle of the lowest part of the foundation, where the dam is tallest. */
export function deepestStation(face: Face): number {
  const line = foundationLine(face);
  const lowestM = Math.min(...line.map(({ elevationM }) => elevationM));
  const first = line.findIndex(({ elevationM }) => elevationM === lowestM);
  const next = line.at(first + 1);
  return next?.elevationM === lowestM
    ? (line[first].stationM + next.stationM) / 2
    : line[first].stationM;
}
