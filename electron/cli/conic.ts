import { InvalidArgumentError, Option, type Command } from 'commander';
import { stringify } from 'csv-stringify/sync';
import { DRIVE_ADVICE, type MountEstimate, type LightBearings } from '../contract/conic';
import { yawOf } from '../derived/conic-sensor';
import { isLocked } from '../contract/estimates';
import { BUILT } from '../files/built';
import { degrees } from '../geometry/plane';
import { toNumber } from '../logs/text/cells';
import { calibrationFile } from '../topside/bench/calibration-file';
import { readRun } from '../topside/bench/run-file';
import type { BearingOptions, CalibratorOptions } from '../trackers/conic';
import { WorkerPool } from '../workers/pool';
import { numberBetween, UsageError } from './arguments';
import { warn, writeResult } from './output';
import { frameCommand, trackFrames, type FrameFlags } from './track-frames';

interface BearingFlags extends FrameFlags {
  readonly centre?: number[];
  readonly calibration?: string;
}

interface CalibrateFlags {
  readonly wheelbase: number;
  readonly method: CalibratorOptions['method'];
  readonly guess?: number[];
  readonly out?: string;
}

export function addConic(track: Command, calibrate: Command): void {
  frameCommand(track, 'bearing')
    .description('bearings of coloured lights in a conic mirror, as CSV with a row a light a frame')
    .option('--centre <x,y>', "the mirror's centre (default: found in the picture)", numbers(2))
    .option('--calibration <file>', "from the bench; bearings are then in the robot's frame")
    .action(trackBearing);

  calibrate
    .command('conic')
    .description("the conic sensor's place on its robot, as JSON")
    .argument('<log>', 'a table of time_s, left_m, right_m and bearing_deg')
    .requiredOption('--wheelbase <m>', 'the distance between the wheels', numberBetween(0.02, 5))
    .addOption(new Option('--method <name>').choices(['default', 'paper']).default('default'))
    .option(
      '--guess <phi,rho,theta,d>',
      "where the paper's filter starts, with the distance to the light (radians and metres)",
      numbers(4),
    )
    .option('--out <file>', 'write here instead of to standard output')
    .action(calibrateMount);
}

function numbers(count: number): (text: string) => number[] {
  return (text) => {
    const values = text.split(',').map(toNumber);
    if (values.length === count && values.every(Number.isFinite)) return values;
    throw new InvalidArgumentError(`Give ${count} numbers with commas between them.`);
  };
}

async function trackBearing(path: string, flags: BearingFlags): Promise<void> {
  const centre = flags.centre && { xPx: flags.centre[0], yPx: flags.centre[1] };
  const calibrated = flags.calibration === undefined ? {} : await optionsIn(flags.calibration);
  let last: LightBearings | undefined;
  await trackFrames(path, flags, {
    tracker: 'bearing',
    options: { ...calibrated, centre },
    header: 'frame,time_s,light,bearing_deg,status,bearing_sigma_deg\n',
    rows: (sighting) => bearingRows((last = sighting)),
  });
  if (last?.mirror === null) warn(`${path}: no mirror's rim was found; give --centre`);
}

async function optionsIn(path: string): Promise<BearingOptions> {
  const calibration = await calibrationFile(path).read();
  if (!calibration) throw new Error(`${path}: there is no such file`);
  const { mirror, lights, isMirrored, isSimulated, mount } = calibration;
  if (isSimulated) warn(`${path} is the calibration of a simulated robot`);
  return { mirror, lights, isMirrored, yawRad: yawOf(mount) };
}

function bearingRows({ frame, timeS, lights }: LightBearings): string {
  const rows = lights.map((light) => {
    const start = [frame, Number(timeS.toFixed(6)), light.name];
    if (!isLocked(light)) return [...start, '', light.status, ''];
    const bearingDeg = (Math.round(1000 * (degrees(light.bearingRad) + 360)) % 360_000) / 1000;
    return [...start, bearingDeg.toFixed(3), light.status, degrees(light.sigmaRad).toFixed(3)];
  });
  // A light's name is the user's own text.
  return stringify(rows, { escape_formulas: true });
}

async function calibrateMount(path: string, flags: CalibrateFlags): Promise<void> {
  const { wheelbase: wheelbaseM, method } = flags;
  const [phiRad, rhoM, thetaRad, distanceM] = flags.guess ?? [];
  if (flags.guess && method !== 'paper') throw new UsageError('only --method paper takes --guess');
  if (distanceM <= 0) throw new UsageError('the distance in --guess must be above zero');
  const guess = flags.guess && { phiRad, rhoM, thetaRad, distanceM };

  const { samples, damage } = await readRun(path);
  if (damage.length > 0) warn(`${path}: skipped ${damage.length} of its rows, first ${damage[0]}`);
  const pool = new WorkerPool({ script: BUILT.worker });
  try {
    const [estimate] = await pool.open('conic', { wheelbaseM, method, guess }).push([samples]);
    await writeResult([`${JSON.stringify(resultOf(estimate), null, 2)}\n`], flags.out, [path]);
  } finally {
    await pool.close();
  }
}

function resultOf({ mount, lack, quality, distanceM, bearings }: MountEstimate): object {
  const figure = (value: number | undefined): number | null =>
    value === undefined ? null : Number(value.toFixed(6));
  return {
    phi_rad: figure(mount?.phiRad),
    rho_m: figure(mount?.rhoM),
    theta_rad: figure(mount?.thetaRad),
    phi_sigma_rad: figure(mount?.phiSigmaRad),
    rho_sigma_m: figure(mount?.rhoSigmaM),
    theta_sigma_rad: figure(mount?.thetaSigmaRad),
    yaw_sigma_rad: figure(mount?.yawSigmaRad),
    position_sigma_m: figure(mount?.positionSigmaM),
    converged: lack === null,
    reason: lack && DRIVE_ADVICE[lack],
    distance_m: figure(distanceM),
    bearings,
    ...(quality && {
      rejected_bearings: quality.rejected,
      bearing_sigma_deg: figure(degrees(quality.bearingSigmaRad)),
      wheel_sigma_m: figure(quality.wheelSigmaM),
      wheelbase_m: figure(quality.wheelbaseM),
      lag_s: figure(quality.lagS),
    }),
  };
}
