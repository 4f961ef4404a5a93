import type { Area, Spot } from '../contract/site';
import { CELL_M, cellsBetween, type Coverage, type Run } from './coverage';
import type { Face } from './face';
import { foundationLine } from './face-lines';

/** The face's slope changes slowly along a row, so it is taken once for a group of cells. */
const GROUPS = { most: 24, leastCells: 20 } as const;

/** The cells of an area that are on the face, above its foundation, and their true sizes. */
export class FaceCells {
  readonly rows: Run;
  readonly #columns: Run;
  readonly #groupCells: number;
  readonly #face?: Face;
  readonly #foundation?: readonly Spot[];
  readonly #ratios = new Map<number, number[]>();

  /** Without a face, all of the area counts, as a vertical wall. */
  constructor(area: Area, face?: Face) {
    this.rows = cellsBetween(area.lowM, area.highM);
    const [from, to] = (this.#columns = cellsBetween(area.fromStationM, area.toStationM));
    this.#groupCells = Math.max(GROUPS.leastCells, Math.ceil((to - from) / GROUPS.most));
    this.#face = face;
    if (face?.site.foundation?.length) this.#foundation = foundationLine(face, area);
  }

  /** The runs of a row whose middles are above the foundation. */
  runsIn(row: number): Run[] {
    const line = this.#foundation;
    if (!line) return [this.#columns];
    const levelM = (row + 0.5) * CELL_M;
    const isOpen = ({ elevationM }: Spot): boolean => elevationM < levelM;
    const edges = isOpen(line[0]) ? [line[0].stationM] : [];
    for (let i = 1; i < line.length; i++) {
      const [a, b] = [line[i - 1], line[i]];
      if (isOpen(a) === isOpen(b)) continue;
      const share = (levelM - a.elevationM) / (b.elevationM - a.elevationM);
      edges.push(a.stationM + share * (b.stationM - a.stationM));
    }
    if (edges.length % 2 === 1) edges.push(line[line.length - 1].stationM);
    return edges.flatMap((fromM, i) => (i % 2 === 0 ? [cellsBetween(fromM, edges[i + 1])] : []));
  }

  /** Of a run within the area, along the face. */
  areaM2(row: number, run: Run): number {
    return this.#size(row, run) * CELL_M ** 2;
  }

  /** How much of the true area has been seen, from 0 to 1. */
  shareSeen(coverage: Coverage): number {
    let [all, unseen] = [0, 0];
    for (let row = this.rows[0]; row < this.rows[1]; row++) {
      for (const run of this.runsIn(row)) {
        all += this.#size(row, run);
        for (const gap of coverage.gapsIn(row, run)) unseen += this.#size(row, gap);
      }
    }
    return all > 0 ? Math.max(0, 1 - unseen / all) : 0;
  }

  /** In cells of a vertical wall. */
  #size(row: number, [from, to]: Run): number {
    if (!this.#face?.hasSection) return to - from;
    return this.#ratiosIn(row, this.#face).reduce((sum, ratio, group) => {
      const start = this.#columns[0] + group * this.#groupCells;
      const cells = Math.min(to, start + this.#groupCells) - Math.max(from, start);
      return sum + ratio * Math.max(0, cells);
    }, 0);
  }

  #ratiosIn(row: number, face: Face): number[] {
    const [from, to] = this.#columns;
    const ratios =
      this.#ratios.get(row) ??
      Array.from({ length: Math.ceil((to - from) / this.#groupCells) }, (_, group) =>
        face.areaRatioAt({
          stationM: (from + (group + 0.5) * this.#groupCells) * CELL_M,
          elevationM: (row + 0.5) * CELL_M,
        }),
      );
    this.#ratios.set(row, ratios);
    return ratios;
  }
}
