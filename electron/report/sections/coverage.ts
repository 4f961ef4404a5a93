import { blocksOf } from '../../derived/blocks';
import { placeOf } from '../../derived/finding-place';
import { standInOf } from '../../derived/stand-in';
import { shareText } from '../../geometry/coverage';
import { Face } from '../../geometry/face';
import { aside, figures, heading, paragraph, table, TEXT_WIDTH_PT, type Block } from '../document';
import type { Evidence } from '../evidence';
import { FaceDrawing, inspectedArea } from '../figures/face-drawing';
import { gapsOf, type Gap } from '../gaps';
import { counted, sentences } from '../notation';
import { worstFirst } from '../ranking';
import { seenText, wetFaceSeen } from '../seen';
import { gradeColumn } from './findings';

const UNSEEN = '#d9730d';
const MAX_GAPS_LISTED = 15;

export function coverageAndGaps(evidence: Evidence): Block[] {
  const { site, survey, surveyCells, coverage, notation } = evidence;
  const shown = inspectedArea(evidence);
  if (!survey || !surveyCells || !shown) return [aside(seenText(evidence))];

  const drawing = new FaceDrawing(evidence, shown, [TEXT_WIDTH_PT, 220]);
  drawing.concrete();
  drawing.aboveFoundation(survey.area, { fill: UNSEEN });
  drawing.seen();
  drawing.structure();
  const gaps = gapsOf(coverage, surveyCells);
  const unseen = notation.area(gaps.reduce((sum, { areaM2 }) => sum + areaM2, 0));
  return [
    paragraph(
      sentences(
        `The survey area runs over stations ${notation.stations(survey.area)} and elevations ${notation.elevations(survey.area)}.`,
        standInOf(evidence) === 'round footage' &&
          'The import set it to the rectangle that holds what the footage shows.',
        seenText(evidence),
        gaps.length === 0
          ? 'The survey area has no gaps.'
          : `Of the survey area, ${unseen} was not seen, in ${counted(gaps.length, 'gap')}.`,
        site && new Face(site).hasSection && 'Areas are true ones, along the face.',
        (site?.foundation?.length ?? 0) > 0 && 'What is below the foundation is not counted.',
      ),
    ),
    figures(
      drawing.figure(
        sentences(
          'What was seen is pale green, and the dashed line bounds the survey area.',
          gaps.length > 0 && 'Its gaps are dark orange.',
        ),
      ),
    ),
    ...gapList(evidence, gaps),
    ...byBlock(evidence),
  ];
}

function gapList({ notation }: Evidence, gaps: readonly Gap[]): Block[] {
  if (gaps.length === 0) return [];
  const list = table(
    [
      { title: 'Gap', width: 1 },
      { title: 'Stations', width: 3 },
      { title: 'Elevations', width: 3 },
      { title: 'Area not seen', width: 2, isNumeric: true },
    ],
    gaps
      .slice(0, MAX_GAPS_LISTED)
      .map(({ bounds, areaM2 }, i) => [
        String(i + 1),
        notation.stations(bounds),
        notation.elevations(bounds),
        notation.area(areaM2),
      ]),
  );
  return gaps.length > MAX_GAPS_LISTED
    ? [list, aside(`These are the ${MAX_GAPS_LISTED} largest gaps.`)]
    : [list];
}

function byBlock(evidence: Evidence): Block[] {
  const { site, notation } = evidence;
  const blocks = site ? blocksOf(site) : [];
  if (blocks.length === 0) return [];
  const placed = worstFirst(evidence).map((finding) => ({
    grade: finding.grade,
    stationM: placeOf(finding).station?.valueM ?? NaN,
  }));
  const rows = blocks.map((block) => {
    const { areaM2 = 0, share = 0 } = wetFaceSeen(evidence, block) ?? {};
    const own = placed.filter(
      ({ stationM }) => stationM >= block.fromStationM && stationM < block.toStationM,
    );
    return [
      block.name,
      notation.stations(block),
      notation.area(areaM2),
      notation.area(share * areaM2),
      areaM2 > 0 ? shareText(share) : '',
      // No finding is no news of a part that was never seen.
      share > 0 || own.length > 0 ? String(own.length) : '',
      own.at(0)?.grade ?? '',
    ];
  });
  const worst = gradeColumn(evidence, 13);
  return [
    heading(`By ${site?.blockKind ?? 'monolith'}`, 2),
    table(
      [
        { title: 'Part of the dam', width: 21 },
        { title: 'Stations', width: 24 },
        ...['Wet face', 'Seen', 'Share', 'Findings'].map((title) => ({
          title,
          width: 11,
          isNumeric: true,
        })),
        { ...worst, title: 'Worst grade' },
      ],
      rows,
    ),
  ];
}
