import { fromFrame, wrap, type Pose } from '../contract/geometry';
import type { Sticks } from '../contract/piloting';
import { Current } from './current';
import type { Dam } from './dam';
import type { Random } from './random';
import { Rov, type Build } from './rov';
import { steer, type Route, type Waypoint } from './scripted-pilot';

export interface BodyOptions {
  /** Flies the vehicle by script, whatever its autopilot says. */
  readonly route?: Route;
  readonly launch?: Waypoint;
  readonly currentMps?: number;
  readonly build?: Build;
}

/** What the autopilot is doing with its thrusters. */
export interface Helm {
  readonly isArmed: boolean;
  readonly mode: string;
  readonly sticks: Sticks;
}

const LAUNCH: Waypoint = { stationM: -2, standOffM: 2.4, depthM: 3, yawRad: 0.12 };
/** From the vehicle's centre to its bow. */
export const HULL_RADIUS_M = 0.25;
const SURFACING_THRUST = -0.3;

/** The vehicle in the water. Disarmed, it hangs on a tended tether about where it was left. */
export class Body {
  readonly rov: Rov;
  readonly #dam: Dam;
  readonly #route?: Route;
  readonly #current: Current;
  #mooring?: Waypoint;
  #heldDepthM: number;

  constructor(
    dam: Dam,
    random: Random,
    { route, launch = LAUNCH, currentMps = 0.1, build }: BodyOptions,
  ) {
    const start = route?.(0) ?? launch;
    const square = dam.poseAt(start.stationM, start.standOffM);
    this.rov = new Rov(
      { ...square, headingRad: wrap(square.headingRad + start.yawRad) },
      start.depthM,
      build,
    );
    this.#dam = dam;
    this.#route = route;
    this.#current = new Current(dam, currentMps, random);
    this.#heldDepthM = start.depthM;
  }

  get whereabouts(): Waypoint {
    const { pose, depthM } = this.rov;
    const { distanceM, angleRad } = this.#dam.wallFrom(pose);
    return { stationM: this.#dam.stationOf(pose), standOffM: distanceM, depthM, yawRad: -angleRad };
  }

  step(timeS: number, elapsedS: number, helm: Helm): void {
    const { rov } = this;
    this.#current.step(elapsedS);
    this.#mooring = helm.isArmed ? undefined : (this.#mooring ?? this.whereabouts);
    const goal = this.#route?.(timeS) ?? this.#mooring;
    if (goal) this.#heldDepthM = rov.depthM;
    rov.step(
      elapsedS,
      goal ? steer(rov, this.#dam, goal) : this.#thrust(helm),
      this.#current.at(rov.pose, rov.depthM),
    );
    rov.depthM = Math.min(rov.depthM, this.#dam.options.bedDepthM - HULL_RADIUS_M);
    this.#bump();
  }

  #thrust({ mode, sticks }: Helm): Sticks {
    const { depthM, velocity } = this.rov;
    if (mode !== 'depth hold' || sticks.heave !== 0) this.#heldDepthM = depthM;
    if (mode === 'surface') return { ...sticks, heave: SURFACING_THRUST };
    if (mode !== 'depth hold' || sticks.heave !== 0) return sticks;
    return { ...sticks, heave: 1.5 * (this.#heldDepthM - depthM) - 1.5 * velocity.heave };
  }

  /** The face stops the vehicle dead. */
  #bump(): void {
    const { rov } = this;
    const { distanceM, angleRad } = this.#dam.wallFrom(rov.pose);
    if (distanceM >= HULL_RADIUS_M) return;
    const facing: Pose = { ...rov.pose, headingRad: rov.pose.headingRad + angleRad };
    rov.pose = { ...rov.pose, ...fromFrame(facing, { xM: distanceM - HULL_RADIUS_M, yM: 0 }) };
    rov.velocity = { ...rov.velocity, surge: 0, sway: 0 };
  }
}
