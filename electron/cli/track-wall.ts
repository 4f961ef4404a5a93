import { Option, type Command } from 'commander';
import { matchNavigation } from '../footage/clocks/match-navigation';
import { radians } from '../geometry/plane';
import { DiveLogs } from '../logs/dive-logs';
import { Log } from '../logs/log';
import { TABLES } from '../trackers/registry';
import { WALL_METHODS, type WallMethod } from '../trackers/wall/options';
import { trackAll } from '../workers/offline';
import { WorkerPool } from '../workers/pool';
import { numberBetween, UsageError } from './arguments';
import { showProgress, warn, writeResult } from './output';

interface Flags {
  readonly nav?: string;
  readonly offset?: number;
  readonly look: number;
  readonly range?: number;
  readonly rangeSigma?: number;
  readonly bearingSigma?: number;
  readonly soundSpeed?: number;
  readonly method: WallMethod;
  readonly out?: string;
}

export function addTrackWall(track: Command, workerScript: string): void {
  track
    .command('wall')
    .description('distance and angle to a wall, as CSV with a row a beam')
    .argument('<log>', 'a recording, or a sonar log of any known format')
    .option('--nav <file>', 'heading and velocity; another clock is matched by how the wall swings')
    .option(
      '--offset <s>',
      'how far into the --nav log the sonar log begins',
      numberBetween(-86400, 86400),
    )
    .option(
      '--look <deg>',
      'the bearing about which the wall is sought',
      numberBetween(-360, 360),
      0,
    )
    .option('--range <m>', 'range of the last bin, for logs that lack it', numberBetween(0.1, 1000))
    .option('--range-sigma <m>', "noise of an echo's range", numberBetween(0.001, 10))
    .option('--bearing-sigma <deg>', "noise of an echo's bearing", numberBetween(0, 30))
    .option('--sound-speed <m/s>', 'for binary logs (default: 1480)', numberBetween(1300, 1700))
    .addOption(
      new Option('--method <name>', 'the tracker').choices(WALL_METHODS).default('default'),
    )
    .option('--out <file>', 'write here instead of to standard output')
    .action((path: string, flags: Flags) => trackWall(path, flags, workerScript));
}

async function trackWall(path: string, flags: Flags, workerScript: string): Promise<void> {
  if (flags.offset !== undefined && flags.nav === undefined)
    throw new UsageError('--offset needs --nav');
  const sonar = await Log.open(path);
  const logs = new DiveLogs(sonar, flags.nav === undefined ? undefined : await Log.open(flags.nav));
  const lacksRange = sonar.format.lacks.includes('range');
  if (lacksRange && flags.range === undefined) {
    throw new UsageError(
      `${path}: a ${sonar.format.title} does not store the range; give --range in metres`,
    );
  }
  if (!lacksRange && flags.range !== undefined)
    warn(`${path} stores its own range; --range is not used`);

  const pool = new WorkerPool({ script: workerScript });
  try {
    const inputs = flags.nav === undefined ? [path] : [path, flags.nav];
    await matchNavigation(logs, pool, {
      offsetS: flags.offset,
      lookRad: radians(flags.look),
      rangeM: flags.range,
      soundSpeedMps: flags.soundSpeed,
    });
    await writeResult(table(logs, pool, flags), flags.out, inputs);
  } finally {
    showProgress(undefined);
    await pool.close();
  }
  logs.warnings().forEach(warn);
  if (logs.match?.grade === 'weak' || logs.match?.grade === 'none')
    warn('if you know how far into the --nav log the sonar log begins, give --offset');
}

async function* table(logs: DiveLogs, pool: WorkerPool, flags: Flags): AsyncGenerator<string> {
  const tracker = pool.open('wall', {
    method: flags.method,
    lookRad: radians(flags.look),
    rangeSigmaM: flags.rangeSigma,
    bearingSigmaRad: flags.bearingSigma === undefined ? undefined : radians(flags.bearingSigma),
  });
  // The header waits for the first rows, so that a log with none prints only its error.
  let header = TABLES.wall.header;
  const batches = logs.read({ rangeM: flags.range, soundSpeedMps: flags.soundSpeed });
  for await (const estimates of trackAll(tracker, batches)) {
    // On one terminal, the rows themselves show the progress.
    if (flags.out !== undefined || !process.stdout.isTTY) showProgress(logs.sonar.progress);
    yield header + estimates.map(TABLES.wall.rows).join('');
    header = '';
  }
}
