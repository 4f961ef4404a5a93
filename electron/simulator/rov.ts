import { fromFrame, ORIGIN, toFrame, wrap, type Point, type Pose } from '../geometry/plane';

/** One figure for each way that the vehicle can move. Roll and pitch only follow from these. */
export type Axes = Readonly<Record<'surge' | 'sway' | 'heave' | 'yaw', number>>;

/** Metres a second, north and east. */
export interface Flow {
  readonly northMps: number;
  readonly eastMps: number;
}

// A small vectored ROV, of about a BlueROV2's size. Inertia includes the water that it drags along.
const INERTIA: Axes = { surge: 18, sway: 24, heave: 26, yaw: 0.6 };
const LINEAR_DRAG: Axes = { surge: 6, sway: 8, heave: 8, yaw: 0.07 };
const QUADRATIC_DRAG: Axes = { surge: 40, sway: 60, heave: 70, yaw: 1.6 };

/** It is trimmed a little light, so that it comes up if its power fails. */
const BUOYANCY_N = 1;

/** How this vehicle differs from the usual one, as factors. */
export interface Build {
  readonly mass: number;
  readonly drag: number;
}

export class Rov {
  pose: Pose;
  depthM: number;
  /** Over the ground, in body axes: metres and radians a second. */
  velocity: Axes = { surge: 0, sway: 0, heave: 0, yaw: 0 };

  readonly #build: Build;

  constructor(pose: Pose, depthM: number, build: Build = { mass: 1, drag: 1 }) {
    this.#build = build;
    this.pose = pose;
    this.depthM = depthM;
  }

  /** `thrust` is in newtons, and newton metres. Drag acts on the speed through the water. */
  step(elapsedS: number, thrust: Axes, current: Flow): void {
    const axes = { ...ORIGIN, headingRad: this.pose.headingRad };
    const flow = toFrame(axes, { xM: current.northMps, yM: current.eastMps });
    const next = (axis: keyof Axes, waterSpeed = 0): number => {
      const slip = this.velocity[axis] - waterSpeed;
      const drag = (LINEAR_DRAG[axis] + QUADRATIC_DRAG[axis] * Math.abs(slip)) * slip;
      const lift = axis === 'heave' ? BUOYANCY_N : 0;
      const force = thrust[axis] - this.#build.drag * drag - lift;
      return this.velocity[axis] + (force / (this.#build.mass * INERTIA[axis])) * elapsedS;
    };
    const [heave, yaw] = [next('heave'), next('yaw')];
    const level: Point = { xM: next('surge', flow.xM), yM: next('sway', flow.yM) };

    this.pose = {
      ...fromFrame(this.pose, { xM: level.xM * elapsedS, yM: level.yM * elapsedS }),
      headingRad: wrap(this.pose.headingRad + yaw * elapsedS),
    };
    this.depthM = Math.max(0, this.depthM + heave * elapsedS);
    // Momentum keeps its direction while the body turns under it.
    const carried = toFrame({ ...ORIGIN, headingRad: yaw * elapsedS }, level);
    this.velocity = { surge: carried.xM, sway: carried.yM, heave, yaw };
  }
}
