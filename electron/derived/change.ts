import type { Earlier } from '../contract/earlier';
import type { Finding } from '../contract/finding';
import { spotOf } from '../contract/place';
import { gapBetween } from '../geometry/area';
import { CELL_M, Coverage } from '../geometry/coverage';
import { placeOf } from './finding-place';
import { DIMENSIONS, sizesOf } from './measuring';

/** How one finding stands against an earlier inspection. */
export type Change =
  | { readonly status: 'new' | 'not seen before' | 'not compared'; readonly now: Finding }
  | {
      readonly status: 'grown' | 'unchanged' | 'found again';
      readonly now: Finding;
      readonly before: Finding;
    }
  | { readonly status: 'not found' | 'not revisited'; readonly before: Finding };

/** From what matters most to an owner. */
export const CHANGE_MEANINGS: Record<Change['status'], string> = {
  grown: 'A size is greater than before, by more than the errors of the two measurements explain.',
  new: 'The earlier inspection saw this place, and recorded nothing there.',
  'not seen before':
    'The earlier inspection is not known to have seen this place, so the defect may be old.',
  unchanged: 'No size is greater than before by more than the errors explain.',
  'found again': 'It was recorded before, but no size was measured both times.',
  'not found': 'The place of an earlier finding was seen, and nothing was recorded there.',
  'not revisited': 'The place of an earlier finding was not seen this time.',
  'not compared': 'It has no place, and so cannot be matched.',
};

/** Two people seldom mark the same point of one defect. */
const SAME_PLACE_M = 0.4;
const MATCH_SIGMAS = 3;

/** Matches findings by place, the nearest pairs first. `seen` is what this inspection has covered. */
export function compareFindings(
  now: readonly Finding[],
  { findings: before, coverage }: Pick<Earlier, 'findings' | 'coverage'>,
  seen: Coverage,
): Change[] {
  const located = (findings: readonly Finding[]): Located[] => findings.flatMap(locate);
  const earlier = located(before);
  const pairs = located(now)
    .flatMap((a) =>
      earlier.filter((b) => couldBeOne(a, b)).map((b) => ({ a, b, gapM: gapBetween(a, b) })),
    )
    .sort((p, q) => p.gapM - q.gapM);

  const matchOf = new Map<Finding, Finding>();
  const matched = new Set<Finding>();
  for (const { a, b } of pairs) {
    if (matchOf.has(a.finding) || matched.has(b.finding)) continue;
    matchOf.set(a.finding, b.finding);
    matched.add(b.finding);
  }

  const seenBefore = new Coverage(coverage);
  return [
    ...now.map((finding): Change => {
      const match = matchOf.get(finding);
      if (match) return { status: growthOf(finding, match), now: finding, before: match };
      if (!spotOf(placeOf(finding))) return { status: 'not compared', now: finding };
      return { status: wasSeen(finding, seenBefore) ? 'new' : 'not seen before', now: finding };
    }),
    ...before
      .filter((finding) => !matched.has(finding))
      .map((finding): Change => ({
        status: wasSeen(finding, seen) ? 'not found' : 'not revisited',
        before: finding,
      })),
  ];
}

interface Located {
  readonly finding: Finding;
  readonly stationM: number;
  readonly elevationM: number;
  readonly sigmaM: number;
}

function locate(finding: Finding): Located[] {
  const place = placeOf(finding);
  const spot = spotOf(place);
  return spot ? [{ finding, ...spot, sigmaM: place.station?.sigmaM ?? 0 }] : [];
}

function couldBeOne(a: Located, b: Located): boolean {
  const [typeA, typeB] = [a, b].map(({ finding }) => finding.type.trim().toLowerCase());
  return (
    (typeA === typeB || typeA === '' || typeB === '') &&
    Math.abs(a.elevationM - b.elevationM) <= SAME_PLACE_M &&
    Math.abs(a.stationM - b.stationM) <=
      SAME_PLACE_M + MATCH_SIGMAS * Math.hypot(a.sigmaM, b.sigmaM)
  );
}

function growthOf(now: Finding, before: Finding): 'grown' | 'unchanged' | 'found again' {
  const [sizes, earlier] = [sizesOf(now), sizesOf(before)];
  const growths = DIMENSIONS.flatMap((dimension) => {
    const [a, b] = [sizes[dimension], earlier[dimension]];
    return a && b ? [a.value - b.value > 2 * Math.hypot(a.sigma, b.sigma)] : [];
  });
  if (growths.length === 0) return 'found again';
  return growths.includes(true) ? 'grown' : 'unchanged';
}

function wasSeen(finding: Finding, seen: Coverage): boolean {
  const spot = spotOf(placeOf(finding));
  if (!spot) return false;
  const [row, column] = [spot.elevationM, spot.stationM].map((metres) =>
    Math.floor(metres / CELL_M),
  );
  return seen.gapsIn(row, [column, column + 1]).length === 0;
}
