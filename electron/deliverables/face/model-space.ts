import type { Spot } from '../../contract/site';
import type { Face } from '../../geometry/face';
import { toFrame, type Pose } from '../../geometry/plane';
import { plus, type Vector3 } from '../../geometry/space';

/**
 * glTF's axes, in metres, set so that a viewer opens on the face: at the dam's middle station, X is
 * to the right, Y is elevation, and Z is towards the water.
 */
export class ModelSpace {
  readonly middleStationM: number;
  readonly #origin: Pose;

  constructor(private readonly face: Face) {
    const { fromStationM, toStationM } = face.extent;
    this.middleStationM = (fromStationM + toStationM) / 2;
    this.#origin = face.poseAt(this.middleStationM);
  }

  /** The true bearing of minus Z. */
  get facingRad(): number {
    return this.#origin.headingRad;
  }

  /** On the face, or some way out from it. */
  pointAt(spot: Spot, outM = 0): Vector3 {
    const point = this.face.pointAt(spot);
    return seenFrom(this.#origin, outM === 0 ? point : plus(point, this.face.normalAt(spot), outM));
  }

  normalAt(spot: Spot): Vector3 {
    return seenFrom({ ...this.#origin, xM: 0, yM: 0 }, this.face.normalAt(spot));
  }
}

function seenFrom(pose: Pose, [northM, eastM, downM]: Vector3): Vector3 {
  const { xM: aheadM, yM: rightM } = toFrame(pose, { xM: northM, yM: eastM });
  return [rightM, -downM, -aheadM];
}
