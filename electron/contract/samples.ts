import type { Reading } from '../../native-bridge/readings';
import type { Wall, WallEstimate } from './estimates';
import type { Pose } from './geometry';

export type { SonarBeam } from '../../native-bridge/readings';

/** Everything that happens in a dive, on the dive's own clock. */
export type Sample = Reading | PoseSample | WallSample | TruthSample;

export type SampleOf<Kind extends Sample['kind']> = Extract<Sample, { kind: Kind }>;

/** Where the vehicle is reckoned to be. One comes before each beam, at the beam's own time. */
export interface PoseSample extends Pose {
  readonly kind: 'pose';
  readonly timeS: number;
  /** Without a compass the vehicle is held facing one way, and without a DVL in one place. */
  readonly hasHeading: boolean;
  readonly hasVelocity: boolean;
}

export type WallSample = { readonly kind: 'wall' } & WallEstimate;

/** The wall as the simulator knows it to be. */
export interface TruthSample extends Wall {
  readonly kind: 'truth';
  readonly timeS: number;
}
