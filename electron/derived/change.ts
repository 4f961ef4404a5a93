import type { Finding } from '../contract/finding';
import { spotOf } from '../contract/place';
import { gapBetween } from '../geometry/area';
import { CELL_M, type Coverage } from '../geometry/coverage';
import { placeOf } from './finding-place';
import { DIMENSIONS, sizesOf } from './measuring';

/** How one finding stands against an earlier inspection. */
export type Change =
  | { readonly status: 'new'; readonly now: Finding }
  | { readonly status: 'grown' | 'unchanged'; readonly now: Finding; readonly before: Finding }
  | { readonly status: 'not found' | 'not revisited'; readonly before: Finding };

/** Two people seldom mark the same point of one defect. */
const SAME_PLACE_M = 0.4;
const MATCH_SIGMAS = 3;

/** Matches findings by place, the nearest pairs first. `seen` is what this inspection has covered. */
export function compareFindings(
  now: readonly Finding[],
  before: readonly Finding[],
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

  return [
    ...now.map((finding): Change => {
      const match = matchOf.get(finding);
      if (!match) return { status: 'new', now: finding };
      return {
        status: hasGrown(finding, match) ? 'grown' : 'unchanged',
        now: finding,
        before: match,
      };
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

/** By more than the two measurements' errors can explain. */
function hasGrown(now: Finding, before: Finding): boolean {
  const [sizes, earlier] = [sizesOf(now), sizesOf(before)];
  return DIMENSIONS.some((dimension) => {
    const [a, b] = [sizes[dimension], earlier[dimension]];
    return (
      a !== undefined && b !== undefined && a.value - b.value > 2 * Math.hypot(a.sigma, b.sigma)
    );
  });
}

function wasSeen(finding: Finding, seen: Coverage): boolean {
  const spot = spotOf(placeOf(finding));
  if (!spot) return false;
  const [row, column] = [spot.elevationM, spot.stationM].map((metres) =>
    Math.floor(metres / CELL_M),
  );
  return seen.gapsIn(row, [column, column + 1]).length === 0;
}
