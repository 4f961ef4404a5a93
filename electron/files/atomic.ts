import { randomUUID } from 'node:crypto';
import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

/** What Windows says while an antivirus or an indexer has a file open. */
const BLOCKED = ['EPERM', 'EACCES', 'EBUSY'];
/** About eight seconds in all. */
const RETRY_PAUSES_MS = [20, 50, 100, 200, 400, 800, 1600, 2400, 2400];

/** Has a file written: just once, or again and again until the disk takes it. */
export type Save = (path: string, write: (to?: string) => Promise<void>) => Promise<void>;
export const saveOnce: Save = (_, write) => write();

/** Whenever the power fails, the file holds either all of the old content or all of the new. */
export async function writeAtomically(
  path: string,
  content: string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const draft = `${path}.${randomUUID().slice(0, 8)}.part`;
  try {
    const file = await open(draft, 'wx');
    try {
      await writeFile(file, content);
      await file.sync();
    } finally {
      await file.close();
    }
    await renamePatiently(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

/** On Windows, waits for another program to let go. Elsewhere the same refusals are final. */
export async function renamePatiently(from: string, to: string): Promise<void> {
  for (const pauseMs of process.platform === 'win32' ? RETRY_PAUSES_MS : []) {
    try {
      await rename(from, to);
      return;
    } catch (error) {
      if (!BLOCKED.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      await pause(pauseMs);
    }
  }
  await rename(from, to);
}
