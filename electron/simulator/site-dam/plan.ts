import type { Site } from '../../contract/site';
import { fromFrame, type Pose } from '../../geometry/plane';

interface Arc {
  readonly middleStationM: number;
  readonly halfM: number;
  readonly curvaturePerM: number;
  /** On the line, facing the dam. */
  readonly middle: Pose;
  readonly cos: number;
  readonly sin: number;
}

/** From a pose on an arc and square to it, the same some way to the right. */
function along(from: Pose, curvaturePerM: number, rightM: number): Pose {
  const turnRad = curvaturePerM * rightM;
  const chordM = turnRad === 0 ? rightM : (2 * Math.sin(turnRad / 2)) / curvaturePerM;
  const chord = { ...from, headingRad: from.headingRad - turnRad / 2 };
  return { ...fromFrame(chord, { xM: 0, yM: chordM }), headingRad: from.headingRad - turnRad };
}

/** The line along which a site's stations are counted. It starts at the origin, and its ends run on. */
export class Plan {
  /** The stations gained in a metre to the right. */
  readonly rightward: 1 | -1;
  readonly middleStationM: number;
  readonly #arcs: Arc[] = [];

  constructor({ stretches, startStationM, stationsRise, facingRad }: Site) {
    this.rightward = stationsRise === 'rightwards' ? 1 : -1;
    let [end, endStationM] = [{ xM: 0, yM: 0, headingRad: facingRad }, startStationM];
    for (const { lengthM, radiusM = Infinity } of stretches) {
      const [halfM, curvaturePerM] = [lengthM / 2, 1 / radiusM];
      const middle = along(end, curvaturePerM, this.rightward * halfM);
      const [cos, sin] = [Math.cos(middle.headingRad), Math.sin(middle.headingRad)];
      this.#arcs.push({
        middleStationM: endStationM + halfM,
        halfM,
        curvaturePerM,
        middle,
        cos,
        sin,
      });
      end = along(middle, curvaturePerM, this.rightward * halfM);
      endStationM += lengthM;
    }
    this.middleStationM = (startStationM + endStationM) / 2;
  }

  /** Some way out into the water from a station, square to the line. */
  poseAt(stationM: number, outM: number): Pose {
    const { middle, middleStationM, curvaturePerM } = this.#arcAt(stationM);
    const foot = along(middle, curvaturePerM, this.rightward * (stationM - middleStationM));
    return { ...foot, ...fromFrame(foot, { xM: -outM, yM: 0 }) };
  }

  curvatureAt(stationM: number): number {
    return this.#arcAt(stationM).curvaturePerM;
  }

  /** The reverse of `poseAt`. Every step of every ray asks this, hence the plain numbers. */
  locate(northM: number, eastM: number): { stationM: number; outM: number } {
    let stationM = 0;
    let outM = 0;
    let leastMissM = Infinity;
    for (const { middle, middleStationM, halfM, curvaturePerM: k, cos, sin } of this.#arcs) {
      const x = (northM - middle.xM) * cos + (eastM - middle.yM) * sin;
      const y = (eastM - middle.yM) * cos - (northM - middle.xM) * sin;
      const rightM = k === 0 ? y : Math.atan2(k * y, 1 - k * x) / k;
      const offM = k === 0 ? -x : (Math.sqrt((1 - k * x) ** 2 + (k * y) ** 2) - 1) / k;
      const missM = Math.abs(offM) + Math.max(0, Math.abs(rightM) - halfM);
      if (missM >= leastMissM) continue;
      leastMissM = missM;
      stationM = middleStationM + this.rightward * rightM;
      outM = offM;
    }
    return { stationM, outM };
  }

  #arcAt(stationM: number): Arc {
    const arcs = this.#arcs;
    return arcs.findLast((arc) => arc.middleStationM - arc.halfM <= stationM) ?? arcs[0];
  }
}
