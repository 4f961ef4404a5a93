import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import type { Finding } from '../contract/finding';
import { THUMBNAILS_FOLDER, type DiveSummary, type InspectionSummary } from '../contract/library';
import { tileFile, TILE_PX, type Mosaic } from '../contract/mosaic';
import { cacheFolder } from '../files/home';
import { Face } from '../geometry/face';
import { FaceCells } from '../geometry/face-cells';
import { MOSAIC_FOLDER, readMosaic } from '../mosaic/store';
import { openPicture } from '../report/figures/pictures';
import { summariseDive } from './dive-summary';
import { FindingFiles, STILLS_FOLDER } from './findings';
import { InspectionFolder } from './folder';
import { inspectionFolder, namesIn, recordingsIn } from './library';
import { Thumbnails } from './thumbnails';

/** A job. Every inspection in the home, the latest first, with no recording read through. */
export async function summariseAll({ home }: { home: string }): Promise<InspectionSummary[]> {
  const thumbnails = new Thumbnails(cacheFolder(home, THUMBNAILS_FOLDER));
  const summaries: InspectionSummary[] = [];
  for (const name of await namesIn(inspectionFolder(home, ''), 'folders')) {
    if (!name.startsWith('.')) summaries.push(await summarise(home, name, thumbnails));
  }
  await thumbnails.discardUnused();
  return summaries.sort((a, b) => b.datedMs - a.datedMs);
}

/** A job. One inspection, with the details of all its dives. */
export function summariseFully(
  { home, name }: { home: string; name: string },
  onProgress: (progress: number) => void,
): Promise<InspectionSummary> {
  return summarise(home, name, new Thumbnails(cacheFolder(home, THUMBNAILS_FOLDER)), onProgress);
}

/** One that cannot be read is listed all the same, with why. */
async function summarise(
  home: string,
  name: string,
  thumbnails: Thumbnails,
  onProgress?: (progress: number) => void,
): Promise<InspectionSummary> {
  const path = inspectionFolder(home, name);
  const dives: DiveSummary[] = [];
  const bare = { name, isSimulated: false, isArchived: false, findings: 0, dives };
  const sizeBytes = await sizeOf(path);
  try {
    const files = await recordingsIn(path);
    for (const [i, file] of files.entries()) {
      const onShare =
        onProgress &&
        ((share: number) => {
          onProgress((i + share) / files.length);
        });
      dives.push(await summariseDive(path, file, thumbnails, onShare));
    }
    dives.sort((a, b) => a.startedMs - b.startedMs);
    const { content, coverage, isCoverageCurrent } = await InspectionFolder.open(path);
    const { site, survey, isSimulated, isArchived = false } = content;
    const { findings, faults } = await new FindingFiles(path).readAsMarked();
    const cells = site && survey && isCoverageCurrent && new FaceCells(survey.area, new Face(site));
    return {
      ...bare,
      isSimulated,
      isArchived,
      sizeBytes,
      site: site && {
        name: site.name,
        poolLevelM: site.poolLevelM,
        toeM: site.toeM,
        crestM: site.crestM,
      },
      datedMs: dives.at(-1)?.startedMs ?? (await stat(path)).mtimeMs,
      shareSeen: cells ? cells.shareSeen(coverage) : undefined,
      findings: findings.length + faults.length,
      picture:
        (await pictureOf(path, findings, thumbnails)) ??
        dives.findLast(({ details }) => details?.picture)?.details?.picture,
    };
  } catch (error) {
    const datedMs = dives.at(-1)?.startedMs ?? (await stat(path).catch(() => undefined))?.mtimeMs;
    return { ...bare, sizeBytes, datedMs: datedMs ?? 0, fault: (error as Error).message };
  }
}

/** Its mosaic, or else its first finding. */
async function pictureOf(
  folder: string,
  findings: readonly Finding[],
  thumbnails: Thumbnails,
): Promise<string | undefined> {
  const mosaic = await readMosaic(folder).catch(() => undefined);
  const still = findings.find((finding) => finding.still)?.still;
  const tile = mosaic && tileFile(mosaic.levels - 1, 0, 0);
  const ofMosaic =
    tile &&
    (await thumbnails.picture(join(folder, MOSAIC_FOLDER, tile), async () =>
      withinArea(await openPicture(folder, MOSAIC_FOLDER, tile), mosaic),
    ));
  if (ofMosaic !== undefined || !still) return ofMosaic;
  return thumbnails.picture(join(folder, STILLS_FOLDER, still.file), () =>
    openPicture(folder, STILLS_FOLDER, still.file),
  );
}

/** The coarsest tile holds the whole mosaic, in its top left corner. */
async function withinArea(tile: Sharp, { area, metresAPixel, levels }: Mosaic): Promise<Sharp> {
  const [width, height] = [area.toStationM - area.fromStationM, area.highM - area.lowM].map(
    (metres) => Math.min(TILE_PX, Math.ceil(metres / metresAPixel / 2 ** (levels - 1))),
  );
  return sharp(await tile.extract({ left: 0, top: 0, width, height }).png().toBuffer());
}

/** Links are not followed, and what cannot be read counts for nothing. */
async function sizeOf(folder: string): Promise<number> {
  let bytes = 0;
  for (const file of await namesIn(folder, 'files').catch(() => []))
    bytes += (await stat(join(folder, file)).catch(() => undefined))?.size ?? 0;
  for (const name of await namesIn(folder, 'folders').catch(() => []))
    bytes += await sizeOf(join(folder, name));
  return bytes;
}
