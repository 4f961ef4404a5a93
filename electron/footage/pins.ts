import type { DiveRecord } from '../contract/dive-record';
import type { Pin } from '../contract/footage';
import { inspectionSchema, type Inspection } from '../contract/inspection';
import { checkStation } from '../derived/site-limits';
import type { LengthUnit } from '../derived/units';
import { describeMismatch } from '../files/versioned-file';
import { areaOf, isStandIn, siteAround } from '../derived/footage-site';

/**
 * A dive with one part pinned, or with its pin taken off. A wall that the import made grows with it,
 * and so does the survey's area. On a dam that the user has described, the pin must lie on that dam.
 */
export function withPin(
  { site, survey }: Inspection,
  record: DiveRecord,
  index: number,
  pin: Pin | undefined,
  unit: LengthUnit,
): { dive: DiveRecord; changes: Partial<Inspection> } {
  const before = record.footage;
  const part = before?.parts.find((_, i) => i === index);
  if (!before || !part) throw new Error('That dive has no such part.');
  if (!part.recorded) throw new Error('That part has no scale, and so no place to pin.');
  const footage = {
    ...before,
    parts: before.parts.map((each) => (each === part ? { ...part, pin } : each)),
  };
  const dive = { ...record, footage };
  if (!site || !survey || !isStandIn(site, before)) {
    if (pin) checkStation(site, pin.stationM, unit);
    return { dive, changes: {} };
  }

  const grown = {
    site: siteAround(footage, site),
    survey: { ...survey, area: areaOf(footage, site.poolLevelM) },
  };
  const { data: changes, error } = inspectionSchema
    .pick({ site: true, survey: true })
    .safeParse(grown);
  if (!changes) throw new Error(`The parts would not lie on one dam (${describeMismatch(error)}).`);
  return { dive, changes };
}
