import type { Wall } from '../contract/estimates';
import type { Point, Pose } from '../geometry/plane';
import type { Vector3 } from '../geometry/space';
import type { FacePoint } from './face/patch';

/** A place in the water, by the face. */
export interface Waypoint {
  readonly stationM: number;
  /** Along the face's normal. */
  readonly standOffM: number;
  readonly depthM: number;
  /** Of the bow from square, positive to starboard. */
  readonly yawRad: number;
}

/** A place in the water, by the world's axes. */
export interface Place {
  readonly pose: Pose;
  readonly depthM: number;
}

/** The middle of an intake's opening. */
export interface Inlet extends Point {
  readonly depthM: number;
  readonly widthM: number;
}

/** What the vehicle and its sensors ask of a dam. */
export interface DamModel {
  readonly poolLevelM: number;
  /** At the first station of the plan's line. */
  readonly start: Pose;
  /** The compass bearing of someone who faces its middle from the water. */
  readonly facingRad: number;
  readonly inlets: readonly Inlet[];
  /** Standing off the face at a station and a depth, square to it. */
  poseAt(stationM: number, standOffM: number, depthM?: number): Pose;
  /** The truth that a tracker is judged by: the face, without its piers or intakes. */
  wallFrom(pose: Pose, depthM: number): Wall;
  whereIs(place: Place): Waypoint;
  stationOf(point: Point): number;
  bedDepthAt(point: Point): number;
  /** The nearest point of the face. */
  footOf(place: Place): FacePoint;
  /** North, east and down. */
  pointAt(point: FacePoint): Vector3;
  /** How far a beam goes that points this far below level. Infinity if it meets nothing. */
  sound(origin: Point, depthM: number, bearingRad: number, dipRad: number): number;
  /** Where a ball ends up that has been pushed into concrete. Undefined if it touches none. */
  pushOut(place: Place, radiusM: number): Place | undefined;
}
