import { radians } from '../../angles';
import type { BodyPoint } from '../../readings';

const OFF_AXIS_RAD = radians(22.5);

/** Of unit length, by transducer id: clockwise from the one aft and to starboard. */
export const BEAMS: readonly BodyPoint[] = [135, 225, 315, 45].map((azimuthDeg) => ({
  forwardM: Math.sin(OFF_AXIS_RAD) * Math.cos(radians(azimuthDeg)),
  starboardM: Math.sin(OFF_AXIS_RAD) * Math.sin(radians(azimuthDeg)),
  downM: Math.cos(OFF_AXIS_RAD),
}));

/** A beam that heard nothing has a distance of -1. */
export function pointsOnBeam(id: number, distanceM: number): BodyPoint[] {
  if (!(id in BEAMS && distanceM > 0)) return [];
  const { forwardM, starboardM, downM } = BEAMS[id];
  return [
    {
      forwardM: distanceM * forwardM,
      starboardM: distanceM * starboardM,
      downM: distanceM * downM,
    },
  ];
}
