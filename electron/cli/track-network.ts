import { Option, type Command } from 'commander';
import { readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import {
  NETWORK_METHODS,
  type Detection,
  type NetworkCamera,
  type NetworkEstimate,
  type NetworkMethod,
} from '../contract/network';
import { BUILT } from '../files/built';
import { describeFileError } from '../files/file-error';
import { LogError } from '../logs/format';
import { readCameraFile, wholeCamera } from '../logs/network/camera-file';
import { readDetections } from '../logs/network/detections';
import { TABLES } from '../trackers/registry';
import { DEFAULT_COST } from '../trackers/network/options';
import { trackAll } from '../workers/offline';
import { WorkerPool } from '../workers/pool';
import { numberBetween } from './arguments';
import { showProgress, warn, writeResult } from './output';

interface Flags {
  readonly cameras: string;
  readonly method: NetworkMethod;
  readonly cost?: number;
  readonly plane?: number;
  readonly out?: string;
}

const BATCH = 2000;
const DAMAGE_EXAMPLES = 5;

export function addTrackNetwork(track: Command): void {
  track
    .command('network')
    .description("a target's position from several cameras, as CSV with a row a distinct time")
    .argument('<detections>', 'a recording, or a table of time_s,camera,x_px,y_px')
    .requiredOption('--cameras <file>', "each camera's lens and pose, in OpenCV's conventions")
    .addOption(new Option('--method <name>', 'the fusion').choices(NETWORK_METHODS).default('eif'))
    .option(
      '--cost <nats>',
      `for active, what a camera must add to be on (default: ${DEFAULT_COST})`,
      numberBetween(0, 1000),
    )
    .option('--plane <m>', 'hold the target to this z, as on water', numberBetween(-1e5, 1e5))
    .option('--out <file>', 'write here instead of to standard output')
    .action(trackNetwork);
}

async function trackNetwork(path: string, flags: Flags): Promise<void> {
  const { method, cost, plane: planeZM } = flags;
  if (cost !== undefined && method !== 'active') warn('--cost is used only by --method active');
  const cameras = await readCameras(flags.cameras);
  const detections = await usableDetections(path, cameras);
  if (planeZM === undefined && new Set(detections.map(({ camera }) => camera)).size === 1) {
    warn('one camera cannot tell the range; give --plane if the target is on the water');
  }

  const pool = new WorkerPool({ script: BUILT.worker });
  try {
    const tracker = pool.open('network', { cameras, method, cost, planeZM });
    const estimates = trackAll(
      tracker,
      Readable.from(batchesOf(detections, flags), { highWaterMark: 1 }),
    );
    await writeResult(table(estimates), flags.out, [path, flags.cameras]);
  } finally {
    showProgress(undefined);
    await pool.close();
  }
}

async function readCameras(path: string): Promise<NetworkCamera[]> {
  try {
    return readCameraFile(await readFile(path)).map(wholeCamera);
  } catch (error) {
    throw new LogError(path, describeFileError(error));
  }
}

async function usableDetections(
  path: string,
  cameras: readonly NetworkCamera[],
): Promise<Detection[]> {
  const examples: string[] = [];
  let damaged = 0;
  const ids = cameras.map(({ id }) => id);
  const detections = await readDetections(path, ids, (place, cause) => {
    if (++damaged <= DAMAGE_EXAMPLES) examples.push(`${place}: ${cause}`);
  });
  if (detections.length === 0) {
    if (damaged > 0) throw new LogError(path, `no record is usable; ${examples[0]}`);
    warn(`${path} holds no detections`);
  }
  for (const example of examples) warn(`${path}: ${example}`);
  if (damaged > 0) warn(`${path}: skipped ${damaged} of ${damaged + detections.length} records`);
  return detections;
}

function* batchesOf(detections: readonly Detection[], { out }: Flags): Generator<Detection[]> {
  for (let start = 0; start < detections.length; start += BATCH) {
    if (out !== undefined || !process.stdout.isTTY) showProgress(start / detections.length);
    yield detections.slice(start, start + BATCH);
  }
}

/** Of the estimates that share a time, the last has used them all, and is the one written. */
async function* table(batches: AsyncIterable<NetworkEstimate[]>): AsyncGenerator<string> {
  yield TABLES.network.header;
  let held: NetworkEstimate | undefined;
  for await (const estimates of batches) {
    let rows = '';
    for (const estimate of estimates) {
      if (held && held.timeS !== estimate.timeS) rows += TABLES.network.rows(held);
      held = estimate;
    }
    yield rows;
  }
  if (held) yield TABLES.network.rows(held);
}
