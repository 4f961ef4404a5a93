import type { Area, Site } from '../contract/site';
import { fromFrame, toFrame, type Point, type Pose } from './plane';

interface Stretch {
  readonly fromStationM: number;
  readonly toStationM: number;
  readonly curvaturePerM: number;
  /** On the face at its first station, facing the dam. */
  readonly start: Pose;
}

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

/** A site's face in plan, in metres north and east of its start. Its end stretches run on. */
export class Face {
  /** The stations gained in a metre to the right: 1 or -1. */
  readonly rightward: 1 | -1;
  readonly #stretches: Stretch[] = [];

  constructor(readonly site: Site) {
    this.rightward = site.stationsRise === 'rightwards' ? 1 : -1;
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

  curvatureAt(stationM: number): number {
    return this.#stretchAt(stationM).curvaturePerM;
  }

  /** Standing off the face at a station, square to it. */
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

  #stretchAt(stationM: number): Stretch {
    return (
      this.#stretches.findLast(({ fromStationM }) => fromStationM <= stationM) ?? this.#stretches[0]
    );
  }
}
