import { InvalidArgumentError, Option, type Command } from 'commander';
import { extname } from 'node:path';
import { EXTENSIONS, ZIP, type Deliverable } from '../contract/deliverables';
import { reportSchema, type ReportText } from '../contract/report';
import { deliver } from '../deliverables/deliver';
import { CLOCK_TIME_ADVICE, secondsIn } from '../derived/clock-time';
import { BUILT } from '../files/built';
import { WorkerPool } from '../workers/pool';
import { UsageError } from './arguments';
import { showProgress, warn } from './output';

export interface ExportFlags {
  readonly out: string;
  readonly units?: ReportText['units'];
}

interface FilmFlags extends ExportFlags {
  readonly burnIn: boolean;
}

interface VideoFlags extends FilmFlags {
  readonly dive?: string;
  readonly camera?: string;
  readonly from?: number;
  readonly to?: number;
}

const BURN_IN = [
  '--burn-in',
  'draw place and time into the video, not as subtitles',
  false,
] as const;
const FOLDER_OR_ZIP = 'a new folder, or a .zip';
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export function addExport(program: Command): void {
  const group = program.command('export').description('write what goes to a client with a report');

  exportCommand(group, 'package', FOLDER_OR_ZIP)
    .description('the report, drawing, model, track and video, with a page that shows them offline')
    .option('--no-dives', 'leave out the video of whole dives')
    .option(...BURN_IN)
    .action((folder: string, flags: FilmFlags & { dives: boolean }) =>
      runExport(folder, { kind: 'package', hasDives: flags.dives, isBurntIn: flags.burnIn }, flags),
    );

  exportCommand(group, 'video', 'an .mp4')
    .description('a dive, or a part of one, with station, elevation and time')
    .option('--dive <dive>', "its number, or its recording's name (default: the only one)")
    .option('--camera <name>', '(default: the one that findings are marked on)')
    .option('--from <time>', 'in the dive, such as 90 or 1:30', time)
    .option('--to <time>', '(default: its end)', time)
    .option(...BURN_IN)
    .action((folder: string, flags: VideoFlags) => {
      const { dive, camera, from: fromS = 0, to: toS, burnIn: isBurntIn } = flags;
      if (toS !== undefined && toS <= fromS) throw new UsageError('--to must be after --from');
      return runExport(folder, { kind: 'video', dive, camera, fromS, toS, isBurntIn }, flags);
    });

  exportCommand(group, 'clips', `${FOLDER_OR_ZIP}; or with --finding, an .mp4`)
    .description('a short video of each finding')
    .option('--finding <label>', 'only this one, such as F3', findingNumber)
    .option(...BURN_IN)
    .action((folder: string, flags: FilmFlags & { finding?: number }) => {
      const { finding, burnIn: isBurntIn } = flags;
      const deliverable: Deliverable =
        finding === undefined ? { kind: 'clips', isBurntIn } : { kind: 'clip', finding, isBurntIn };
      return runExport(folder, deliverable, flags);
    });

  exportCommand(group, 'track', 'a .csv')
    .description("the vehicle's station, elevation and depth through every dive")
    .action((folder: string, flags: ExportFlags) => runExport(folder, { kind: 'track' }, flags));
}

export function unitsOption(): Option {
  const choices = reportSchema.shape.units.options;
  return new Option('--units <units>', "(default: the inspection's own)").choices(choices);
}

export async function runExport(
  folder: string,
  deliverable: Deliverable,
  { out, units }: ExportFlags,
): Promise<void> {
  checkExtension(out, EXTENSIONS[deliverable.kind]);
  // Being stopped cancels the job, so that no draft is left behind.
  const stopper = new AbortController();
  const stop = (): void => {
    stopper.abort(new Error('It was cancelled.'));
  };
  for (const signal of STOP_SIGNALS) process.once(signal, stop);
  const pool = new WorkerPool({ script: BUILT.worker });
  const control = { signal: stopper.signal, onProgress: showProgress };
  const warnings = await deliver(pool, { folder, deliverable, out, units }, control).finally(() => {
    showProgress(undefined);
  });
  warnings.forEach(warn);
}

function exportCommand(group: Command, name: string, out: string): Command {
  return group
    .command(name)
    .argument('<folder>', 'an inspection')
    .requiredOption('--out <path>', out)
    .addOption(unitsOption());
}

/** A folder may be called anything that could not be taken for one of the files. */
function checkExtension(out: string, wanted: string): void {
  const given = extname(out).toLowerCase();
  if (given === wanted || given === ZIP) return;
  if (wanted !== '') throw new UsageError(`--out ${out} must end in ${wanted}`);
  if (Object.values(EXTENSIONS).includes(given))
    throw new UsageError(`--out ${out} must be ${FOLDER_OR_ZIP}`);
}

function time(text: string): number {
  const timeS = secondsIn(text);
  if (timeS === undefined) throw new InvalidArgumentError(CLOCK_TIME_ADVICE);
  return timeS;
}

function findingNumber(text: string): number {
  const digits = /^F?([1-9]\d*)$/i.exec(text.trim())?.[1];
  if (digits === undefined) throw new InvalidArgumentError("Give a finding's label, such as F3.");
  return Number(digits);
}
