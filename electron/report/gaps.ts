import type { Area } from '../contract/site';
import { CELL_M, type Coverage, type Run } from '../geometry/coverage';
import type { FaceCells } from '../geometry/face-cells';

/** One connected part of the survey area that was not seen. */
export interface Gap {
  readonly bounds: Area;
  /** Along the face. */
  readonly areaM2: number;
}

interface Strip {
  readonly run: Run;
  readonly row: number;
  joinedTo?: Strip;
}

/** The largest first. Cells that share an edge are of one gap. */
export function gapsOf(coverage: Coverage, cells: FaceCells): Gap[] {
  const [low, high] = cells.rows;
  const rows: Strip[][] = [];
  for (let row = low; row < high; row++) {
    const strips = cells
      .runsIn(row)
      .flatMap((run) => coverage.gapsIn(row, run))
      .map((run): Strip => ({ run, row }));
    for (const strip of strips) {
      for (const below of rows.at(-1) ?? []) {
        if (below.run[0] >= strip.run[1] || strip.run[0] >= below.run[1]) continue;
        const [a, b] = [rootOf(strip), rootOf(below)];
        if (a !== b) a.joinedTo = b;
      }
    }
    rows.push(strips);
  }

  const gaps = new Map<Strip, Gap>();
  for (const strip of rows.flat()) {
    const { run, row } = strip;
    const gap = gaps.get(rootOf(strip));
    const bounds = {
      fromStationM: run[0] * CELL_M,
      toStationM: run[1] * CELL_M,
      lowM: row * CELL_M,
      highM: (row + 1) * CELL_M,
    };
    gaps.set(rootOf(strip), {
      bounds: gap ? enclosing(gap.bounds, bounds) : bounds,
      areaM2: (gap?.areaM2 ?? 0) + cells.areaM2(row, run),
    });
  }
  return [...gaps.values()].sort((a, b) => b.areaM2 - a.areaM2);
}

export function enclosing(a: Area, b: Area): Area {
  return {
    fromStationM: Math.min(a.fromStationM, b.fromStationM),
    toStationM: Math.max(a.toStationM, b.toStationM),
    lowM: Math.min(a.lowM, b.lowM),
    highM: Math.max(a.highM, b.highM),
  };
}

function rootOf(strip: Strip): Strip {
  let root = strip;
  while (root.joinedTo) root = root.joinedTo;
  return root;
}
