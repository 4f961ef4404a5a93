import type { Section, Site } from '../../contract/site';
import { clamp } from '../../geometry/plane';

/** One section, from the top down. */
interface Cut {
  readonly depthsM: readonly number[];
  readonly offsetsM: readonly number[];
  /** How far it is down the face from the waterline. */
  readonly slantsM: readonly number[];
}

const VERTICAL: Section = [0, 1].map((elevationM) => ({ elevationM, offsetM: 0 }));

/** The first of the two values of a rising list that a number lies between, or is nearest to. */
function spanOf(xs: readonly number[], x: number): number {
  let i = 0;
  while (i < xs.length - 2 && xs[i + 1] <= x) i++;
  return i;
}

/** Straight between points, and on beyond the ends. */
function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  const i = spanOf(xs, x);
  return ys[i] + ((ys[i + 1] - ys[i]) * (x - xs[i])) / (xs[i + 1] - xs[i]);
}

/** How far a number is from one value of a rising list to the next, from 0 to 1. */
function shareOf(xs: readonly number[], i: number, x: number): number {
  return x >= xs[i + 1] ? 1 : x <= xs[i] ? 0 : (x - xs[i]) / (xs[i + 1] - xs[i]);
}

/** In order of station. One alone is given twice, so that there is always a span. */
function inOrder<T extends { stationM: number }>(items: readonly T[]): T[] {
  return items.length === 1
    ? [...items, ...items]
    : [...items].sort((a, b) => a.stationM - b.stationM);
}

function cutOf(section: Section, poolLevelM: number): Cut {
  const points = [...section].sort((a, b) => b.elevationM - a.elevationM);
  const depthsM = points.map(({ elevationM }) => poolLevelM - elevationM);
  const offsetsM = points.map(({ offsetM }) => offsetM);
  const fromTopM = [0];
  for (let i = 1; i < points.length; i++)
    fromTopM.push(
      fromTopM[i - 1] + Math.hypot(depthsM[i] - depthsM[i - 1], offsetsM[i] - offsetsM[i - 1]),
    );
  const dryM = interpolate(depthsM, fromTopM, 0);
  return { depthsM, offsetsM, slantsM: fromTopM.map((lengthM) => lengthM - dryM) };
}

/** A site's sections and its foundation, by station and depth. */
export class Sections {
  readonly #stationsM: readonly number[];
  readonly #cuts: readonly Cut[];
  readonly #bedStationsM: readonly number[];
  readonly #bedDepthsM: readonly number[];

  constructor({ section, sections = [], foundation = [], startStationM, poolLevelM, toeM }: Site) {
    const first = section ?? (sections.length === 0 ? VERTICAL : undefined);
    const all = inOrder([
      ...(first ? [{ stationM: startStationM, points: first }] : []),
      ...sections,
    ]);
    this.#stationsM = all.map(({ stationM }) => stationM);
    this.#cuts = all.map(({ points }) => cutOf(points, poolLevelM));
    const bed = inOrder(foundation.length > 0 ? foundation : [{ stationM: 0, elevationM: toeM }]);
    this.#bedStationsM = bed.map(({ stationM }) => stationM);
    this.#bedDepthsM = bed.map(({ elevationM }) => poolLevelM - elevationM);
  }

  bedDepthAt(stationM: number): number {
    const i = spanOf(this.#bedStationsM, stationM);
    const depthsM = this.#bedDepthsM;
    return depthsM[i] + shareOf(this.#bedStationsM, i, stationM) * (depthsM[i + 1] - depthsM[i]);
  }

  /** How far the face stands out from the plan's line. */
  offsetAt(stationM: number, depthM: number): number {
    return this.#blend('offsetsM', stationM, depthM);
  }

  slantAt(stationM: number, depthM: number): number {
    return this.#blend('slantsM', stationM, depthM);
  }

  /** The reverse of `slantAt`, by halving. */
  depthAt(stationM: number, slantM: number): number {
    let [lowM, highM] = [Math.min(0, slantM), Math.max(0, slantM)];
    while (highM - lowM > 1e-7) {
      const middleM = (lowM + highM) / 2;
      if (this.slantAt(stationM, middleM) < slantM) lowM = middleM;
      else highM = middleM;
    }
    return lowM;
  }

  /** The nearest point of the section at a station. From inside the dam, the distance is negative. */
  nearest(
    stationM: number,
    outM: number,
    depthM: number,
  ): { distanceM: number; depthM: number; leanRad: number } {
    const levelM = outM - this.offsetAt(stationM, depthM);
    const reachM = Math.abs(levelM) + 0.01;
    const i = spanOf(this.#stationsM, stationM);
    const bendsM = [...this.#cuts[i].depthsM, ...this.#cuts[i + 1].depthsM]
      .filter((bendM) => Math.abs(bendM - depthM) < reachM)
      .sort((a, b) => a - b);
    let best = { distanceM: Infinity, depthM, leanRad: 0 };
    let topM = depthM - reachM;
    for (const bottomM of [...bendsM, depthM + reachM]) {
      if (bottomM === topM) continue;
      const topOffsetM = this.offsetAt(stationM, topM);
      const batter = (this.offsetAt(stationM, bottomM) - topOffsetM) / (bottomM - topM);
      const [x, z] = [outM - topOffsetM, depthM - topM];
      const downM = clamp((z + batter * x) / (1 + batter ** 2), 0, bottomM - topM);
      const distanceM = Math.hypot(x - batter * downM, z - downM);
      if (distanceM < best.distanceM)
        best = { distanceM, depthM: topM + downM, leanRad: Math.atan(batter) };
      topM = bottomM;
    }
    return { ...best, distanceM: Math.sign(levelM) * best.distanceM };
  }

  #blend(of: 'offsetsM' | 'slantsM', stationM: number, depthM: number): number {
    const i = spanOf(this.#stationsM, stationM);
    const share = shareOf(this.#stationsM, i, stationM);
    const near = this.#cuts[i];
    const far = this.#cuts[i + 1];
    return (
      (share < 1 ? (1 - share) * interpolate(near.depthsM, near[of], depthM) : 0) +
      (share > 0 ? share * interpolate(far.depthsM, far[of], depthM) : 0)
    );
  }
}
