import { radians, toFrame, wrap } from '../contract/geometry';
import type { Dam } from './dam';
import type { Axes, Rov } from './rov';

/** Where the simulated pilot wants to be. */
export interface Waypoint {
  readonly stationM: number;
  readonly standOffM: number;
  readonly depthM: number;
  /** Of the bow from square, positive to starboard. */
  readonly yawRad: number;
}

export type Route = (timeS: number) => Waypoint;

/** Back and forth along the face and slowly down and up it, with a human's unsteady hand. */
export const surveyRoute: Route = (timeS) => {
  const wave = (periodS: number): number => Math.sin((2 * Math.PI * timeS) / periodS);
  return {
    stationM: -2 + 9.5 * wave(220),
    standOffM: 3.2 + 0.35 * wave(31) + 0.05 * wave(9),
    depthM: 5 + 2 * wave(330),
    yawRad: radians(6 * wave(19) + 1.5 * wave(7)),
  };
};

/** The thrust that chases a waypoint. The pilot sees the truth, as a person would see the wall. */
export function steer(rov: Rov, dam: Dam, { stationM, standOffM, depthM, yawRad }: Waypoint): Axes {
  const goal = dam.poseAt(stationM, standOffM);
  const { xM: aheadM, yM: starboardM } = toFrame(rov.pose, goal);
  const { surge, sway, heave, yaw } = rov.velocity;
  return {
    surge: 0.5 * aheadM - 0.5 * surge,
    sway: 0.5 * starboardM - 0.6 * sway,
    heave: 0.6 * (depthM - rov.depthM) - 0.7 * heave,
    yaw: 0.4 * wrap(goal.headingRad + yawRad - rov.pose.headingRad) - 0.15 * yaw,
  };
}
