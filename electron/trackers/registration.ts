import type { Frame } from '../../native-bridge/video/frame';
import type { Box } from '../contract/box';
import type { StageImage } from '../contract/pipeline';
import type { Rerun, Trace } from '../contract/review';
import type { Sample } from '../contract/samples';
import type { CameraTask } from '../contract/vision';

/**
 * All that the rest of the program knows of one folder of trackers. Every process loads it, so it
 * imports the tracker itself only when that is asked for, and no schema at all.
 */
export interface Registration {
  /** For the pool: each name loads a factory, whose argument is that tracker's options. */
  readonly factories: Readonly<Record<string, () => Promise<unknown>>>;
  readonly tables?: Readonly<Record<string, Table<never>>>;
  /** For running again over a recording. */
  readonly reruns?: Readonly<Partial<Record<Rerun['tracker'], unknown>>>;
  /** For running on a camera. */
  readonly tasks?: Readonly<Partial<Record<CameraTask['tracker'], unknown>>>;
}

/** A tracker's CSV, the same from the command line and the console. Every line ends in a line feed. */
export interface Table<Estimate> {
  readonly header: string;
  readonly rows: (estimate: Estimate) => string;
}

/** What a tracker is fed from a recording, and what it makes of that. */
export interface Runner<Output> {
  readonly inputs: readonly Sample['kind'][];
  run(samples: readonly Sample[]): Promise<Output[]> | Output[];
  close?(): void;
}

type Figure = readonly [value: number, sigma?: number] | undefined;

/** How a tracker's recorded output is set beside that of another run. */
export interface Comparison<Output extends Sample, Settings> {
  readonly output: Output['kind'];
  readonly table: Table<Output>;
  readonly traces: readonly Pick<Trace, 'title' | 'unit'>[];
  /** One for each trace. */
  readonly figures: (estimate: Output) => readonly Figure[];
  /** Without it, the camera task of the same name is run on the recording's video. */
  readonly start?: (settings: Settings) => Promise<Runner<Output>>;
}

export type RerunOf<Name> = Rerun & { readonly tracker: Name };

/** A camera task's step. `adopt` is a box that the user has just drawn round something to follow. */
export type Look = (
  frame: Frame,
  adopt?: Box,
) => { readonly sample: Sample; readonly stageImage?: StageImage } | undefined;

export interface TaskOptions<Name = CameraTask['tracker']> {
  readonly camera: string;
  readonly task: CameraTask & { readonly tracker: Name };
}
