import type { Lens } from '../../../contract/lens';
import { outOf, turnsFor, type Turns } from '../../../geometry/mount';
import { radians } from '../../../geometry/plane';
import type { Belief } from './factors';
import { POSE_SIZE, STAND_OFF, type Pose } from './pose';

/** What other sensors say of the camera when it takes a picture. Its yaw is from square to the face. */
export interface Readings extends Partial<Turns> {
  readonly depthM?: number;
  readonly standOffM?: number;
  readonly headingRad?: number;
}

/** How far one reading may be out, and how much of that the next ones share. The sonar's are shares. */
const NOISE = [0, 0.02, 0.025, radians(2), radians(0.7), radians(0.7)];
const SHARED_NOISE = [0, 0.02, 0.01, radians(3), radians(1), radians(0.7)];
/** With no word on them, a camera is taken to look about where it is mounted to. */
const UNREAD_SIGMAS = [Infinity, Infinity, Infinity, radians(30), radians(15), radians(8)];

/** A width of view that was typed in is often the one in air. */
export function focalSigmaShareOf(calibrated: Lens | undefined): number {
  return calibrated ? (calibrated.focalSigmaShare ?? 0.005) : 0.1;
}

/** How far each sensor may be out for a whole dive. A lens that is a guess shows as the sonar's bias. */
export function biasBelief(focalSigmaShare: number): Belief {
  const standOffShare = Math.hypot(0.01, focalSigmaShare);
  return {
    values: [0, 0, 0, 0, 0, 0],
    sigmas: [1, 1000, standOffShare, radians(3), radians(5), radians(2)],
  };
}

/** What any key frame's pose is believed to be, before a sensor or a picture says more. */
export function usualBelief(tiltRad: number): Belief {
  return { values: [0, 0, 0, 0, tiltRad, 0], sigmas: UNREAD_SIGMAS };
}

/** In the order of a pose. */
export function valuesOf(read: Readings): (number | undefined)[] {
  return [undefined, read.depthM, read.standOffM, read.yawRad, read.pitchRad, read.rollRad];
}

/** For a camera that is tilted up from the bow of a vehicle with this attitude. */
export function cameraAttitude(
  vehicle: Omit<Turns, 'yawRad'>,
  tiltRad: number,
): Omit<Turns, 'yawRad'> {
  const tilt = { yawRad: 0, pitchRad: tiltRad, rollRad: 0 };
  const { pitchRad, rollRad } = turnsFor((point) =>
    outOf(outOf(point, tilt), { ...vehicle, yawRad: 0 }),
  );
  return { pitchRad, rollRad };
}

/** Gathers the readings at the frames about a key frame into one belief about it. */
export class ReadingMean {
  readonly #sums = new Array<number>(POSE_SIZE).fill(0);
  readonly #counts = new Array<number>(POSE_SIZE).fill(0);

  /** `pose` is where the camera was for these readings, by the pictures alone. */
  add(readings: Readings, pose: Pose): void {
    for (const [i, value] of valuesOf(readings).entries()) {
      if (value === undefined) continue;
      this.#sums[i] += i === STAND_OFF ? value / pose[i] : value - pose[i];
      this.#counts[i]++;
    }
  }

  beliefAt(pose: Pose): Belief {
    const values = this.#counts.map((count, i) => {
      const mean = this.#sums[i] / Math.max(1, count);
      return i === STAND_OFF ? pose[i] * mean : pose[i] + mean;
    });
    const sigmas = this.#counts.map((count, i) => {
      if (count === 0) return Infinity;
      const sigma = Math.hypot(SHARED_NOISE[i], NOISE[i] / Math.sqrt(count));
      return i === STAND_OFF ? sigma * values[i] : sigma;
    });
    return { values, sigmas };
  }
}
