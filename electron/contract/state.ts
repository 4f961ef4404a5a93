import type { ScanSettings } from '../../native-bridge/sonar/scan-settings';
import type { DamShape } from './dam';
import { DEFAULT_PREFERENCES, type Preferences } from './preferences';

export type { ScanSettings };

/** What changes now and then. A window gets all of it at first, and then each part as it changes. */
export interface StationState {
  readonly source: SourceState;
  /** Null unless the source is being played. */
  readonly playback: PlaybackState | null;
  /** Null unless there is a sonar to command. */
  readonly scan: ScanSettings | null;
  readonly alarms: readonly Alarm[];
  readonly preferences: Preferences;
}

export const INITIAL_STATE: StationState = {
  source: { kind: 'none' },
  playback: null,
  scan: null,
  alarms: [],
  preferences: DEFAULT_PREFERENCES,
};

/** Where the samples come from. The screen always says which. */
export type SourceState =
  | { readonly kind: 'none' }
  | { readonly kind: 'simulated'; readonly dam: DamShape }
  | {
      readonly kind: 'log';
      readonly name: string;
      readonly format: string;
      readonly lookRad: number;
    };

export interface PlaybackState {
  readonly phase: 'playing' | 'paused' | 'ended';
  readonly speed: number;
  /** From 0 to 1. */
  readonly progress: number;
}

export interface Alarm {
  /** There is one alarm a cause, however often it is raised. */
  readonly cause: string;
  readonly level: 'warning' | 'danger';
  /** What is wrong, and what to do about it. */
  readonly text: string;
}
