import { TURN_RAD, wrap, type Point } from '../../geometry/plane';
import type { Line } from './line';

/** An echo, with where the sonar stood and which way it pointed, in the frame of the vote. */
export interface Vote {
  readonly origin: Point;
  readonly bearingRad: number;
  readonly rangeM: number;
}

/** Which lines could have made an echo: Kazmi et al., section III-B. */
export interface SonarModel {
  /** Alpha: the full horizontal width of the beam. */
  readonly apertureRad: number;
  /** Beta: the full spread of incidence at which a wall still echoes. */
  readonly incidenceRad: number;
}

export interface HoughGrid {
  readonly angleCells: number;
  readonly distanceCells: number;
  readonly distanceStepM: number;
}

export interface HoughPeak extends Line {
  readonly votes: number;
}

export class HoughSpace {
  readonly angleStepRad: number;
  readonly #grid: HoughGrid;
  readonly #model: SonarModel;
  readonly #votes: Int16Array;
  readonly #cos: Float64Array;
  readonly #sin: Float64Array;
  /** The angle cells that hold any vote: most of a sector's table is empty. */
  readonly #isUsed: Uint8Array;

  constructor(grid: HoughGrid, model: SonarModel) {
    const { angleCells: length } = grid;
    this.angleStepRad = TURN_RAD / length;
    this.#grid = grid;
    this.#model = model;
    this.#votes = new Int16Array(length * grid.distanceCells);
    this.#isUsed = new Uint8Array(length);
    this.#cos = Float64Array.from({ length }, (_, i) => Math.cos(i * this.angleStepRad));
    this.#sin = Float64Array.from({ length }, (_, i) => Math.sin(i * this.angleStepRad));
  }

  get distanceStepM(): number {
    return this.#grid.distanceStepM;
  }

  clear(): void {
    this.#votes.fill(0);
    this.#isUsed.fill(0);
  }

  /** Votes once for every line that could have made the echo. A negative weight takes that back. */
  vote({ origin, bearingRad, rangeM }: Vote, weight = 1): void {
    const { angleCells, distanceCells, distanceStepM } = this.#grid;
    const halfApertureRad = this.#model.apertureRad / 2;
    const reachRad = halfApertureRad + this.#model.incidenceRad / 2;
    const [beamCos, beamSin] = [Math.cos(bearingRad), Math.sin(bearingRad)];
    const [edgeCos, edgeSin] = [Math.cos(halfApertureRad), Math.sin(halfApertureRad)];
    const limitCos = Math.cos(this.#model.incidenceRad / 2);

    // (2): the line's normal lies within beta / 2 of some bearing inside the aperture.
    const first = Math.ceil((bearingRad - reachRad) / this.angleStepRad);
    const last = Math.floor((bearingRad + reachRad) / this.angleStepRad);
    const votes = this.#votes;
    const cellsPerM = 1 / distanceStepM;
    let row = (((first % angleCells) + angleCells) % angleCells) | 0;
    for (let step = first; step <= last; step++, row = row + 1 === angleCells ? 0 : row + 1) {
      const normalCos = this.#cos[row];
      const normalSin = this.#sin[row];
      const cos = normalCos * beamCos + normalSin * beamSin;
      const sin = Math.abs(normalSin * beamCos - normalCos * beamSin);

      // (1) and (3): the arc's ends, or the point where it is tangent, bound the line's distance.
      const originM = origin.xM * normalCos + origin.yM * normalSin;
      const endCos = cos * edgeCos - sin * edgeSin;
      const nearestM = originM + rangeM * (endCos > limitCos ? endCos : limitCos);
      const farthestM = originM + rangeM * (cos > edgeCos ? 1 : cos * edgeCos + sin * edgeSin);
      if (farthestM < 0) continue;
      const from = Math.max(0, (nearestM * cellsPerM) | 0);
      const to = Math.min(distanceCells - 1, (farthestM * cellsPerM) | 0);
      for (let cell = from; cell <= to; cell++) votes[row * distanceCells + cell] += weight;
      this.#isUsed[row] = 1;
    }
  }

  /** Rules a line out, so that the next peak is another. */
  suppress({ distanceM, angleRad }: Line): void {
    const { angleCells, distanceCells, distanceStepM } = this.#grid;
    const row = (Math.round(angleRad / this.angleStepRad) + angleCells) % angleCells;
    this.#votes[row * distanceCells + Math.floor(distanceM / distanceStepM)] = 0;
  }

  /** The line with the most votes, among those whose angle is `isWanted`. */
  peak(isWanted: (angleRad: number) => boolean = () => true): HoughPeak | undefined {
    const { angleCells, distanceCells, distanceStepM } = this.#grid;
    const votes = this.#votes;
    let best = 0;
    let ties: number[] = [];
    for (let row = 0; row < angleCells; row++) {
      if (!this.#isUsed[row] || !isWanted(wrap(row * this.angleStepRad))) continue;
      for (let cell = row * distanceCells; cell < (row + 1) * distanceCells; cell++) {
        if (votes[cell] < best || votes[cell] === 0) continue;
        if (votes[cell] > best) [best, ties] = [votes[cell], []];
        ties.push(cell);
      }
    }
    if (best === 0) return undefined;

    // A clean wall makes a plateau, and its middle is the better guess.
    const cell = ties[ties.length >> 1];
    return {
      votes: best,
      distanceM: ((cell % distanceCells) + 0.5) * distanceStepM,
      angleRad: wrap(Math.floor(cell / distanceCells) * this.angleStepRad),
    };
  }
}
