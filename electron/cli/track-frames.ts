import type { Command } from 'commander';
import type { Frame } from '../../native-bridge/video/frame';
import { BUILT } from '../files/built';
import type { Table } from '../trackers/registration';
import type { InputOf, OptionsOf, OutputOf, TrackerName } from '../workers/catalogue';
import { trackAll } from '../workers/offline';
import { WorkerPool } from '../workers/pool';
import { numberBetween } from './arguments';
import { showProgress, warn, writeResult } from './output';

export interface FrameFlags {
  readonly camera?: string;
  readonly rate?: number;
  readonly out?: string;
}

type FrameTracker = {
  [Name in TrackerName]: InputOf<Name> extends Frame ? Name : never;
}[TrackerName];

interface FrameRun<Name extends FrameTracker> extends Table<OutputOf<Name>> {
  readonly tracker: Name;
  readonly options: OptionsOf<Name>;
  /** For a tracker that takes more than the frame, and the other files which that is read from. */
  readonly inputOf?: (frame: Frame) => Promise<InputOf<Name>>;
  readonly reads?: readonly string[];
}

/** A `track` command with the argument and options that all camera trackers share. */
export function frameCommand(track: Command, name: string): Command {
  return track
    .command(name)
    .argument('<video>', 'a video file, a folder of images, one image, or a recording')
    .option('--camera <name>', "which of a recording's cameras (default: the first)")
    .option(
      '--rate <hz>',
      'pictures a second in a folder (default: by their names or EXIF)',
      numberBetween(1e-4, 1000),
    )
    .option('--out <file>', 'write here instead of to standard output');
}

/** Runs a camera tracker in the pool, while this process decodes the next frame. */
export async function trackFrames<Name extends FrameTracker>(
  path: string,
  { camera, rate: rateHz, out }: FrameFlags,
  table: FrameRun<Name>,
): Promise<void> {
  const { framesOf } = await import('../recording/frames');
  const pool = new WorkerPool({ script: BUILT.worker });
  async function* batches(): AsyncGenerator<InputOf<Name>[]> {
    for await (const frame of framesOf(path, {
      camera,
      rateHz,
      onProgress: showProgress,
      onDoubt: warn,
    }))
      yield [table.inputOf ? await table.inputOf(frame) : frame];
  }
  async function* text(): AsyncGenerator<string> {
    // The header waits for the first rows, so that a file that cannot be read prints only its error.
    let { header } = table;
    for await (const outputs of trackAll(pool.open(table.tracker, table.options), batches())) {
      yield header + outputs.map(table.rows).join('');
      header = '';
    }
  }
  try {
    await writeResult(text(), out, [path, ...(table.reads ?? [])]);
  } finally {
    showProgress(undefined);
    await pool.close();
  }
}
