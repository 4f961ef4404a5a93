import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { RecordingEntry, RecordingId } from '../contract/review';
import { inside } from '../files/inside';
import { Recording } from '../recording/recording';

export const DIVES_FOLDER = 'dives';

export function inspectionFolder(home: string, inspection: string): string {
  return join(home, 'inspections', inspection);
}

/** Named for when the dive began, in UTC, so that names sort by time. */
export function newRecordingPath(folder: string, startedMs: number): string {
  return join(
    folder,
    DIVES_FOLDER,
    `${new Date(startedMs).toISOString().replaceAll(':', '-')}.mcap`,
  );
}

/** Every recording in the home, the latest first. Links are not followed out of it. */
export async function listRecordings(home: string): Promise<RecordingEntry[]> {
  const entries: RecordingEntry[] = [];
  for (const inspection of await namesIn(inspectionFolder(home, ''), 'folders')) {
    for (const file of await recordingsIn(inspectionFolder(home, inspection))) {
      const { size, mtimeMs } = await stat(pathOf(home, { inspection, file }));
      entries.push({ inspection, file, sizeBytes: size, modifiedMs: mtimeMs });
    }
  }
  return entries.sort((a, b) => b.modifiedMs - a.modifiedMs);
}

/** The file names of one inspection's recordings, the earliest first. */
export async function recordingsIn(folder: string): Promise<string[]> {
  if (!(await namesIn(folder, 'folders')).includes(DIVES_FOLDER)) return [];
  const files = await namesIn(join(folder, DIVES_FOLDER), 'files');
  return files.filter((name) => name.endsWith('.mcap'));
}

export async function openRecording(folder: string, file: string): Promise<Recording> {
  return Recording.open(await inside(folder, DIVES_FOLDER, file), file);
}

/** Only for what the listing has, so that no name can lead elsewhere. */
export async function findRecording(home: string, id: RecordingId): Promise<string> {
  const isListed = (await listRecordings(home)).some(
    ({ inspection, file }) => inspection === id.inspection && file === id.file,
  );
  if (!isListed) throw new Error(`${id.file} is no longer in ${id.inspection}.`);
  return pathOf(home, id);
}

function pathOf(home: string, { inspection, file }: RecordingId): string {
  return join(inspectionFolder(home, inspection), DIVES_FOLDER, file);
}

export async function namesIn(folder: string, kind: 'files' | 'folders'): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  });
  return entries
    .filter((entry) => (kind === 'files' ? entry.isFile() : entry.isDirectory()))
    .map(({ name }) => name)
    .sort();
}
