import { MEASURABLE_PX } from '../../derived/doubts';
import { widthRangeOf } from '../../derived/grades';
import { smallLengthText } from '../../derived/size-text';
import type { DiveDigest } from '../dive-digest';
import { fields, heading, type Block } from '../document';
import type { Evidence } from '../evidence';
import { listed, sentences } from '../notation';
import { resolutionOf } from '../resolution';

/** What the inspection could not have found. It is never left out. */
export function limits(evidence: Evidence, dives: readonly DiveDigest[]): Block[] {
  return [
    heading('Limits of the method', 2),
    fields(
      ['Smallest crack', smallestCrack(evidence, dives)],
      [
        'Only the surface',
        'Nothing was cleaned, sounded or sampled by this method. Pictures do not show delamination, the depth of a crack, or what lies under growth or silt, and seldom show a leak.',
      ],
      [
        'Only what was seen',
        'The report says nothing of the rest of the face. A part counts as seen once it was in the picture, which does not mean that every defect in it would have shown.',
      ],
      [
        'Places and sizes',
        'Every ± is two standard deviations, as the software estimates them. They were not checked against an independent survey. A depth of loss is as the engineer states it, and is not measured from the pictures.',
      ],
    ),
  ];
}

function smallestCrack(evidence: Evidence, dives: readonly DiveDigest[]): string {
  const resolution = resolutionOf(evidence, dives);
  if (!resolution)
    return 'It cannot be stated, since no picture has a known distance from the face.';
  const { grades, units } = evidence.text;
  const { usualM, coarseM } = resolution;
  const [usual, coarse, measurable] = [usualM, coarseM, MEASURABLE_PX * usualM].map((metres) =>
    smallLengthText(metres, units),
  );
  const hidden = grades.filter(
    (_, rank) => (widthRangeOf(grades, rank)?.upToM ?? Infinity) < usualM,
  );
  return sentences(
    `One pixel took in ${usual} of the face at the usual distance${coarse === usual ? '' : `, and ${coarse} in the furthest pictures`}.`,
    `As a rule of thumb, a crack shows from one pixel wide, and its width can be measured from ${MEASURABLE_PX} pixels, which is ${measurable}. Murk, blur and a slanting view make both larger.`,
    hidden.length > 0 &&
      `A crack graded ${listed(
        hidden.map(({ name }) => name),
        'or',
      )} is narrower than a pixel, so this inspection cannot show that there is none.`,
  );
}
