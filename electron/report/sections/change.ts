import { labelOf, type Finding } from '../../contract/finding';
import { CHANGE_MEANINGS, type Change } from '../../derived/change';
import { aside, fields, paragraph, table, type Block } from '../document';
import type { Evidence } from '../evidence';
import { sizesText } from '../finding-sheet';
import { sentences, type Notation } from '../notation';

/** Without an earlier inspection there is no such chapter, and the summary says so. */
export function changesSince({ earlier, changes, notation }: Evidence): Block[] {
  if (!earlier) return [];
  const when = earlier.divedAt === undefined ? '' : `, dived on ${earlier.divedAt.slice(0, 10)}`;
  const introduction = paragraph(
    sentences(
      `Findings are matched by place and type with those of “${earlier.name}”${when}.`,
      !earlier.coverage && 'What that inspection saw was not kept, so no finding is called new.',
    ),
  );
  if (changes.length === 0) return [introduction, aside('Neither inspection has findings.')];

  const groups = Object.entries(CHANGE_MEANINGS)
    .map(([status, meaning]) => ({
      status,
      meaning,
      members: changes.filter((change) => change.status === status),
    }))
    .filter(({ members }) => members.length > 0);
  return [
    introduction,
    table(
      [
        { title: 'Change', width: 68 },
        { title: 'Type', width: 72 },
        { title: `Station (${notation.unit.symbol})`, width: 58 },
        { title: `Elevation (${notation.unit.symbol})`, width: 64 },
        { title: 'Before', width: 116 },
        { title: 'Now', width: 116 },
      ],
      groups.flatMap(({ members }) => members.map((change) => rowOf(change, notation))),
    ),
    fields(...groups.map(({ status, meaning }) => [status, meaning] as const)),
  ];
}

function rowOf(change: Change, notation: Notation): string[] {
  const latest = 'now' in change ? change.now : change.before;
  const { station, elevation } = notation.placeOf(latest);
  const described = (finding: Finding): string =>
    `${[labelOf(finding), finding.grade].filter(Boolean).join(', ')}\n${sizesText(finding, notation)}`;
  return [
    change.status,
    latest.type,
    station ? notation.station(station.valueM, notation.digitsOf(station)) : '',
    elevation ? notation.figure(elevation.valueM, notation.digitsOf(elevation)) : '',
    'before' in change ? described(change.before) : '',
    'now' in change ? described(change.now) : '',
  ];
}
