import type { Area, Site, Spot } from '../contract/site';
import { sharedArea } from '../geometry/area';
import { Face } from '../geometry/face';
import { foundationLine } from '../geometry/face-lines';
import { lengthText, stationText, type LengthUnit } from './units';

/** A vehicle may be a little beyond the end of the drawings, at an abutment or in a scour hole. */
const BEYOND_END_M = 5;
/** A dam may be overtopped, or its crest be that of a spillway. */
const OVER_CREST_M = 10;

type Levels = Pick<Site, 'toeM' | 'crestM'>;

export function stationLimits(site: Site, slackM = BEYOND_END_M): { min: number; max: number } {
  const { fromStationM, toStationM } = new Face(site).extent;
  return { min: fromStationM - slackM, max: toStationM + slackM };
}

export function elevationLimits({ toeM, crestM }: Levels): { min: number; max: number } {
  return { min: toeM - BEYOND_END_M, max: crestM + OVER_CREST_M };
}

export function isOnDam(site: Site, stationM: number, slackM = BEYOND_END_M): boolean {
  const { min, max } = stationLimits(site, slackM);
  return stationM >= min && stationM <= max;
}

/** Throws unless a vehicle could be at this station. */
export function checkStation(site: Site | undefined, stationM: number, unit: LengthUnit): void {
  if (!site) throw new Error('Describe the site first.');
  if (isOnDam(site, stationM)) return;
  const { fromStationM, toStationM } = new Face(site).extent;
  const [given, from, to] = [stationM, fromStationM, toStationM].map((metres) =>
    stationText(metres, unit, site.notation, 1),
  );
  throw new Error(
    `Station ${given} is not on the dam, which runs from ${from} to ${to} ${unit.symbol}.`,
  );
}

/** Why water could not stand at this level, if both it and the dam are known. */
export function poolLevelFault(
  site: Levels | undefined,
  levelM: number | undefined,
  unit: LengthUnit,
): string | undefined {
  if (!site || levelM === undefined) return undefined;
  if (levelM > site.toeM && levelM <= elevationLimits(site).max) return undefined;
  const [given, toe, crest] = [levelM, site.toeM, site.crestM].map((metres) =>
    lengthText(metres, unit),
  );
  return `A pool level of ${given} does not fit a dam with its toe at ${toe} and its crest at ${crest}.`;
}

export function checkPoolLevel(site: Site | undefined, levelM: number, unit: LengthUnit): void {
  const fault = site ? poolLevelFault(site, levelM, unit) : 'Describe the site first.';
  if (fault) throw new Error(fault);
}

/** Throws unless a finding could be here. */
export function checkSpot(site: Site, spot: Partial<Spot>, unit: LengthUnit): void {
  if (spot.stationM !== undefined) checkStation(site, spot.stationM, unit);
  const { elevationM = site.toeM } = spot;
  const { min, max } = elevationLimits(site);
  if (elevationM < min || elevationM > max)
    throw new Error(`Elevation ${lengthText(elevationM, unit)} is not on the dam.`);
}

/** Why no part of an area is on the face, and in which direction it misses. */
export function areaMiss(
  site: Site,
  area: Area,
  unit: LengthUnit,
): { readonly axis: 'station' | 'elevation'; readonly text: string } | undefined {
  const face = new Face(site);
  const { fromStationM, toStationM, lowM, highM } = face.extent;
  if (area.toStationM <= fromStationM || area.fromStationM >= toStationM) {
    const [from, to] = [fromStationM, toStationM].map((metres) =>
      stationText(metres, unit, site.notation, 1),
    );
    const text = `The area is off the dam, which runs from ${from} to ${to} ${unit.symbol}.`;
    return { axis: 'station', text };
  }
  const shared = sharedArea(area, face.extent);
  if (!shared) {
    const [toe, crest] = [lowM, highM].map((metres) => lengthText(metres, unit, 1));
    return {
      axis: 'elevation',
      text: `The area is off the dam, which rises from ${toe} to ${crest}.`,
    };
  }
  return foundationLine(face, shared).some(({ elevationM }) => elevationM < shared.highM)
    ? undefined
    : { axis: 'elevation', text: 'The area is off the dam, below its foundation line.' };
}
