export { degrees, radians, separation, TURN_RAD, wrap } from '../../native-bridge/angles';

/** A place on the level plane: north and east in the world, forward and starboard on a vehicle. */
export interface Point {
  readonly xM: number;
  readonly yM: number;
}

export interface Pose extends Point {
  /** Clockwise from the x axis. */
  readonly headingRad: number;
}

export const ORIGIN: Pose = { xM: 0, yM: 0, headingRad: 0 };

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function polar(rangeM: number, bearingRad: number): Point {
  return { xM: rangeM * Math.cos(bearingRad), yM: rangeM * Math.sin(bearingRad) };
}

/** A point given in `frame`, as the frame's parent has it. */
export function fromFrame(frame: Pose, { xM, yM }: Point): Point {
  const cos = Math.cos(frame.headingRad);
  const sin = Math.sin(frame.headingRad);
  return { xM: frame.xM + xM * cos - yM * sin, yM: frame.yM + xM * sin + yM * cos };
}

/** A point given in the parent of `frame`, as the frame has it. */
export function toFrame(frame: Pose, point: Point): Point {
  const cos = Math.cos(frame.headingRad);
  const sin = Math.sin(frame.headingRad);
  const dx = point.xM - frame.xM;
  const dy = point.yM - frame.yM;
  return { xM: dx * cos + dy * sin, yM: dy * cos - dx * sin };
}

export function poseInFrame(frame: Pose, pose: Pose): Pose {
  const { xM, yM } = toFrame(frame, pose);
  return { xM, yM, headingRad: pose.headingRad - frame.headingRad };
}
