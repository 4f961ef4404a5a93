import type { Command } from 'commander';
import { mkdir, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import type { FileRole, Footage } from '../contract/footage';
import { matchText } from '../derived/clock-match';
import { startOfPart } from '../derived/footage-parts';
import { leftOutText, partTitle, scaleText, videoNotes } from '../derived/footage-text';
import { BUILT } from '../files/built';
import { checkIsEmpty } from '../files/empty-folder';
import { makeScratch } from '../files/scratch';
import { FootageImport } from '../footage/import';
import { failureOf, type Sources } from '../footage/sources';
import { degrees } from '../geometry/plane';
import { DIVES_FOLDER } from '../inspection/library';
import { buildMosaic } from '../mosaic/build';
import { WorkerPool } from '../workers/pool';
import type { JobControl } from '../workers/run-job';
import { UsageError } from './arguments';
import { addImportOptions, choicesOf, optionsOf, type ImportFlags } from './import-flags';
import { showProgress, warn } from './output';

export function addImport(program: Command): void {
  const command = program
    .command('import')
    .description("make an inspection of any ROV's footage")
    .argument('<video...>', "a video, or a camera's numbered parts of one");
  addImportOptions(command).action(async (videos: string[], flags: ImportFlags) => {
    const pool = new WorkerPool({ script: BUILT.worker });
    const options = optionsOf(flags);
    await checkIsEmpty(flags.out);
    const sources = { ...(await filesOf(pool, videos, flags)), options };
    // Ctrl-C cancels, so that no half an inspection is left behind.
    const stopper = new AbortController();
    process.once('SIGINT', () => {
      stopper.abort();
    });
    const control = { signal: stopper.signal, onProgress: showProgress };
    const footage = await intoNewFolder(flags.out, () => importAll(pool, sources, flags, control));
    describeParts(footage).forEach(warn);
    if (flags.mosaic && footage.origin !== undefined) {
      await buildMosaic(pool, flags.out, control)
        .finally(() => {
          showProgress(undefined);
        })
        .catch((error: unknown) => {
          warn(`the inspection is made, but has no mosaic: ${(error as Error).message}`);
        });
    }
    process.stdout.write(`${flags.out}\n`);
  });
}

/** Every file is looked at before the long work begins. */
async function filesOf(
  pool: WorkerPool,
  videos: readonly string[],
  { telemetry = [], lens, range }: ImportFlags,
): Promise<Omit<Sources, 'options'>> {
  const named = (role: FileRole) => (path: string) => ({ path, name: path, role });
  const logs = telemetry.map(named('log'));
  const files = [
    ...videos.map(named('video')),
    ...logs,
    ...(lens === undefined ? [] : [named('lens')(lens)]),
  ];
  const identified = await pool.run('identifyFootage', { files });
  const rangeless = identified.find(({ needsRange }) => needsRange && range === undefined);
  if (rangeless)
    throw new UsageError(
      `${rangeless.name} does not store the sonar's range; give --range in metres`,
    );
  const dated = videos.map(async (path) => ({
    path,
    name: path,
    modifiedMs: (await stat(path)).mtimeMs,
  }));
  return { videos: await Promise.all(dated), logs, lens: identified.at(-1)?.lens };
}

async function importAll(
  pool: WorkerPool,
  sources: Sources,
  flags: ImportFlags,
  control: JobControl,
): Promise<Footage> {
  const scratch = await makeScratch();
  try {
    const footage = new FootageImport(pool, dirname(scratch.path));
    const draft = await footage.place(sources, control);
    showProgress(undefined);
    [...videoNotes(draft), ...draft.warnings].forEach(warn);
    for (const match of draft.matches) {
      const isUnsure = match.grade === 'weak' || match.grade === 'none';
      warn(matchText(match, 'the video') + (isUnsure ? '; if you know better, give --offset' : ''));
    }
    if (draft.lens === 'fitted' && draft.parts.length > 0)
      warn(
        `no lens was given; the one fitted to the footage is ${degrees(draft.viewRad).toFixed(0)}° wide`,
      );
    return await footage.write(
      flags.out,
      basename(resolve(flags.out)).slice(0, 80),
      choicesOf(flags, draft),
      control,
    );
  } finally {
    showProgress(undefined);
    await scratch.remove();
  }
}

/** If the work fails, the folder is left as it was found: empty, or not there. */
async function intoNewFolder<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  const made = await mkdir(folder, { recursive: true }).catch(
    failureOf({ name: `cannot write ${folder}` }),
  );
  try {
    return await work();
  } catch (error) {
    await rm(made === undefined ? join(folder, DIVES_FOLDER) : folder, {
      recursive: true,
      force: true,
    });
    throw error;
  }
}

function describeParts(footage: Footage): string[] {
  const parts = footage.parts.map((part, i) => {
    const words = `${partTitle(part, i)} ${scaleText(part)}`;
    if (part.scale === 'unknown')
      return `${words}; nothing in it is placed or measured unless you give --length or --stand-off`;
    const { stationM, depthM } = startOfPart(footage, i);
    if (stationM !== undefined && depthM !== undefined) return words;
    const pin = `--pin ${i + 1}=STATION${part.hasDepth ? '' : ',DEPTH'}`;
    return `${words}; it could not be joined to the rest, and has no place until it is pinned, by ${pin} or in the console`;
  });
  return [leftOutText(footage), ...parts];
}
