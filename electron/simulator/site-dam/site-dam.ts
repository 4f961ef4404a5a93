import type { Wall } from '../../contract/estimates';
import type { Site } from '../../contract/site';
import { polar, wrap, type Point, type Pose } from '../../geometry/plane';
import { scaled, type Vector3 } from '../../geometry/space';
import type { DamModel, Inlet, Place, Waypoint } from '../dam-model';
import type { FacePoint } from '../face/patch';
import { Plan } from './plan';
import { Sections } from './sections';
import { Solid } from './solid';

/** How the face lies from a point in the water. */
interface Bearing {
  /** The point's own. */
  readonly stationM: number;
  readonly distanceM: number;
  readonly footDepthM: number;
  /** The way to the face: by the compass, and below level. */
  readonly facingRad: number;
  readonly dipRad: number;
  readonly curvaturePerM: number;
}

const SKEW_SPAN_M = 0.05;
const SOUNDING_REACH_M = 500;
const PLACING = { steps: 40, closeM: 1e-7, leastCos: 0.3 } as const;

/**
 * A dam of any shape, built from a site's numbers. It shares no geometry with the console's own
 * `Face`, so that each checks the other.
 */
export class SiteDam implements DamModel {
  readonly poolLevelM: number;
  readonly start: Pose;
  readonly facingRad: number;
  readonly inlets: readonly Inlet[];
  readonly sections: Sections;
  readonly solid: Solid;
  readonly #plan: Plan;

  constructor(readonly site: Site) {
    const plan = (this.#plan = new Plan(site));
    this.sections = new Sections(site);
    this.solid = new Solid(site, plan, this.sections);
    this.poolLevelM = site.poolLevelM;
    this.start = plan.poseAt(site.startStationM, 0);
    this.facingRad = plan.poseAt(plan.middleStationM, 0).headingRad;
    this.inlets = site.hazards
      .filter(({ kind, area }) => kind === 'intake' && area.lowM < site.poolLevelM)
      .map(({ area, reachM }) => {
        const stationM = (area.fromStationM + area.toStationM) / 2;
        const depthM = site.poolLevelM - (area.lowM + area.highM) / 2;
        const { xM, yM } = plan.poseAt(stationM, this.sections.offsetAt(stationM, depthM) + reachM);
        return { xM, yM, depthM, widthM: area.toStationM - area.fromStationM };
      });
  }

  poseAt(stationM: number, standOffM: number, depthM = 0): Pose {
    let outM = this.sections.offsetAt(stationM, depthM) + standOffM;
    for (let step = 0; ; step++) {
      const { distanceM, dipRad, facingRad } = this.#bearingAt(stationM, outM, depthM);
      if (Math.abs(standOffM - distanceM) < PLACING.closeM || step === PLACING.steps)
        return { ...this.#plan.poseAt(stationM, outM), headingRad: facingRad };
      outM += (standOffM - distanceM) / Math.max(PLACING.leastCos, Math.cos(dipRad));
    }
  }

  wallFrom(pose: Pose, depthM: number): Wall {
    const { distanceM, facingRad, curvaturePerM } = this.#bearingFrom({ pose, depthM });
    return { distanceM, angleRad: wrap(facingRad - pose.headingRad), curvaturePerM };
  }

  whereIs({ pose, depthM }: Place): Waypoint {
    const { stationM, distanceM, facingRad } = this.#bearingFrom({ pose, depthM });
    return { stationM, standOffM: distanceM, depthM, yawRad: wrap(pose.headingRad - facingRad) };
  }

  /** Of the nearest part of the face, from vertical; positive where its top is further back. */
  leanFrom(place: Place): number {
    return this.#bearingFrom(place).dipRad;
  }

  stationOf({ xM, yM }: Point): number {
    return this.#plan.locate(xM, yM).stationM;
  }

  bedDepthAt(point: Point): number {
    return this.sections.bedDepthAt(this.stationOf(point));
  }

  footOf(place: Place): FacePoint {
    const { stationM, footDepthM } = this.#bearingFrom(place);
    return { stationM, depthM: this.sections.slantAt(stationM, footDepthM) };
  }

  pointAt({ stationM, depthM: slantM }: FacePoint): Vector3 {
    const depthM = this.sections.depthAt(stationM, slantM);
    const { xM, yM } = this.#plan.poseAt(stationM, this.sections.offsetAt(stationM, depthM));
    return [xM, yM, depthM];
  }

  sound({ xM, yM }: Point, depthM: number, bearingRad: number, dipRad: number): number {
    const ray = directionOf(bearingRad, dipRad);
    return this.solid.cast([xM, yM, depthM], ray, SOUNDING_REACH_M)?.rangeM ?? Infinity;
  }

  pushOut({ pose, depthM }: Place, radiusM: number): Place | undefined {
    const { distanceM, facingRad, dipRad } = this.#bearingFrom({ pose, depthM });
    const move =
      distanceM < radiusM
        ? scaled(directionOf(facingRad, dipRad), distanceM - radiusM)
        : this.solid.wayOutOfBlock([pose.xM, pose.yM, depthM], radiusM);
    return (
      move && {
        pose: { ...pose, xM: pose.xM + move[0], yM: pose.yM + move[1] },
        depthM: Math.max(0, depthM + move[2]),
      }
    );
  }

  #bearingFrom({ pose, depthM }: Place): Bearing {
    const { stationM, outM } = this.#plan.locate(pose.xM, pose.yM);
    return this.#bearingAt(stationM, outM, depthM);
  }

  #bearingAt(stationM: number, outM: number, depthM: number): Bearing {
    const [plan, { sections }] = [this.#plan, this];
    const foot = sections.nearest(stationM, outM, depthM);
    const [before, offsetM, after] = [-SKEW_SPAN_M, 0, SKEW_SPAN_M].map((byM) =>
      sections.offsetAt(stationM + byM, foot.depthM),
    );
    const k = plan.curvatureAt(stationM);
    // Between unlike sections the face runs askew to the plan's line, and so is nearer than its section.
    const skew = (plan.rightward * (after - before)) / (2 * SKEW_SPAN_M * (1 + k * outM));
    return {
      stationM,
      distanceM: foot.distanceM / Math.hypot(1, skew * Math.cos(foot.leanRad)),
      footDepthM: foot.depthM,
      facingRad: plan.poseAt(stationM, 0).headingRad + Math.atan(skew),
      dipRad: Math.atan(Math.tan(foot.leanRad) / Math.hypot(1, skew)),
      curvaturePerM: k / (1 + k * offsetM),
    };
  }
}

function directionOf(bearingRad: number, dipRad: number): Vector3 {
  const { xM, yM } = polar(Math.cos(dipRad), bearingRad);
  return [xM, yM, Math.sin(dipRad)];
}
