import type { Pixel } from '../../../contract/lens';
import { clamp } from '../../../geometry/plane';
import { MOST_RADIUS_PX } from '../imaging/patches';
import type { Grid } from './grid';
import { composed, UNMOVED, type Homography } from './homography';
import { peaksOf } from './peaks';

/** How far a guess may be out, across and up, in focal lengths. */
export interface Reach {
  readonly across: number;
  readonly up: number;
}

/** The homography, were the picture so many focal lengths right of and below where it is expected. */
export type Guess = (x: number, y: number) => Homography;

export function slid(homography: Homography): Guess {
  return (x, y) => composed([1, 0, x, 0, 1, y, 0, 0, 1], homography);
}

const LEAST_RADIUS_PX = 4;
/** Pictures that are further apart than this share too little. */
const MOST_REACH = 0.9;
/** A place that scores this share of the best is worth a closer look. */
const RIVAL_SHARE = 0.7;
const MOST_PLACES = 4;
/** Places closer than this are one. */
const SAME_PX = 3;
const FIXED_SCORE = 0.5;
const MOST_FIXED_SHARE = 0.7;

/**
 * The likeliest places for one plane in another, both already loaded. All the patches vote for each
 * shift, which shows a place even where no one of them could tell it. A lens bends a long shift
 * differently across the picture, so a wide search is made in tiles.
 */
export function likelyPlaces(grid: Grid, guesses: readonly Guess[], reach: Reach): Homography[] {
  const { fxPx, fyPx } = grid.lens.intrinsics;
  const [acrossPx, upPx] = [reach.across, reach.up].map((by) => Math.min(by, MOST_REACH) * fxPx);
  const radiusPx = clamp(Math.ceil(Math.max(acrossPx, upPx)) + 1, LEAST_RADIUS_PX, MOST_RADIUS_PX);
  const tiles = middlesOver(upPx, radiusPx).flatMap((y) =>
    middlesOver(acrossPx, radiusPx).map((x) => ({ x, y })),
  );

  // Bold lettering would outvote a faint face, in a search that is wide enough to reach both.
  const fixed = tiles.length > 1 ? fixedSpots(grid) : new Set<Pixel>();
  const peaks = guesses.flatMap((guess) =>
    tiles.flatMap(({ x, y }) => {
      const scores = grid.patches.blank(radiusPx);
      for (const { from, pixel, stretch } of grid.landings(guess(x / fxPx, y / fyPx), 0))
        if (!fixed.has(from.pixel)) grid.patches.score(scores, from.pixel, pixel, stretch);
      return peaksOf(scores).map((peak) => ({
        guess,
        tile: { x, y },
        x: x + peak.xPx,
        y: y + peak.yPx,
        score: peak.score,
      }));
    }),
  );
  return peaks
    .sort((a, b) => b.score - a.score)
    .filter(({ score }) => score > RIVAL_SHARE * peaks[0].score)
    .filter((a, i) => !peaks.slice(0, i).some((b) => Math.hypot(a.x - b.x, a.y - b.y) < SAME_PX))
    .slice(0, MOST_PLACES)
    .map(({ guess, tile, x, y }) =>
      slid(guess(tile.x / fxPx, tile.y / fyPx))((x - tile.x) / fxPx, (y - tile.y) / fyPx),
    );
}

/** Those whose patches look alike at the same place in both planes, unless nearly all do. */
function fixedSpots(grid: Grid): Set<Pixel> {
  const alike = grid.landings(UNMOVED, 0).filter(({ from, pixel, stretch }) => {
    const scores = grid.patches.blank(0);
    grid.patches.score(scores, from.pixel, pixel, stretch);
    return scores.values[0] > FIXED_SCORE;
  });
  const hasMoved = alike.length < MOST_FIXED_SHARE * grid.count;
  return new Set(hasMoved ? alike.map(({ from }) => from.pixel) : []);
}

function middlesOver(reachPx: number, radiusPx: number): number[] {
  const stepPx = 2 * radiusPx - 1;
  const eachWay = Math.max(0, Math.ceil((reachPx - radiusPx) / stepPx));
  return Array.from({ length: 2 * eachWay + 1 }, (_, i) => (i - eachWay) * stepPx);
}
