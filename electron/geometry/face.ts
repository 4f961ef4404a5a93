import type { Area, Section, Site, Spot } from '../contract/site';
import { fromFrame, toFrame, type Point, type Pose } from './plane';
import { Polyline } from './polyline';
import { cross, minus, norm, plus, scaled, unit, type Vector3 } from './space';

interface Stretch {
  readonly fromStationM: number;
  readonly toStationM: number;
  readonly curvaturePerM: number;
  /** On the face at its first station, facing the dam. */
  readonly start: Pose;
}

/** The shape of the face about one spot. */
export interface Patch {
  /** From vertical; positive where its top is further from the water. */
  readonly leanRad: number;
  /** In plan; positive where it bulges towards the water. */
  readonly curvaturePerM: number;
  /** Stations are counted along the plan's line, and the face may be longer or shorter than that. */
  readonly metresAStation: number;
}

export interface Ray {
  readonly origin: Vector3;
  /** Of unit length. */
  readonly direction: Vector3;
}

/** Slopes are taken over this far each way, which rounds the bends of a section. */
const SLOPE_SPAN_M = 0.05;
const MARCH = { steps: 200, share: 0.5, leastM: 0.02, reachM: 200 } as const;
const AREA_STEP_M = 0.5;
const FOOT_ROUNDS = 3;

/** From a pose on a face and square to it, the same some way to the right. */
export function alongFace(rightM: number, curvaturePerM: number): Pose {
  const turnRad = curvaturePerM * rightM;
  if (Math.abs(turnRad) < 1e-9) return { xM: 0, yM: rightM, headingRad: 0 };
  return {
    xM: (1 - Math.cos(turnRad)) / curvaturePerM,
    yM: Math.sin(turnRad) / curvaturePerM,
    headingRad: -turnRad,
  };
}

/** The other way: how far to the right a point is, and how far out in the water. */
export function offFace({ xM, yM }: Point, k: number): { rightM: number; standOffM: number } {
  if (Math.abs(k) < 1e-9) return { rightM: yM, standOffM: -xM };
  return {
    rightM: Math.atan2(k * yM, 1 - k * xM) / k,
    standOffM: (Math.hypot(1 - k * xM, k * yM) - 1) / k,
  };
}

/**
 * A site's face: a line in plan, and sections that stand off it. Points are in metres north and
 * east of its start, and down from the datum. Its end stretches and its sections run on.
 */
export class Face {
  /** The stations gained in a metre to the right: 1 or -1. */
  readonly rightward: 1 | -1;
  readonly #stretches: Stretch[] = [];
  readonly #sections: readonly { readonly stationM: number; readonly offsets: Polyline }[];
  readonly #foundation: Polyline;

