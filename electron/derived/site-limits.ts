import type { Site } from '../contract/site';
import { Face } from '../geometry/face';
import { lengthText, stationText, type LengthUnit } from './units';

/** A vehicle may be a little beyond the end of the drawings, at an abutment. */
const BEYOND_END_M = 5;
/** A dam may be overtopped, or its crest be that of a spillway. */
const OVER_CREST_M = 10;

export function stationLimits(site: Site, slackM = BEYOND_END_M): { min: number; max: number } {
  const { fromStationM, toStationM } = new Face(site).extent;
  return { min: fromStationM - slackM, max: toStationM + slackM };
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

/** Throws unless water could stand at this level. */
export function checkPoolLevel(site: Site | undefined, levelM: number, unit: LengthUnit): void {
  if (!site) throw new Error('Describe the site first.');
  if (levelM > site.toeM && levelM <= site.crestM + OVER_CREST_M) return;
  const [given, toe, crest] = [levelM, site.toeM, site.crestM].map((metres) =>
    lengthText(metres, unit),
  );
  throw new Error(
    `A pool level of ${given} does not fit a dam with its toe at ${toe} and its crest at ${crest}.`,
  );
}
