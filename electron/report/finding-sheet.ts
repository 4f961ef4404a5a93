import { labelOf, type Finding } from '../contract/finding';
import { blockText } from '../derived/blocks';
import { DIMENSIONS, sizesOf, sizeText } from '../derived/measuring';
import { clockText } from '../derived/units';
import type { Field } from './document';
import type { Evidence } from './evidence';
import { utcText, type Notation } from './notation';

const NOT_KNOWN = 'Not known';

/** What is said of one finding, in plain text. An empty value is not stated. */
export interface FindingSheet {
  readonly title: string;
  readonly fields: readonly Field[];
}

export function sheetOf(
  { site, notation, recordings, changes }: Evidence,
  finding: Finding,
): FindingSheet {
  const change = changes.find((each) => 'now' in each && each.now === finding);
  const { station, elevation, depth } = notation.placeOf(finding);
  const whose = !finding.view && (station ?? elevation) ? ' (of the vehicle)' : '';
  const isLost = recordings.get(finding.recording) === undefined;
  const list: Field[] = [
    ['Grade', finding.grade],
    [`Station${whose}`, notation.measured(station, 'station') || NOT_KNOWN],
    [
      `Elevation${whose}`,
      depth
        ? `${notation.measured(elevation)}, at a depth of ${notation.length(depth.valueM)}`
        : NOT_KNOWN,
    ],
    ['Size', sizesText(finding, notation, '; ') || 'Not measured'],
    [
      'Marked',
      `${utcText(finding.markedAt)}, at ${clockText(finding.timeS)} in ${finding.recording}${isLost ? ', which could not be read' : ''}`,
    ],
  ];
  const block = blockText(site, station);
  if (block !== undefined) list.splice(2, 0, ['Part of the dam', block]);
  if (change) {
    const was = 'before' in change ? ` (was ${labelOf(change.before)})` : '';
    list.push(['Change', change.status + was]);
  }
  return {
    title: `${labelOf(finding)}: ${finding.type.trim() || 'type not stated'}`,
    fields: [...list, ['Notes', finding.notes]],
  };
}

export function sizesText(finding: Finding, { units }: Notation, separator = '\n'): string {
  const sizes = sizesOf(finding);
  return DIMENSIONS.flatMap((dimension) => {
    const size = sizes[dimension];
    return size ? `${dimension} ${sizeText(size, dimension, units)}` : [];
  }).join(separator);
}