  constructor(readonly site: Site) {
    this.rightward = site.stationsRise === 'rightwards' ? 1 : -1;
    const { section, sections = [], foundation = [] } = site;
    const offsetsOf = (points: Section): Polyline =>
      new Polyline(points.map(({ elevationM, offsetM }) => [elevationM, offsetM]));
    this.#sections = [
      ...(section ? [{ stationM: site.startStationM, points: section }] : []),
      ...sections,
    ]
      .map(({ stationM, points }) => ({ stationM, offsets: offsetsOf(points) }))
      .sort((a, b) => a.stationM - b.stationM);
    this.#foundation = new Polyline(
      foundation.length > 0
        ? foundation.map(({ stationM, elevationM }) => [stationM, elevationM])
        : [[0, site.toeM]],
    );
    let fromStationM = site.startStationM;
    for (const { lengthM, radiusM = Infinity } of site.stretches) {
      const start =
        this.#stretches.length > 0
          ? this.poseAt(fromStationM)
          : { xM: 0, yM: 0, headingRad: site.facingRad };
      this.#stretches.push({
        fromStationM,
        toStationM: fromStationM + lengthM,
        curvaturePerM: 1 / radiusM,
        start,
      });
      fromStationM += lengthM;
    }
  }

  /** From end to end, and from toe to crest. */
  get extent(): Area {
    const { startStationM, toeM, crestM } = this.site;
    const { toStationM } = this.#stretches[this.#stretches.length - 1];
    return { fromStationM: startStationM, toStationM, lowM: toeM, highM: crestM };
  }

  /** Whether the site says how its face leans. If not, it is taken to be vertical. */
  get hasSection(): boolean {
    return this.#sections.length > 0;
  }

  /** The elevation at which the face meets the ground. */
  foundationAt(stationM: number): number {
    return this.#foundation.heldAt(stationM);
  }

  /** How far the face stands out from the plan's line. */
  offsetAt({ stationM, elevationM }: Spot): number {
    const before = this.#sections.findLast((each) => each.stationM <= stationM);
    const after = this.#sections.find((each) => each.stationM > stationM);
    if (!before || !after) return (before ?? after)?.offsets.at(elevationM) ?? 0;
    const share = (stationM - before.stationM) / (after.stationM - before.stationM);
    return (1 - share) * before.offsets.at(elevationM) + share * after.offsets.at(elevationM);
  }

  pointAt(spot: Spot): Vector3 {
    const { xM, yM } = this.poseAt(spot.stationM, this.offsetAt(spot));
    return [xM, yM, -spot.elevationM];
  }

  /** Of unit length, out into the water. */
  normalAt(spot: Spot): Vector3 {
    const { along, up } = this.#tangentsAt(spot);
    return scaled(unit(cross(along, up)), this.rightward);
  }

  patchAt(spot: Spot): Patch {
    const { stationM, elevationM } = spot;
    const [below, above] = [-SLOPE_SPAN_M, SLOPE_SPAN_M].map((byM) =>
      this.offsetAt({ stationM, elevationM: elevationM + byM }),
    );
    const curvaturePerM = this.curvatureAt(stationM);
    const metresAStation = Math.max(0.1, 1 + curvaturePerM * this.offsetAt(spot));
    return {
      leanRad: Math.atan((below - above) / (2 * SLOPE_SPAN_M)),
      curvaturePerM: curvaturePerM / metresAStation,
      metresAStation,
    };
  }

  /** Where a ray from the water first meets the face. */
  intersect({ origin, direction }: Ray): (Spot & { readonly rangeM: number }) | undefined {
    const at = (rangeM: number): Spot & { rangeM: number; outM: number } => {
      const [xM, yM, downM] = plus(origin, direction, rangeM);
      const spot = { stationM: this.stationOf({ xM, yM }), elevationM: -downM };
      return {
        ...spot,
        rangeM,
        outM: -toFrame(this.poseAt(spot.stationM, this.offsetAt(spot)), { xM, yM }).xM,
      };
    };
    let near = at(0);
    for (let step = 0; step < MARCH.steps && near.outM > 0 && near.rangeM < MARCH.reachM; step++) {
      const far = at(near.rangeM + Math.max(MARCH.leastM, MARCH.share * near.outM));
      if (far.outM <= 0) {
        const share = near.outM / (near.outM - far.outM);
        const { stationM, elevationM, rangeM } = at(
          near.rangeM + share * (far.rangeM - near.rangeM),
        );
        return { stationM, elevationM, rangeM };
      }
      near = far;
    }
    return undefined;
  }

  /** The true area, in square metres, of the part of a rectangle that is above the foundation. */
  areaM2({ fromStationM, toStationM, lowM, highM }: Area): number {
    const middles = (from: number, to: number): { at: number; stepM: number }[] => {
      const count = Math.max(0, Math.min(200, Math.ceil((to - from) / AREA_STEP_M)));
      const stepM = (to - from) / count;
      return Array.from({ length: count }, (_, i) => ({ at: from + (i + 0.5) * stepM, stepM }));
    };
    let totalM2 = 0;
    for (const column of middles(fromStationM, toStationM)) {
      for (const row of middles(Math.max(lowM, this.foundationAt(column.at)), highM)) {
        const ratio = this.areaRatioAt({ stationM: column.at, elevationM: row.at });
        totalM2 += ratio * column.stepM * row.stepM;
      }
    }
    return totalM2;
  }

  /** The true area of a metre of station by a metre of elevation. */
  areaRatioAt(spot: Spot): number {
    const { along, up } = this.#tangentsAt(spot);
    return norm(cross(along, up));
  }

  /** The pose, facing the dam, of something at this station and elevation and this far along the normal. */
  standingOff({ stationM, elevationM }: Spot, standOffM: number): Pose {
    // The foot of the normal is lower on a face that leans back, and the lean there may differ.
    const footFor = (leanRad: number): Spot => ({
      stationM,
      elevationM: elevationM - standOffM * Math.sin(leanRad),
    });
    let leanRad = 0;
    for (let round = 0; round < FOOT_ROUNDS; round++)
      leanRad = this.patchAt(footFor(leanRad)).leanRad;
    return this.poseAt(stationM, this.offsetAt(footFor(leanRad)) + standOffM * Math.cos(leanRad));
  }

  /** Of the plan's line. */
  curvatureAt(stationM: number): number {
    return this.#stretchAt(stationM).curvaturePerM;
  }

  /** Standing off the plan's line at a station, square to it. */
  poseAt(stationM: number, standOffM = 0): Pose {
    const { start, fromStationM, curvaturePerM } = this.#stretchAt(stationM);
    const step = alongFace(this.rightward * (stationM - fromStationM), curvaturePerM);
    const headingRad = start.headingRad + step.headingRad;
    return {
      ...fromFrame({ ...fromFrame(start, step), headingRad }, { xM: -standOffM, yM: 0 }),
      headingRad,
    };
  }

  /** The station that is nearest to a point. */
  stationOf(point: Point): number {
    const missM = (stationM: number): number => {
      const foot = this.poseAt(stationM);
      return Math.hypot(foot.xM - point.xM, foot.yM - point.yM);
    };
    return this.#stretches
      .map(({ fromStationM, toStationM, curvaturePerM }) => {
        const middleM = (fromStationM + toStationM) / 2;
        return (
          middleM +
          this.rightward * offFace(toFrame(this.poseAt(middleM), point), curvaturePerM).rightM
        );
      })
      .sort((a, b) => missM(a) - missM(b))[0];
  }

  /** How a point moves for a metre of station, and of elevation. */
  #tangentsAt({ stationM, elevationM }: Spot): { along: Vector3; up: Vector3 } {
    const rate = (alongM: number, upM: number): Vector3 =>
      scaled(
        minus(
          this.pointAt({ stationM: stationM + alongM, elevationM: elevationM + upM }),
          this.pointAt({ stationM: stationM - alongM, elevationM: elevationM - upM }),
        ),
        1 / (2 * SLOPE_SPAN_M),
      );
    return { along: rate(SLOPE_SPAN_M, 0), up: rate(0, SLOPE_SPAN_M) };
  }

  #stretchAt(stationM: number): Stretch {
    return (
      this.#stretches.findLast(({ fromStationM }) => fromStationM <= stationM) ?? this.#stretches[0]
    );
  }
}
