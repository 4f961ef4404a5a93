import type { PilotMode } from '../contract/piloting';
import { radians } from '../geometry/plane';
import { tiltOffRad } from './camera-aim';
import type { Situation } from './situation';

export type AssistName = Exclude<PilotMode['name'], 'manual'>;

/** Says what is missing, if anything. `start` is how things stood when assistance began. */
type Need = (now: Situation, start: Situation) => string | false | undefined;

export const TOO_CLOSE_M = 0.6;
export const MIRRORED_SONAR =
  'the sonar and the vehicle disagree about which way it turns. ' +
  'The sonar is probably upside down: disarm, and change "Upside down" for it in Set-up';

const NO_SPEED = 'no DVL has the bottom, and the camera cannot make out the face';
const STEERABLE_MODES = ['manual', 'stabilize', 'depth hold'];
/** Beyond this, the lanes might miss the face that they are meant for, or clip a keep-out zone. */
const MAX_SURVEY_SIGMA_M = 1;
/** On fewer beams than this alone, the distance comes so late that steering by it would swing. */
const MIN_BEAMS_HZ = 12;
/** A pipe may run into the dam, and the vehicle must not. */
const PIPE_CLEARANCE_M = 1.5;
/** Lanes are spaced for a camera that looks about squarely at the face. */
const MAX_TILT_RAD = radians(30);
const AIMING_S = 8;

const hasDepthFailed = ({ failedSensors }: Situation): boolean =>
  failedSensors.includes('depth sensor');

const VEHICLE: readonly Need[] = [
  ({ vehicle }) => vehicle !== 'armed' && `the vehicle is ${vehicle}`,
  ({ failedSensors }) => {
    const sensor = failedSensors.find((each) => each === 'gyro' || each === 'accelerometer');
    return sensor && `the vehicle's ${sensor} has failed`;
  },
  // A pilot who knows of these may still want help to bring the vehicle up.
  (now, start) => hasDepthFailed(now) && !hasDepthFailed(start) && 'the depth sensor has failed',
  (now, start) =>
    now.isDepthContradicted &&
    !start.isDepthContradicted &&
    'the depth sensor and the DVL disagree',
  ({ unaskedModeS, mode }, start) =>
    unaskedModeS > start.timeS && `the vehicle changed to ${mode} mode`,
  ({ mode }) => !STEERABLE_MODES.includes(mode) && `the vehicle is in ${mode} mode`,
];

const WALL: readonly Need[] = [
  ({ sonar }) => sonar === 'mirrored' && MIRRORED_SONAR,
  ({ place }) => !place.wall && 'the sonar does not have the wall',
  ({ isWallContradicted }) => isWallContradicted && 'something ahead is much nearer than the wall',
];

const NEEDS: Record<AssistName, readonly Need[]> = {
  'wall hold': [
    ...VEHICLE,
    ...WALL,
    ({ place, beamsHz }) =>
      place.rightMps === undefined &&
      beamsHz < MIN_BEAMS_HZ &&
      'the sonar is too slow to steer by without a DVL or a picture of the face',
  ],
  survey: [
    ...VEHICLE,
    ...WALL,
    (now) => (!now.place.elevation || hasDepthFailed(now)) && 'there is no depth',
    ({ isDepthContradicted }) => isDepthContradicted && 'the depth sensor and the DVL disagree',
    ({ place }) => place.rightMps === undefined && NO_SPEED,
    ({ disputeM }) => disputeM !== undefined && 'the position fixes have jumped, so take a fix',
    ({ jumpS }, start) => jumpS > start.timeS && 'the position has jumped',
    ({ place }) =>
      (place.station?.sigmaM ?? Infinity) > MAX_SURVEY_SIGMA_M &&
      'the station is too uncertain, so take a fix',
    ({ keepOut }) => keepOut !== undefined && `the vehicle is at the keep-out zone of ${keepOut}`,
    ({ place }) =>
      (place.wall?.standOff.valueM ?? 0) < TOO_CLOSE_M && 'the vehicle is too close to the wall',
    ({ camera }) => camera === 'silent' && 'the camera has no picture of the face',
    (now, start) =>
      now.camera === 'live' &&
      Math.abs(tiltOffRad(now)) > MAX_TILT_RAD &&
      !(now.canTilt && now.timeS - start.timeS < AIMING_S) &&
      'the camera is tilted away from the face',
  ],
  'follow pipe': [
    ...VEHICLE,
    ({ place }) =>
      (place.wall?.standOff.valueM ?? Infinity) < PIPE_CLEARANCE_M && 'there is a wall ahead',
    ({ pipe }) => !pipe && 'the camera does not have the pipe',
  ],
};

/** Assistance must keep earning control. This is the first thing that it lacks, as a clause. */
export function unmetNeed(
  assist: AssistName,
  now: Situation,
  start: Situation,
): string | undefined {
  return NEEDS[assist].map((need) => need(now, start)).find((lack) => typeof lack === 'string');
}
