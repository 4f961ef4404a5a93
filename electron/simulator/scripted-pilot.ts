import { clamp, radians, toFrame, wrap } from '../geometry/plane';
import type { DamModel, Waypoint } from './dam-model';
import type { Axes, Rov } from './rov';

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
export function steer(
  rov: Rov,
  dam: DamModel,
  { stationM, standOffM, depthM, yawRad }: Waypoint,
): Axes {
  const goal = dam.poseAt(stationM, standOffM, depthM);
  const { xM: aheadM, yM: starboardM } = toFrame(rov.pose, goal);
  const { surge, sway, heave, yaw } = rov.velocity;
  return {
    surge: clamp(40 * aheadM - 40 * surge, -80, 80),
    sway: clamp(40 * starboardM - 48 * sway, -80, 80),
    heave: clamp(36 * (depthM - rov.depthM) - 42 * heave, -60, 60),
    yaw: 3.2 * wrap(goal.headingRad + yawRad - rov.pose.headingRad) - 1.93 * yaw,
  };
}
