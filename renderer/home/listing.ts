import type { InspectionSummary } from '../../electron/contract/library';

export const GROUPS = ['Inspections', 'Rehearsals', 'Archive'] as const;
export type Group = (typeof GROUPS)[number];

export function groupOf(inspection: { isSimulated: boolean; isArchived?: boolean }): Group {
  if (inspection.isArchived) return 'Archive';
  return inspection.isSimulated ? 'Rehearsals' : 'Inspections';
}

export function isSought({ name, site, datedMs }: InspectionSummary, sought: string): boolean {
  const words = `${name} ${site?.name ?? ''} ${dateText(datedMs)}`.toLowerCase();
  return sought
    .toLowerCase()
    .split(/\s+/)
    .every((word) => words.includes(word));
}

export function dateText(ms: number): string {
  return new Date(ms).toLocaleDateString('en-GB', { dateStyle: 'medium' });
}

export function momentText(ms: number): string {
  return `${dateText(ms)}, ${new Date(ms).toLocaleTimeString('en-GB', { timeStyle: 'short' })}`;
}

export function durationText(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (seconds < 90) return `${Math.round(seconds)} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** With the year in it moved on, or else with the year after its last dive. */
export function nextYearsName({
  name,
  datedMs,
}: Pick<InspectionSummary, 'name' | 'datedMs'>): string {
  const year = /\b(19|20)\d\d\b/;
  return year.test(name)
    ? name.replace(year, (figures) => String(Number(figures) + 1))
    : `${name} ${new Date(datedMs).getFullYear() + 1}`;
}

export function isTaken(name: string, names: readonly string[]): boolean {
  return names.some((other) => other.toLowerCase() === name.trim().toLowerCase());
}

export function unusedName(wanted: string, names: readonly string[]): string {
  let name = wanted;
  for (let n = 2; isTaken(name, names); n++) name = `${wanted} ${n}`;
  return name;
}
