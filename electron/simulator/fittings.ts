import type { BodyPoint } from '../../native-bridge/readings';
import type { Mount } from '../contract/profile';
import { fromFrame, radians, wrap } from '../geometry/plane';
import type { Matrix3 } from '../geometry/space';
import type { Body } from './body';
import type { Place } from './dam-model';

const mountAt = (forwardM: number, starboardM: number, downM: number, yawDeg: number): Mount => ({
  forwardM,
  starboardM,
  downM,
  yawRad: radians(yawDeg),
  isInverted: false,
});

/** Sensors are bolted on wherever there is room. */
export const MOUNTS = {
  sonar: mountAt(0.17, -0.14, -0.16, 3),
  dvl: mountAt(-0.14, 0.09, 0.18, -45),
  camera: mountAt(0.2, 0.02, -0.04, 0),
};

/** A DVL that is turned up to face the wall sits at the bow. */
export function dvlMount(pitchRad?: number): Mount {
  return pitchRad ? { ...mountAt(0.16, 0.09, 0.14, 0), pitchRad } : MOUNTS.dvl;
}

type Vector = [forward: number, starboard: number, down: number];

/** Turns two of a vector's parts, the first towards the second. */
function turned(vector: Vector, from: number, to: number, angleRad: number): Vector {
  const result: Vector = [...vector];
  result[from] = vector[from] * Math.cos(angleRad) - vector[to] * Math.sin(angleRad);
  result[to] = vector[from] * Math.sin(angleRad) + vector[to] * Math.cos(angleRad);
  return result;
}

/** One sensor on the vehicle, as it truly stands. */
export class Fitting {
  constructor(
    private readonly body: Body,
    private readonly mount: Mount,
  ) {}

  get place(): Place {
    const { rov } = this.body;
    const [xM, yM, downM] = this.#arm;
    const headingRad = wrap(rov.pose.headingRad + this.mount.yawRad);
    return { pose: { ...fromFrame(rov.pose, { xM, yM }), headingRad }, depthM: rov.depthM + downM };
  }

  /** Over the ground, in its own axes. */
  get velocity(): Vector {
    const { lean, rov } = this.body;
    const { surge, sway, heave, yaw } = rov.velocity;
    const [aheadM, asideM] = this.#arm;
    const level: Vector = [surge - yaw * asideM, sway + yaw * aheadM, heave];
    const yawed = turned(
      turned(turned(level, 2, 0, -lean.pitchRad), 1, 2, -lean.rollRad),
      0,
      1,
      -this.mount.yawRad,
    );
    return this.mount.pitchRad ? turned(yawed, 2, 0, -this.mount.pitchRad) : yawed;
  }

  /** Its own forward, starboard and down, each as north, east and down. */
  get axes(): Matrix3 {
    const inWorld = (own: Vector): Vector =>
      turned(this.#level(this.#inBody(own)), 0, 1, this.body.rov.pose.headingRad);
    return [inWorld([1, 0, 0]), inWorld([0, 1, 0]), inWorld([0, 0, 1])];
  }

  /** Where a direction in its own axes points: by the compass, and below level. */
  aim({ forwardM, starboardM, downM }: BodyPoint): { bearingRad: number; dipRad: number } {
    const [ahead, aside, down] = this.#level(this.#inBody([forwardM, starboardM, downM]));
    return {
      bearingRad: this.body.rov.pose.headingRad + Math.atan2(aside, ahead),
      dipRad: Math.atan2(down, Math.hypot(ahead, aside)),
    };
  }

  get #arm(): Vector {
    const { forwardM, starboardM, downM } = this.mount;
    return this.#level([forwardM, starboardM, downM]);
  }

  #inBody(own: Vector): Vector {
    const { yawRad, pitchRad } = this.mount;
    return turned(pitchRad ? turned(own, 2, 0, pitchRad) : own, 0, 1, yawRad);
  }

  #level(inBody: Vector): Vector {
    const { rollRad, pitchRad } = this.body.lean;
    return turned(turned(inBody, 1, 2, rollRad), 2, 0, pitchRad);
  }
}
