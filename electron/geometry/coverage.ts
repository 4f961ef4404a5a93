import type { Area } from '../contract/site';

/** The face is counted in squares of this side. Cell n spans from n to n + 1 of them. */
export const CELL_M = 0.1;

/** Cells from the first up to, but not including, the second. */
export type Run = readonly [from: number, to: number];
/** Each row of cells that has been seen at all, with its runs in order. */
export type CoverageRows = readonly (readonly [row: number, runs: readonly Run[]])[];

/** The cells whose centres lie between two stations or elevations. */
export function cellsBetween(fromM: number, toM: number): Run {
  return [Math.round(fromM / CELL_M), Math.round(toM / CELL_M)];
}

/** Which parts of the face have been seen. */
export class Coverage {
  readonly #rows: Map<number, readonly Run[]>;

  constructor(rows: CoverageRows = []) {
    this.#rows = new Map(rows);
  }

  get rows(): CoverageRows {
    return [...this.#rows];
  }

  /** Says whether any of it was new. */
  paint(row: number, [from, to]: Run): boolean {
    const runs = this.#rows.get(row) ?? [];
    if (from >= to || runs.some((run) => run[0] <= from && run[1] >= to)) return false;
    const touched = runs.filter((run) => run[1] >= from && run[0] <= to).flat();
    this.#rows.set(row, [
      ...runs.filter((run) => run[1] < from),
      [Math.min(from, ...touched), Math.max(to, ...touched)],
      ...runs.filter((run) => run[0] > to),
    ]);
    return true;
  }

  /** The runs of a row, within the given one, that have not been seen. */
  gapsIn(row: number, [from, to]: Run): Run[] {
    const gaps: Run[] = [];
    let at = from;
    for (const [start, end] of [...(this.#rows.get(row) ?? []), [to, to]]) {
      if (Math.min(start, to) > at) gaps.push([at, Math.min(start, to)]);
      at = Math.max(at, end);
    }
    return gaps;
  }

  /** From 0 to 1, of a plain rectangle. `FaceCells` allows for the slope and the foundation. */
  shareOf(area: Area): number {
    const columns = cellsBetween(area.fromStationM, area.toStationM);
    const [low, high] = cellsBetween(area.lowM, area.highM);
    let unseen = 0;
    for (let row = low; row < high; row++) {
      for (const [from, to] of this.gapsIn(row, columns)) unseen += to - from;
    }
    const cells = (columns[1] - columns[0]) * (high - low);
    return cells > 0 ? 1 - unseen / cells : 0;
  }
}

/** Rounded down, so that nothing short of all of it is ever called 100 %. */
export function shareText(share: number): string {
  return `${(Math.floor(1000 * share + 1e-9) / 10).toFixed(1)} %`;
}
