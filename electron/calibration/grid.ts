import type { Pixel } from '../contract/lens';
import { greyAt, type Plane, type Saddle } from './saddles';

/** Corners by row and then by column. */
export type Grid = readonly (readonly Pixel[])[];

/** The saddle at the far end of an edge, and which of its arms points back. */
interface Link {
  readonly to: number;
  readonly back: number;
}

/** A neighbour lies within about 20 degrees of an arm. */
const ALONG_COS = 0.94;
const SHORTEST_EDGE_PX = 5;
/** From one square to the next, a row may change its step by this share. */
const MOST_KINK = 0.4;
const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

export const apartPx = (a: Pixel, b: Pixel): number => Math.hypot(a.xPx - b.xPx, a.yPx - b.yPx);

export const transposed = (grid: Grid): Grid =>
  grid[0].map((_, column) => grid.map((row) => row[column]));

/** Joins saddles along the edges between squares. Gives the largest whole grid of each group. */
export function findGrids(plane: Plane, saddles: readonly Saddle[]): Grid[] {
  const links = saddles.map((from) => from.arms.map((arm) => linkFrom(plane, from, arm, saddles)));
  const isPlaced = new Set<number>();
  const grids: Grid[] = [];
  for (const seed of saddles.keys()) {
    if (isPlaced.has(seed)) continue;
    isPlaced.add(seed);
    // `turn` is the arm that points along the row.
    const group = [{ at: seed, column: 0, row: 0, turn: 0 }];
    const cells = new Map([['0,0', saddles[seed]]]);
    for (const { at, column, row, turn } of group) {
      for (const [way, [right, down]] of STEPS.entries()) {
        const link = links[at][(turn + way) % 4];
        const key = `${column + right},${row + down}`;
        if (!link || links[link.to][link.back]?.to !== at) continue;
        if (isPlaced.has(link.to) || cells.has(key)) continue;
        isPlaced.add(link.to);
        cells.set(key, saddles[link.to]);
        group.push({
          at: link.to,
          column: column + right,
          row: row + down,
          turn: (link.back + 6 - way) % 4,
        });
      }
    }
    const grid = largestGrid(group, (column, row) => cells.get(`${column},${row}`));
    if (isSmooth(grid) && isSmooth(transposed(grid))) grids.push(grid);
  }
  return grids;
}

function linkFrom(
  plane: Plane,
  from: Saddle,
  [x, y]: readonly [number, number],
  saddles: readonly Saddle[],
): Link | undefined {
  let nearest: Link | undefined;
  let nearestPx = Infinity;
  for (let to = 0; to < saddles.length; to++) {
    const dx = saddles[to].xPx - from.xPx;
    const dy = saddles[to].yPx - from.yPx;
    const lengthPx = Math.sqrt(dx * dx + dy * dy);
    if (lengthPx >= nearestPx || lengthPx < SHORTEST_EDGE_PX) continue;
    if (dx * x + dy * y < ALONG_COS * lengthPx) continue;
    const back = saddles[to].arms.findIndex(([u, v]) => -(dx * u + dy * v) > ALONG_COS * lengthPx);
    if (back >= 0 && isEdge(plane, from, saddles[to]))
      [nearest, nearestPx] = [{ to, back }, lengthPx];
  }
  return nearest;
}

/** Whether one side of the line is the darker all the way, by about as much as its ends promise. */
function isEdge(plane: Plane, a: Saddle, b: Saddle): boolean {
  const [dx, dy] = [b.xPx - a.xPx, b.yPx - a.yPx];
  const steps = [0.2, 0.35, 0.5, 0.65, 0.8].map((share) => {
    const [x, y] = [a.xPx + share * dx, a.yPx + share * dy];
    return greyAt(plane, x - dy / 6, y + dx / 6) - greyAt(plane, x + dy / 6, y - dx / 6);
  });
  const least = Math.max(a.contrast, b.contrast) / 2;
  return steps.every((step) => step > least) || steps.every((step) => step < -least);
}

function largestGrid(
  origins: readonly { column: number; row: number }[],
  cornerAt: (column: number, row: number) => Pixel | undefined,
): Grid {
  let largest: Grid = [[]];
  for (const { column, row } of origins) {
    const rows: Pixel[][] = [];
    for (let across = Infinity; across > 0;) {
      const corners: Pixel[] = [];
      while (corners.length < across) {
        const corner = cornerAt(column + corners.length, row + rows.length);
        if (!corner) break;
        corners.push(corner);
      }
      across = corners.length;
      if (rows.push(corners) * across > largest.length * largest[0].length)
        largest = rows.map((each) => each.slice(0, corners.length));
    }
  }
  return largest;
}

function isSmooth(grid: Grid): boolean {
  return grid.every(
    (row) =>
      row.length >= 3 &&
      row.slice(2).every((c, i) => {
        const [a, b] = [row[i], row[i + 1]];
        const kinkPx = Math.hypot(a.xPx - 2 * b.xPx + c.xPx, a.yPx - 2 * b.yPx + c.yPx);
        return kinkPx < (MOST_KINK * apartPx(a, c)) / 2;
      }),
  );
}
