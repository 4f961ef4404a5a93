import type { ScanSettings } from '../../native-bridge/sonar/scan-settings';
import type { CoverageRows } from '../geometry/coverage';
import { NO_BENCH, type BenchState } from './bench';
import type { LensSession } from './calibration';
import type { Check } from './checks';
import type { Delivery } from './deliverables';
import type { Finding } from './finding';
import { NO_FOOTAGE, type FootageState } from './footage';
import type { Inspection } from './inspection';
import { newProfile } from './equipment';
import type { InspectionSummary } from './library';
import type { Mosaic } from './mosaic';
import type { MoteHealth } from './network-setup';
import { DEFAULT_CONTROLS, NO_PILOT, type Controls, type PilotState } from './piloting';
import { DEFAULT_PREFERENCES, type Preferences } from './preferences';
import type { Profile } from './profile';
import type { Made } from './report';
import type { JobState, Overview, Trace } from './review';
import type { Alarm } from './samples';
import type { NearbyFrames } from './stills';

export type { Alarm, ScanSettings };

/** What changes now and then. A window gets all of it at first, and then each part as it changes. */
export interface TopsideState {
  readonly dive: DiveState;
  /** Null unless there is a sonar to command. */
  readonly scan: ScanSettings | null;
  readonly devices: readonly DeviceHealth[];
  readonly motes: readonly MoteHealth[];
  readonly recorder: RecorderState | null;
  /** Null unless a dive has ended with part of it unwritten. */
  readonly backlog: BacklogState | null;
  readonly alarms: readonly Alarm[];
  readonly pilot: PilotState;
  readonly checks: readonly Check[];
  /** The window that has control, by the number that `pilot.take` gave it. */
  readonly control: number | null;

  readonly inspection: Inspection & { readonly name: string; readonly path: string };
  readonly coverage: CoverageRows;
  /** False until it has been built again, after a correction or the loss of its file. */
  readonly isCoverageCurrent: boolean;
  readonly coverageRebuild: JobState<null>;
  /** Of the recordings that `inspection.dives` lacks. It gives a sentence for each unreadable one. */
  readonly diveReading: JobState<readonly string[]>;
  /** With the corrections of their dives applied. */
  readonly findings: readonly Finding[];
  readonly canUndo: boolean;
  /** Of the video about one finding, while a still is being chosen from them. */
  readonly frames: JobState<NearbyFrames>;
  readonly mosaic: Mosaic | null;
  /** Where a window finds the inspection's pictures and the report's preview. It cannot be guessed. */
  readonly filesUrl: string;
  readonly making: Record<'mosaic' | 'preview' | 'export' | 'issue', JobState<Made>>;
  readonly delivery: JobState<Delivery>;
  readonly sample: JobState<null>;
  readonly footage: FootageState;
  /** The names of all that are in the topside's home. */
  readonly inspections: readonly string[];
  /** What each of them holds. Null until a window has asked. */
  readonly library: readonly InspectionSummary[] | null;
  readonly libraryReading: JobState<null>;
  /** The one that was last chosen for real dives, as the settings keep it. */
  readonly realInspection: string | null;
  /** Where a real dive would go, whichever is open, and its pool level if the site is described. */
  readonly nextDive: { readonly inspection: string; readonly poolLevelM: number | null };

  /** A replay runs beside the dive, and has no way to reach a device. */
  readonly replay: ReplayState;
  readonly playback: PlaybackState | null;
  readonly overview: JobState<Overview>;
  readonly rerun: JobState<readonly Trace[]>;

  readonly bench: BenchState;
  readonly lensSession: LensSession | null;

  readonly preferences: Preferences;
  readonly controls: Controls;
  /** The first is the one in use. */
  readonly profiles: readonly Profile[];
}

export const INITIAL_STATE: TopsideState = {
  dive: { kind: 'none' },
  scan: null,
  devices: [],
  motes: [],
  recorder: null,
  backlog: null,
  alarms: [],
  pilot: NO_PILOT,
  checks: [],
  control: null,
  inspection: { name: '', path: '', isSimulated: false },
  coverage: [],
  isCoverageCurrent: true,
  coverageRebuild: { phase: 'idle' },
  diveReading: { phase: 'idle' },
  findings: [],
  canUndo: false,
  frames: { phase: 'idle' },
  mosaic: null,
  filesUrl: '',
  making: {
    mosaic: { phase: 'idle' },
    preview: { phase: 'idle' },
    export: { phase: 'idle' },
    issue: { phase: 'idle' },
  },
  delivery: { phase: 'idle' },
  sample: { phase: 'idle' },
  footage: NO_FOOTAGE,
  inspections: [],
  library: null,
  libraryReading: { phase: 'idle' },
  realInspection: null,
  nextDive: { inspection: '', poolLevelM: null },
  replay: { kind: 'none' },
  playback: null,
  overview: { phase: 'idle' },
  rerun: { phase: 'idle' },
  bench: NO_BENCH,
  lensSession: null,
  preferences: DEFAULT_PREFERENCES,
  controls: DEFAULT_CONTROLS,
  profiles: [newProfile('My ROV')],
};

export interface DiveState {
  readonly kind: 'none' | 'live' | 'simulated';
}

export interface DeviceHealth {
  readonly name: string;
  /** By the age of its data, whatever its link claims. */
  readonly phase: 'waiting' | 'up' | 'silent';
  readonly rateHz: number;
  /** For a DVL. */
  readonly hasBottomLock?: boolean;
  /** Null until it has been heard. */
  readonly ageS: number | null;
  /** Garbled messages, and times that it has been set up again. */
  readonly errors: number;
  readonly restarts: number;
  /** What to do, while it is not up. */
  readonly advice: string;
  /** The latest bytes each way. */
  readonly traffic: { readonly in: Uint8Array; readonly out: Uint8Array };
}

export interface RecorderState {
  readonly path: string;
  /** Whether bytes have really reached the file of late. */
  readonly isWriting: boolean;
  readonly writtenBytes: number;
  /** How long the disk will last at this rate. Null until that is known. */
  readonly freeS: number | null;
}

export interface BacklogState {
  readonly dives: readonly {
    readonly path: string;
    readonly bytes: number;
    readonly fault: string;
  }[];
  readonly isCopying: boolean;
}

export type ReplayState =
  | { readonly kind: 'none' }
  | {
      readonly kind: 'log';
      readonly name: string;
      readonly format: string;
      readonly lookRad: number;
    }
  | {
      readonly kind: 'recording';
      readonly name: string;
      /** Absent for one from elsewhere. */
      readonly inspection?: string;
      readonly startedMs: number;
      readonly durationS: number;
      readonly isSimulated: boolean;
    };

export interface PlaybackState {
  readonly phase: 'playing' | 'paused' | 'ended';
  readonly speed: number;
  /** From 0 to 1. */
  readonly progress: number;
}

/** What is plugged into the topside's computer. */
export interface Ports {
  readonly serial: readonly { readonly path: string; readonly description: string }[];
  readonly usb: readonly string[];
  readonly webcams: readonly { readonly device: string; readonly title: string }[];
}
