import { shotsOf, type Finding } from '../contract/finding';
import type { ReportText } from '../contract/report';
import type { View } from '../contract/view';
import { lensOf } from '../geometry/projection';
import { gradeRank, widthRangeOf, widthRangeText } from './grades';
import { measure, sizesOf } from './measuring';
import { amountText, smallLengthText } from './size-text';

/** A dark line shows from about one pixel wide, but it takes several to tell how wide. */
export const MEASURABLE_PX = 3;

/** A reason not to take a finding's grade or size at its word. */
export interface Doubt {
  readonly kind: 'disagrees' | 'undecided' | 'too fine';
  readonly text: string;
}

type Scale = Pick<ReportText, 'grades' | 'units'>;

/** How much of the face one pixel takes in at best: where the camera is nearest, and square to it. */
export function pixelM(view: View, pictureWidthPx: number): number {
  const { size, intrinsics } = lensOf(view);
  return (view.standOffM * size.widthPx) / (intrinsics.fxPx * pictureWidthPx);
}

export function doubtsAbout(finding: Finding, scale: Scale): Doubt[] {
  return [...gradeDoubts(finding, scale), ...finenessDoubts(finding, scale).slice(0, 1)];
}

function gradeDoubts(finding: Finding, { grades, units }: Scale): Doubt[] {
  const width = /crack/i.test(finding.type) ? sizesOf(finding).width : undefined;
  if (!width) return [];
  const [leastM, mostM] = [-2, 2].map((sigmas) => (width.value + sigmas * width.sigma) / 1e3);
  const fitting = grades.filter((_, rank) => {
    const range = widthRangeOf(grades, rank);
    return range && mostM > range.overM && leastM <= range.upToM;
  });
  const measured = amountText(width, 'width', units);
  const rank = gradeRank(grades, finding.grade);
  const range = widthRangeOf(grades, rank);
  if (range && !fitting.includes(grades[rank])) {
    const text = `It is graded ${grades[rank].name}, which is for a crack ${widthRangeText(range, units)} wide, but its width measures ${measured}.`;
    return [{ kind: 'disagrees', text }];
  }
  if (fitting.length < 2) return [];
  const text = `A width of ${measured} fits every grade from ${fitting[0].name} to ${fitting[fitting.length - 1].name}, so the picture cannot choose among them.`;
  return [{ kind: 'undecided', text }];
}

function finenessDoubts(finding: Finding, { units }: Scale): Doubt[] {
  return shotsOf(finding).flatMap((shot) =>
    shot.marks.flatMap((mark): Doubt[] => {
      const size = measure(mark, shot);
      if (!size || !shot.view) return [];
      const finestM = MEASURABLE_PX * pixelM(shot.view, shot.still.width);
      const acrossMm = mark.kind === 'area' ? Math.sqrt(size.value) : size.value;
      if (acrossMm >= 1e3 * finestM) return [];
      const text = `Its ${mark.kind} is too fine for the picture, which cannot measure under about ${smallLengthText(finestM, units)}.`;
      return [{ kind: 'too fine', text }];
    }),
  );
}
