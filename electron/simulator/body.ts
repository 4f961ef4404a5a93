import { radians, wrap } from '../geometry/plane';
import { Current } from './current';
import type { DamModel, Waypoint } from './dam-model';
import { FlightModes, type Orders } from './flight-modes';
import type { Random } from './random';
import { Rov, type Axes, type Build } from './rov';
import { steer, type Route } from './scripted-pilot';
import { Thrusters } from './thrusters';

export interface BodyOptions {
  /** Flies the vehicle by script, whatever its autopilot says. */
  readonly route?: Route;
  readonly launch?: Waypoint;
  readonly currentMps?: number;
  readonly build?: Build;
}

const LAUNCH: Waypoint = { stationM: -2, standOffM: 2.4, depthM: 3, yawRad: 0.12 };
/** From the vehicle's centre to its bow. */
export const HULL_RADIUS_M = 0.25;
/** No vehicle is ballasted dead level, and it leans further as it goes. ArduSub takes most of that out. */
const LEAN = {
  rollRad: radians(3),
  pitchRad: radians(-4),
  perMps: radians(10),
  stabilised: 0.3,
  lagS: 0.5,
} as const;

/** The vehicle in the water. Disarmed, it hangs on a tended tether about where it was left. */
export class Body {
  readonly rov: Rov;
  readonly lean = { rollRad: LEAN.rollRad, pitchRad: LEAN.pitchRad };
  /** The share of its thrust that each axis has. Weed in a thruster takes it away. */
  readonly vigour: Record<keyof Axes, number> = { surge: 1, sway: 1, heave: 1, yaw: 1 };
  readonly #modes = new FlightModes();
  readonly #thrusters = new Thrusters();
  readonly #dam: DamModel;
  readonly #route?: Route;
  readonly #current: Current;
  #mooring?: Waypoint;

  constructor(
    dam: DamModel,
    random: Random,
    { route, launch = LAUNCH, currentMps = 0.1, build }: BodyOptions,
  ) {
    const start = route?.(0) ?? launch;
    const square = dam.poseAt(start.stationM, start.standOffM, start.depthM);
    this.rov = new Rov(
      { ...square, headingRad: wrap(square.headingRad + start.yawRad) },
      start.depthM,
      build,
    );
    this.#dam = dam;
    this.#route = route;
    this.#current = new Current(dam, currentMps, random);
  }

  get whereabouts(): Waypoint {
    return this.#dam.whereIs(this.rov);
  }

  step(timeS: number, elapsedS: number, orders: Orders): void {
    const { rov } = this;
    this.#current.step(elapsedS);
    this.#mooring = orders.isArmed ? undefined : (this.#mooring ?? this.whereabouts);
    const goal = this.#route?.(timeS) ?? this.#mooring;
    if (goal) this.#modes.follow(rov);
    rov.step(
      elapsedS,
      goal ? steer(rov, this.#dam, goal) : this.#thrust(orders, elapsedS),
      this.#current.at(rov.pose, rov.depthM),
    );
    rov.depthM = Math.min(rov.depthM, this.#dam.bedDepthAt(rov.pose) - HULL_RADIUS_M);
    this.#bump();
    this.#heel(orders.isArmed && orders.mode !== 'manual' ? LEAN.stabilised : 1, elapsedS);
  }

  #thrust(orders: Orders, elapsedS: number): Axes {
    const { surge, sway, heave, yaw } = this.#thrusters.step(
      elapsedS,
      this.#modes.output(orders, this.rov, elapsedS),
    );
    const { vigour } = this;
    return {
      surge: vigour.surge * surge,
      sway: vigour.sway * sway,
      heave: vigour.heave * heave,
      yaw: vigour.yaw * yaw,
    };
  }

  #heel(share: number, elapsedS: number): void {
    const { lean, rov } = this;
    const taken = elapsedS / LEAN.lagS;
    lean.rollRad +=
      taken * (share * (LEAN.rollRad + LEAN.perMps * rov.velocity.sway) - lean.rollRad);
    lean.pitchRad +=
      taken * (share * (LEAN.pitchRad - LEAN.perMps * rov.velocity.surge) - lean.pitchRad);
  }

  /** The face stops the vehicle dead. */
  #bump(): void {
    const { rov } = this;
    const clear = this.#dam.pushOut(rov, HULL_RADIUS_M);
    if (!clear) return;
    const heave = Math.abs(clear.depthM - rov.depthM) < 1e-9 ? rov.velocity.heave : 0;
    [rov.pose, rov.depthM] = [clear.pose, clear.depthM];
    rov.velocity = { ...rov.velocity, surge: 0, sway: 0, heave };
  }
}
