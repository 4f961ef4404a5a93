import { copyFile, mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { EARLIER_FOLDER, type Earlier } from '../contract/earlier';
import { isMosaicOutOfDate } from '../derived/corrections';
import { renamePatiently } from '../files/atomic';
import { inside } from '../files/inside';
import { FindingFiles, STILLS_FOLDER } from '../inspection/findings';
import { namesIn } from '../inspection/library';
import { MOSAIC_FOLDER, readMosaic } from '../mosaic/store';
import { gatherEvidence } from './evidence';

const WHOLE = { recursive: true, force: true, maxRetries: 3 } as const;
const [STILL, TILE] = [/^F\d.*\.jpg$/, /\.webp$/];

/**
 * A job. Copies the pictures of the inspection `from` into the one in `folder`, and returns the rest
 * of what is kept of it. Without `from`, removes the copy.
 */
export async function keepEarlier({
  folder,
  from,
}: {
  folder: string;
  from?: string;
}): Promise<Earlier | undefined> {
  const target = await inside(folder, EARLIER_FOLDER);
  if (from === undefined) return rm(target, WHOLE).then(() => undefined);

  // A finding that is left out would make its match look new.
  const { findings, faults } = await new FindingFiles(from).readAll();
  if (faults.length > 0) throw new Error(faults[0]);
  const evidence = await gatherEvidence(from);
  const built = await readMosaic(from).catch(() => undefined);
  const mosaic = built && !isMosaicOutOfDate(evidence, built) ? built : undefined;

  const draft = join(folder, `.${EARLIER_FOLDER}-draft`);
  await rm(draft, WHOLE);
  await mkdir(draft, { recursive: true });
  try {
    await copyPictures(await inside(from, STILLS_FOLDER), STILL, draft);
    if (mosaic) await copyPictures(await inside(from, MOSAIC_FOLDER), TILE, draft);
    await rm(target, WHOLE);
    await renamePatiently(draft, target);
  } finally {
    await rm(draft, WHOLE);
  }

  const starts = [...evidence.recordings.values()].flatMap((each) => each?.label.startedMs ?? []);
  return {
    name: evidence.name,
    findings,
    divedAt: starts.length > 0 ? new Date(Math.min(...starts)).toISOString() : undefined,
    coverage: evidence.coverage.rows,
    mosaic: mosaic && { ...mosaic, frames: [] },
  };
}

async function copyPictures(from: string, pattern: RegExp, to: string): Promise<void> {
  for (const name of await namesIn(from, 'files'))
    if (pattern.test(name)) await copyFile(join(from, name), join(to, name));
}
