import { mkdir, mkdtemp, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { mosaicSchema, type Mosaic } from '../contract/mosaic';
import { renamePatiently } from '../files/atomic';
import { describeFileError } from '../files/file-error';
import { inside } from '../files/inside';
import { VersionedFile, type FileFormat } from '../files/versioned-file';
import { namesIn } from '../inspection/library';

export const MOSAIC_FOLDER = 'mosaic';
const MOSAIC_FILE = 'mosaic.json';
const FORMAT: FileFormat<Mosaic> = { name: 'forebay-mosaic', version: 1, schema: mosaicSchema };
/** Where a mosaic waits while the next takes its place. */
const EARLIER_FOLDER = '.mosaic-earlier';
const DRAFT_PREFIX = '.mosaic-draft-';
/** A draft as old as this was left by a crash, and is not that of a build still running. */
const STALE_MS = 86_400_000;
const WHOLE = { recursive: true, force: true, maxRetries: 3 } as const;

/** Undefined if none has been built for the inspection in `folder`. */
export async function readMosaic(folder: string): Promise<Mosaic | undefined> {
  await restoreEarlier(folder);
  return new VersionedFile(await inside(folder, MOSAIC_FOLDER, MOSAIC_FILE), FORMAT).read();
}

/** `make` fills an empty folder with tiles. The earlier mosaic stays until it has succeeded. */
export async function replaceMosaic(
  folder: string,
  make: (tiles: string, work: string) => Promise<Mosaic>,
): Promise<Mosaic> {
  const target = await inside(folder, MOSAIC_FOLDER);
  const work = await newDraft(folder).catch((error: unknown) => {
    throw new Error(`cannot write in ${folder}: ${describeFileError(error)}`, { cause: error });
  });
  try {
    const tiles = join(work, 'tiles');
    await mkdir(tiles);
    const mosaic = await make(tiles, work);
    await new VersionedFile(join(tiles, MOSAIC_FILE), FORMAT).write(mosaic);
    const earlier = join(folder, EARLIER_FOLDER);
    try {
      if (await exists(target)) {
        await rm(earlier, WHOLE);
        await renamePatiently(target, earlier);
      }
      await renamePatiently(tiles, target);
    } catch (error) {
      await restoreEarlier(folder);
      throw new Error(`cannot replace ${target}: ${describeFileError(error)}`, { cause: error });
    }
    await discard(earlier);
    return mosaic;
  } finally {
    await discard(work);
  }
}

/** After a replacement that was blocked or cut short. If this fails, the next reader tries again. */
async function restoreEarlier(folder: string): Promise<void> {
  const [earlier, target] = [join(folder, EARLIER_FOLDER), join(folder, MOSAIC_FOLDER)];
  if (!(await exists(earlier)) || (await exists(target))) return;
  await renamePatiently(earlier, target).catch(() => undefined);
}

function exists(path: string): Promise<boolean> {
  return stat(path).then(Boolean, () => false);
}

/** What cannot be removed now is removed by a later build. */
function discard(path: string): Promise<void> {
  return rm(path, WHOLE).catch(() => undefined);
}

async function newDraft(folder: string): Promise<string> {
  for (const name of await namesIn(folder, 'folders')) {
    const path = join(folder, name);
    if (name.startsWith(DRAFT_PREFIX) && Date.now() - (await stat(path)).mtimeMs > STALE_MS)
      await discard(path);
  }
  return mkdtemp(join(folder, DRAFT_PREFIX));
}
