import type { Spot } from '../../contract/site';
import { CELL_M, type Coverage } from '../../geometry/coverage';

type Corner = readonly [column: number, row: number];

/** Closed outlines of what was seen, with a spot at each turn. Holes run the other way round. */
export function coverageOutlines(coverage: Coverage): Spot[][] {
  // Every edge between seen and unseen, by the corner that it leaves with the seen on its left.
  const edges = new Map<string, Corner[]>();
  const add = (from: Corner, to: Corner): void => {
    edges.set(from.join(), [...(edges.get(from.join()) ?? []), to]);
  };
  for (const [row, runs] of coverage.rows) {
    for (const run of runs) {
      add([run[0], row + 1], [run[0], row]);
      add([run[1], row], [run[1], row + 1]);
      for (const [from, to] of coverage.gapsIn(row - 1, run)) add([from, row], [to, row]);
      for (const [from, to] of coverage.gapsIn(row + 1, run)) add([to, row + 1], [from, row + 1]);
    }
  }

  const outlines: Spot[][] = [];
  for (const ends of edges.values()) {
    const corners: Corner[] = [];
    for (let at = ends.pop(); at; at = edges.get(at.join())?.pop()) corners.push(at);
    if (corners.length > 0) outlines.push(turnsOf(corners).map(spotAt));
  }
  return outlines;
}

function turnsOf(corners: readonly Corner[]): Corner[] {
  return corners.filter((_, i) => {
    const [before, after] = [corners.length - 1, 1].map((by) => corners[(i + by) % corners.length]);
    return before[0] !== after[0] && before[1] !== after[1];
  });
}

function spotAt([column, row]: Corner): Spot {
  return { stationM: column * CELL_M, elevationM: row * CELL_M };
}
