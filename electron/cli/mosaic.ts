import type { Command } from 'commander';
import { access, constants, readdir, realpath } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { framesText } from '../derived/mosaic-frames';
import { writeAtomically } from '../files/atomic';
import { BUILT } from '../files/built';
import { describeFileError } from '../files/file-error';
import { makeScratch } from '../files/scratch';
import { recordingsIn } from '../inspection/library';
import { buildMosaic } from '../mosaic/build';
import type { Destination } from '../mosaic/export/export';
import { JobRunner } from '../mosaic/job-runner';
import { joinStills, stillsIn } from '../mosaic/stills';
import { sheetFor, tilesUnder } from '../mosaic/tiles/sheet';
import { WorkerPool } from '../workers/pool';
import { UsageError } from './arguments';
import { showProgress, warn } from './output';

const FORMATS: Partial<Record<string, Destination['format']>> = {
  '.png': 'png',
  '.tif': 'tiff',
  '.tiff': 'tiff',
};

interface Task extends Destination {
  readonly pool: WorkerPool;
  readonly signal: AbortSignal;
  readonly folder: string;
  /** A temporary folder. */
  readonly work: string;
}

export function addMosaic(program: Command): void {
  program
    .command('mosaic')
    .description("make one picture of an inspection's face, or of overlapping stills")
    .argument('<folder>', 'an inspection, or a folder of stills')
    .requiredOption('--out <file>', 'a .png, .tif or .tiff')
    .action(async (folder: string, { out }: { out: string }) => {
      const format = FORMATS[extname(out).toLowerCase()];
      if (!format) throw new UsageError(`--out ${out} must end in .png, .tif or .tiff`);
      const names = await readdir(folder).catch(failure(folder));
      await access(dirname(out), constants.W_OK).catch(failure(`cannot write ${out}`));
      const isInspection =
        names.includes('inspection.json') || (await recordingsIn(folder)).length > 0;

      const [pool, scratch] = [new WorkerPool({ script: BUILT.worker }), await makeScratch()];
      // Ctrl-C cancels, so that no draft is left behind.
      const stopper = new AbortController();
      process.once('SIGINT', () => {
        stopper.abort();
      });
      try {
        const task = {
          pool,
          signal: stopper.signal,
          folder,
          out,
          format,
          work: dirname(scratch.path),
        };
        await (isInspection ? ofInspection(task) : ofStills(task));
      } finally {
        showProgress(undefined);
        await scratch.remove();
      }
    });
}

const failure =
  (subject: string) =>
  (error: unknown): never => {
    throw new Error(`${subject}: ${describeFileError(error)}`, { cause: error });
  };

async function ofInspection({ pool, signal, folder, out, format, work }: Task): Promise<void> {
  const into = await access(folder, constants.W_OK).then(
    () => folder,
    () => work,
  );
  const mosaic = await buildMosaic(pool, folder, { into, signal, onProgress: showProgress }).catch(
    failure(folder),
  );
  showProgress(undefined);
  warn(framesText(mosaic));
  const world = await pool.run('exportMosaic', { folder: into, out, format });
  const path = out.slice(0, -extname(out).length) + world.extension;
  await writeAtomically(path, world.text).catch(failure(`cannot write ${path}`));
}

async function ofStills({ pool, signal, folder, out, format, work }: Task): Promise<void> {
  const names = await stillsIn(folder);
  if (names.length === 0) throw new Error(`${folder}: it holds no inspection and no stills`);
  const [target, ...sources] = await Promise.all(
    [out, ...names.map((name) => join(folder, name))].map((path) =>
      realpath(path).catch(() => path),
    ),
  );
  if (sources.includes(target))
    throw new UsageError(`--out ${out} would overwrite one of the stills`);

  const runner = new JobRunner(pool, { signal, onProgress: showProgress });
  const { layers, groups, unplaced } = await joinStills(runner, { folder, names, work });
  showProgress(undefined);
  for (const { name, reason } of unplaced) warn(`could not place ${name}: ${reason}`);
  if (groups.length === 0) throw new Error(`${folder}: no two of its stills could be joined`);
  if (groups.length > 1) {
    warn(`the stills form ${groups.length} groups that do not join, and are set side by side:`);
    for (const [i, group] of groups.entries()) warn(`group ${i + 1}: ${group.join(', ')}`);
  }
  const sheet = sheetFor(layers, 1);
  const all = tilesUnder(sheet, layers);
  await runner.share('mosaicTiles', all, (some) => ({ sheet, layers, tiles: work, some }), 0.9);
  await runner.run('mosaicPicture', { ...sheet, tiles: work, out, format }, 1);
  showProgress(undefined);
  warn(`placed ${layers.length} of ${names.length} stills`);
}
