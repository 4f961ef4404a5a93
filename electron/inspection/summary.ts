import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type {
  DiveDetails,
  DiveSummary,
  InspectionDetails,
  InspectionSummary,
} from '../contract/library';
import { MOSAIC_FOLDER } from '../mosaic/store';
import { DetailsCache } from './details-cache';
import { FindingFiles, FINDINGS_FOLDER } from './findings';
import { COVERAGE_FILE, INSPECTION_FILE, InspectionFolder } from './folder';
import { DIVES_FOLDER, inspectionFolder, namesIn, openRecording, recordingsIn } from './library';

/** Every inspection in the home, the latest first. It is quick: details come only from the cache. */
export async function summariseAll(home: string): Promise<InspectionSummary[]> {
  const cache = new DetailsCache(home);
  const summaries: InspectionSummary[] = [];
  for (const name of await namesIn(inspectionFolder(home, ''), 'folders'))
    if (!name.startsWith('.')) summaries.push(await summarise(home, name, cache));
  await cache.discardUnused();
  return summaries.sort((a, b) => b.datedMs - a.datedMs);
}

/** What an inspection's details are made from. */
export function sourcesOf(folder: string): string[] {
  return [INSPECTION_FILE, COVERAGE_FILE, MOSAIC_FOLDER, FINDINGS_FOLDER].map((name) =>
    join(folder, name),
  );
}

/** One that cannot be read is listed all the same, with why. */
export async function summarise(
  home: string,
  name: string,
  cache = new DetailsCache(home),
): Promise<InspectionSummary> {
  const folder = inspectionFolder(home, name);
  const dives: DiveSummary[] = [];
  for (const file of await recordingsIn(folder).catch(() => []))
    dives.push(await summariseDive(folder, file, cache));
  dives.sort((a, b) => a.startedMs - b.startedMs);
  const datedMs = dives.at(-1)?.startedMs ?? (await statOf(folder)).mtimeMs;
  const known = { name, dives, datedMs, sizeBytes: await sizeOf(folder) };
  try {
    const { site, isSimulated, isArchived = false } = await InspectionFolder.contentOf(folder);
    return {
      ...known,
      isSimulated,
      isArchived,
      site: site && { name: site.name, toeM: site.toeM, crestM: site.crestM },
      findings: await new FindingFiles(folder).count(),
      details: await cache.read<InspectionDetails>(await cache.keyOf(...sourcesOf(folder))),
    };
  } catch (error) {
    const fault = (error as Error).message;
    return { ...known, isSimulated: false, isArchived: false, findings: 0, fault };
  }
}

async function summariseDive(
  folder: string,
  file: string,
  cache: DetailsCache,
): Promise<DiveSummary> {
  const path = join(folder, DIVES_FOLDER, file);
  const { size: sizeBytes, mtimeMs } = await statOf(path);
  try {
    const recording = await openRecording(folder, file);
    return {
      file,
      sizeBytes,
      startedMs: recording.label.startedMs,
      durationS: await recording.durationS(),
      details: await cache.read<DiveDetails>(await cache.keyOf(path)),
    };
  } catch (error) {
    return { file, sizeBytes, startedMs: mtimeMs, durationS: 0, fault: (error as Error).message };
  }
}

/** Links are not followed. */
async function sizeOf(folder: string): Promise<number> {
  let bytes = 0;
  for (const file of await namesIn(folder, 'files').catch(() => []))
    bytes += (await statOf(join(folder, file))).size;
  for (const name of await namesIn(folder, 'folders').catch(() => []))
    bytes += await sizeOf(join(folder, name));
  return bytes;
}

/** What has gone since it was listed counts for nothing. */
function statOf(path: string): Promise<{ size: number; mtimeMs: number }> {
  return stat(path).catch(() => ({ size: 0, mtimeMs: 0 }));
}
