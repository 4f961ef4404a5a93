import type { Reading } from '../../native-bridge/readings';
import type { ScanSettings } from '../../native-bridge/sonar/scan-settings';
import type { VideoPacket } from '../../native-bridge/video/packet';
import type { Pose } from '../geometry/plane';
import type { Wall, WallEstimate } from './estimates';
import type { NetworkEstimate } from './network';
import type { NetworkSetup } from './network-setup';
import type { FaceEstimate } from './odometry';
import type { PilotMode, Sticks } from './piloting';
import type { Place } from './place';
import type { Profile } from './profile';
import type { Site, Spot } from './site';
import type { View } from './view';
import type { CameraSample, CameraTask, GuardZone } from './vision';

export type { SonarBeam } from '../../native-bridge/readings';

/** Everything that happens in a dive, on the dive's own clock. It is what a recording holds. */
export type Sample =
  | Reading
  | VideoPacket
  | RawBytes
  | SettingsSample
  | CommandSample
  | AlarmSample
  | SticksSample
  | AssistSample
  | PlaceSample
  | ViewSample
  | CameraSample
  | ({ readonly kind: 'marker' } & NetworkEstimate)
  | PoseSample
  | WallSample
  | FaceSample
  | TruthSample;

export type SampleOf<Kind extends Sample['kind']> = Extract<Sample, { kind: Kind }>;

/** What crossed a device's link, before anything was made of it. */
export interface RawBytes {
  readonly kind: 'raw';
  readonly timeS: number;
  readonly device: string;
  readonly direction: 'in' | 'out';
  readonly bytes: Uint8Array;
}

/** Given at each change, and repeated so that a replay can start anywhere. */
export interface SettingsSample {
  readonly kind: 'settings';
  readonly timeS: number;
  readonly profile: Profile;
  readonly scan: ScanSettings;
  readonly site?: Site;
  readonly tasks?: readonly { readonly camera: string; readonly task: CameraTask }[];
  readonly guardZones?: readonly GuardZone[];
  readonly network?: NetworkSetup;
}

/** What the pilot asked of the topside. */
export interface CommandSample {
  readonly kind: 'command';
  readonly timeS: number;
  readonly command: string;
  readonly args: Record<string, unknown>;
}

/** As sent to the vehicle, whether the pilot or the assistance chose them. */
export interface SticksSample extends Sticks {
  readonly kind: 'sticks';
  readonly timeS: number;
}

export interface AssistSample {
  readonly kind: 'assist';
  readonly timeS: number;
  readonly mode: PilotMode['name'];
}

export interface PlaceSample extends Place {
  readonly kind: 'place';
  readonly timeS: number;
  /** Clockwise, since the dive began. */
  readonly tetherTurns: number;
}

/** Where a picture was taken from. It has the picture's own time. */
export interface ViewSample extends View {
  readonly kind: 'view';
  readonly timeS: number;
  readonly camera: string;
}

export interface Alarm {
  /** There is one alarm a cause, however often it is raised. */
  readonly cause: string;
  readonly level: 'warning' | 'danger';
  /** What is wrong, and what to do about it. */
  readonly text: string;
}

export interface AlarmSample extends Alarm {
  readonly kind: 'alarm';
  readonly timeS: number;
  /** False when it clears. */
  readonly isRaised: boolean;
}

/** Where the vehicle is reckoned to be. One comes before each beam, at the beam's own time. */
export interface PoseSample extends Pose {
  readonly kind: 'pose';
  readonly timeS: number;
  /** Without a compass the vehicle is held facing one way, and without a DVL in one place. */
  readonly hasHeading: boolean;
  readonly hasVelocity: boolean;
}

export type WallSample = { readonly kind: 'wall' } & WallEstimate;

export type FaceSample = { readonly kind: 'face'; readonly camera: string } & FaceEstimate;

/** The wall and the vehicle's place as the simulator knows them to be. */
export interface TruthSample extends Wall, Spot {
  readonly kind: 'truth';
  readonly timeS: number;
}
