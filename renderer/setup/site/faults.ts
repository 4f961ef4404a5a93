import type { z } from 'zod';
import type { Area, Site } from '../../../electron/contract/site';
import { mismatchText } from '../../../electron/derived/mismatch';
import { areaMiss, poolLevelFault } from '../../../electron/derived/site-limits';
import type { LengthUnit } from '../../../electron/derived/units';

export const SITE_PARTS = ['Dam', 'Sections', 'Foundation', 'Joints and zones', 'Import'] as const;
export type SitePart = (typeof SITE_PARTS)[number];

const PART_OF: Partial<Record<string, SitePart>> = {
  section: 'Sections',
  sections: 'Sections',
  foundation: 'Foundation',
  joints: 'Joints and zones',
  hazards: 'Joints and zones',
};

/** The first thing that is wrong with a site, and in which part of the form. */
export function firstFault(error: z.ZodError, unit: LengthUnit): { part: SitePart; text: string } {
  const part = PART_OF[String(error.issues[0].path[0])] ?? 'Dam';
  return { part, text: `${part}: ${mismatchText(error, unit)}` };
}

/** Each is shown beside the field that it is named for. */
export function levelFaults(site: Site, unit: LengthUnit): { toeM?: string; poolLevelM?: string } {
  return site.toeM < site.crestM
    ? { poolLevelM: poolLevelFault(site, site.poolLevelM, unit) }
    : { toeM: 'It must be below the crest.' };
}

/** Given a site, the area must also be on it. */
export function areaFaults(
  area: Area,
  site: Site | undefined,
  unit: LengthUnit,
): { station?: string; elevation?: string } {
  if (area.toStationM <= area.fromStationM) return { station: 'It must be beyond the start.' };
  if (area.highM <= area.lowM) return { elevation: 'It must be above the bottom.' };
  const miss = site && areaMiss(site, area, unit);
  return miss ? { [miss.axis]: miss.text } : {};
}
