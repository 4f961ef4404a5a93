import { mkdir, mkdtemp, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { mosaicSchema, type Mosaic } from '../contract/mosaic';
import { describeFileError } from '../files/file-error';
import { inside } from '../files/inside';
import { VersionedFile, type FileFormat } from '../files/versioned-file';
import { namesIn } from '../inspection/library';

export const MOSAIC_FOLDER = 'mosaic';
const MOSAIC_FILE = 'mosaic.json';
const FORMAT: FileFormat<Mosaic> = { name: 'forebay-mosaic', version: 1, schema: mosaicSchema };
const DRAFT_PREFIX = '.mosaic-draft-';
/** A draft as old as this was left by a crash, and is not that of a build still running. */
const STALE_MS = 86_400_000;

/** Undefined if none has been built for the inspection in `folder`. */
export async function readMosaic(folder: string): Promise<Mosaic | undefined> {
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
    const [tiles, earlier] = [join(work, 'tiles'), join(work, 'earlier')];
    await mkdir(tiles);
    const mosaic = await make(tiles, work);
    await new VersionedFile(join(tiles, MOSAIC_FILE), FORMAT).write(mosaic);
    const hasEarlier = await stat(target).then(Boolean, () => false);
    if (hasEarlier) await rename(target, earlier);
    await rename(tiles, target).catch(async (error: unknown) => {
      if (hasEarlier) await rename(earlier, target);
      throw error;
    });
    return mosaic;
  } finally {
    await rm(work, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function newDraft(folder: string): Promise<string> {
  for (const name of await namesIn(folder, 'folders')) {
    const path = join(folder, name);
    if (name.startsWith(DRAFT_PREFIX) && Date.now() - (await stat(path)).mtimeMs > STALE_MS)
      await rm(path, { recursive: true, force: true });
  }
  return mkdtemp(join(folder, DRAFT_PREFIX));
}
