import { mkdir, mkdtemp, readdir, rm, rmdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { EXTENSIONS, ZIP, type Deliverable } from '../contract/deliverables';
import type { ReportText } from '../contract/report';
import { renamePatiently } from '../files/atomic';
import { describeFileError } from '../files/file-error';
import type { WorkerPool } from '../workers/pool';
import type { JobControl } from '../workers/run-job';

export interface DeliveryOrder {
  readonly folder: string;
  readonly deliverable: Deliverable;
  /** A zip, or else the deliverable's own file or folder. A drawing's pictures go beside it. */
  readonly out: string;
  /** Without them, those that the inspection's report names. */
  readonly units?: ReportText['units'];
}

/**
 * Has the pool make a deliverable, and returns its warnings. The work is done in a draft beside
 * `out`, which is removed here because a job that is cancelled cannot tidy up after itself.
 */
export async function deliver(
  pool: WorkerPool,
  { out, ...order }: DeliveryOrder,
  control: JobControl,
): Promise<readonly string[]> {
  const target = resolve(out);
  const extension = EXTENSIONS[order.deliverable.kind];
  const isZipped = target.toLowerCase().endsWith(ZIP);
  const isFolder = extension === '' && !isZipped;
  let draft: string | undefined;
  try {
    if (isFolder) await checkUnused(out);
    await mkdir(dirname(target), { recursive: true });
    draft = await mkdtemp(join(dirname(target), '.forebay-draft-'));
    const into = join(draft, 'files');
    const zip = isZipped ? join(draft, `files${ZIP}`) : undefined;
    const name = isZipped ? basename(target).slice(0, -ZIP.length) + extension : basename(target);
    await mkdir(into);
    const warnings = await pool.run('deliverable', { ...order, into, name, zip }, control);

    if (zip !== undefined) await renamePatiently(zip, target);
    else if (isFolder) await moveFolder(into, target);
    else await moveFiles(into, target);
    return warnings;
  } catch (error) {
    if (typeof (error as NodeJS.ErrnoException).code !== 'string') throw error;
    throw new Error(`cannot write ${out}: ${describeFileError(error)}`, { cause: error });
  } finally {
    if (draft !== undefined) await rm(draft, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function checkUnused(folder: string): Promise<void> {
  const names = await readdir(folder).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  });
  if (names.length > 0) throw new Error(`${folder} already holds files. Name a new folder.`);
}

async function moveFolder(from: string, to: string): Promise<void> {
  // Windows will not rename over an empty folder. If this one is not empty, the rename says so.
  await rmdir(to).catch(() => undefined);
  await renamePatiently(from, to);
}

/** The main file goes last, so that it never refers to a picture that is not there yet. */
async function moveFiles(from: string, main: string): Promise<void> {
  const others = (await readdir(from)).filter((name) => name !== basename(main));
  for (const name of [...others, basename(main)])
    await renamePatiently(join(from, name), join(dirname(main), name));
}
