import type { VehicleSensor, Velocity } from '../../native-bridge/readings';
import type { Handling } from '../../native-bridge/vehicle/parameters';
import type { Place } from '../contract/place';
import type { Tilt } from '../geometry/level';

/** Along the face, as seen from the water. */
export type Way = 'left' | 'right' | 'up' | 'down';
/** How far the vehicle may go each way, in metres. It is negative where it has gone too far. */
export type Room = Readonly<Record<Way, number>>;

/** Where a pipe lies in the picture of a camera that looks down, or ahead and down. */
export interface PipeCue {
  /** To the right of the middle, as a share of the picture's width. */
  readonly offsetShare: number;
  readonly angleRad: number;
}

/** All that assistance knows at one moment. What is optional is present only while it is current. */
export interface Situation {
  readonly timeS: number;
  readonly place: Place;
  /** Metres travelled to the right along the face, as far as they have been counted. */
  readonly travelM: number;
  readonly yawRateRadps: number;
  readonly attitude: Tilt;
  readonly velocity?: Velocity;
  readonly pipe?: PipeCue;

  readonly vehicle: 'armed' | 'disarmed' | 'silent';
  /** ArduSub's mode, and what it makes of the sticks. */
  readonly mode: string;
  readonly gain: number;
  readonly handling: Handling;

  readonly failedSensors: readonly VehicleSensor[];
  /** Whether the DVL says that the vehicle rises or sinks, and the depth sensor says otherwise. */
  readonly isDepthContradicted: boolean;
  /** Whether the echoes ahead come from much nearer than the wall is held to be. */
  readonly isWallContradicted: boolean;
  readonly sonar: 'unproven' | 'proven' | 'mirrored';
  readonly beamsHz: number;
  /** Of those that look at the face. It is `none` only for a profile with no camera at all. */
  readonly camera: 'none' | 'live' | 'silent';
  /** Of the first of them above level, and whether the vehicle can change that. */
  readonly tiltRad: number;
  readonly canTilt: boolean;

  /** Before whatever the sonar and the DVL hear; and before the site's keep-out zones. */
  readonly room: Room;
  readonly zoneRoom: Room;
  /** The hazard in whose keep-out zone the vehicle is, or may well be. */
  readonly keepOut?: string;

  /** How far outside fixes keep putting the vehicle from where it is reckoned to be. */
  readonly disputeM?: number;
  /** When the position last jumped, and when the mode last changed without being asked to. */
  readonly jumpS: number;
  readonly unaskedModeS: number;
}

export type WallSituation = Situation & { readonly place: Required<Pick<Place, 'wall'>> };

export function hasWall(situation: Situation): situation is WallSituation {
  return situation.place.wall !== undefined;
}
