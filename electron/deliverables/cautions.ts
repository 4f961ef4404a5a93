import type { Site } from '../contract/site';
import { standInOf } from '../derived/stand-in';
import type { Evidence } from '../report/evidence';

/** Undefined if the dam was not described, and a flat wall only stands in for it. */
export function describedSite(evidence: Evidence): Site | undefined {
  return standInOf(evidence) ? undefined : evidence.site;
}

/** What every view of the face must say of itself, so that it is not taken for more than it is. */
export function cautionsOf(evidence: Evidence): string[] {
  const { isSimulated, edition } = evidence;
  return [
    isSimulated && 'SIMULATED DATA: not a record of a real structure',
    edition.isDraft && `${edition.words}: not issued`,
    !describedSite(evidence) && 'The dam was not described, so a flat wall stands in for it',
  ].filter((caution) => caution !== false);
}

/** What was inspected, and the revision of the report that it goes with once that is issued. */
export function titleOf({ site, name, edition }: Evidence): string {
  return `${site?.name ?? name}${edition.isDraft ? '' : ` (${edition.words})`}`;
}
