import type { Hazard, Site } from '../../contract/site';
import { plus, unit, type Vector3 } from '../../geometry/space';
import { INTAKE } from '../dam';
import type { Plan } from './plan';
import type { Sections } from './sections';

/** Where a ray meets something. Vectors are north, east and down. */
export interface Contact {
  /** Piers and intakes have the last four: a front or a rack, sides, and sills above and below. */
  readonly part: 'face' | 'bed' | 'front' | 'rack' | 'side' | 'sill';
  readonly rangeM: number;
  readonly stationM: number;
  readonly depthM: number;
  /** From the plan's line. */
  readonly outM: number;
  /** Into the water. */
  readonly normal: Vector3;
}

/** How far a point is from each thing, though not by the shortest way. Negative inside it. */
interface Gaps {
  readonly stationM: number;
  readonly outM: number;
  readonly faceM: number;
  readonly bedM: number;
  /** From the nearest hazard that stands out from the face. */
  readonly blockM: number;
  readonly block?: Hazard;
  readonly leastM: number;
}

/** A step aims just past where the gap would close, and is never more than four gaps long. */
const MARCH = { leastClosing: 0.25, pastM: 0.03, refinements: 12, closeM: 2e-5 } as const;
const NUDGE_M = 1e-3;

/** All that is not water at a site. The ground runs level out from the foundation. */
export class Solid {
  constructor(
    private readonly site: Site,
    private readonly plan: Plan,
    private readonly sections: Sections,
  ) {}

  /** @param ray of unit length. It ends at the water's surface. */
  cast(origin: Vector3, ray: Vector3, reachM: number): Contact | undefined {
    const endM = ray[2] < 0 ? Math.min(reachM, -origin[2] / ray[2]) : reachM;
    let gaps = this.#gapsAt(origin);
    let [nearM, closing] = [0, 1];
    while (nearM < endM && gaps.leastM > 0) {
      const stepM = Math.min(gaps.leastM / Math.max(closing, MARCH.leastClosing), gaps.blockM);
      const farM = Math.min(endM, nearM + stepM + MARCH.pastM);
      const next = this.#gapsAt(plus(origin, ray, farM));
      if (next.leastM <= 0) return this.#refine(origin, ray, nearM, gaps.leastM, farM, next);
      closing = (gaps.leastM - next.leastM) / (farM - nearM);
      nearM = farM;
      gaps = next;
    }
    return undefined;
  }

  /** The move that takes a ball out of a pier, if it is in one. */
  wayOutOfBlock(centre: Vector3, radiusM: number): Vector3 | undefined {
    const { blockM } = this.#gapsAt(centre);
    if (blockM >= radiusM) return undefined;
    return plus([0, 0, 0], this.#normalAt(centre, 'blockM', blockM), radiusM - blockM);
  }

  /** By false position, between a range in the water and one beyond it. */
  #refine(
    origin: Vector3,
    ray: Vector3,
    nearM: number,
    nearGapM: number,
    farM: number,
    gaps: Gaps,
  ): Contact {
    let [rangeM, farGapM] = [farM, gaps.leastM];
    for (let n = 0; n < MARCH.refinements && Math.abs(gaps.leastM) > MARCH.closeM; n++) {
      rangeM = nearM + ((farM - nearM) * nearGapM) / (nearGapM - farGapM);
      gaps = this.#gapsAt(plus(origin, ray, rangeM));
      if (gaps.leastM > 0) [nearM, nearGapM] = [rangeM, gaps.leastM];
      else [farM, farGapM] = [rangeM, gaps.leastM];
    }
    const point = plus(origin, ray, rangeM);
    const normal = this.#normalAt(point, 'leastM', gaps.leastM);
    const { stationM, outM } = gaps;
    return { part: partOf(gaps, normal), rangeM, stationM, depthM: point[2], outM, normal };
  }

  #normalAt([x, y, z]: Vector3, of: 'blockM' | 'leastM', hereM: number): Vector3 {
    return unit([
      this.#gapsAt([x + NUDGE_M, y, z])[of] - hereM,
      this.#gapsAt([x, y + NUDGE_M, z])[of] - hereM,
      // On an edge all three may be nothing, which has no direction.
      this.#gapsAt([x, y, z + NUDGE_M])[of] - hereM || -1e-15,
    ]);
  }

  #gapsAt(point: Vector3): Gaps {
    const { stationM, outM } = this.plan.locate(point[0], point[1]);
    const elevationM = this.site.poolLevelM - point[2];
    const faceM = outM - this.sections.offsetAt(stationM, point[2]);
    const bedM = this.sections.bedDepthAt(stationM) - point[2];
    let wallM = faceM;
    let blockM = Infinity;
    let block: Hazard | undefined;
    for (const hazard of this.site.hazards) {
      const { area, reachM, kind } = hazard;
      const besideM = Math.max(
        area.fromStationM - stationM,
        stationM - area.toStationM,
        area.lowM - elevationM,
        elevationM - area.highM,
      );
      if (reachM > 0 && Math.max(besideM, faceM - reachM) < blockM) {
        blockM = Math.max(besideM, faceM - reachM);
        block = hazard;
      } else if (reachM === 0 && kind === 'intake')
        wallM = Math.max(wallM, Math.min(-besideM, faceM + INTAKE.recessM));
    }
    return { stationM, outM, faceM, bedM, blockM, block, leastM: Math.min(wallM, bedM, blockM) };
  }
}

function partOf({ leastM, faceM, bedM, block }: Gaps, normal: Vector3): Contact['part'] {
  if (leastM === faceM) return 'face';
  if (leastM === bedM) return 'bed';
  if (leastM === faceM + INTAKE.recessM) return 'rack';
  if (block && leastM === faceM - block.reachM) return block.kind === 'intake' ? 'rack' : 'front';
  return Math.abs(normal[2]) > Math.SQRT1_2 ? 'sill' : 'side';
}
