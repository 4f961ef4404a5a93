import { mkdir, readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { writeAtomically } from '../files/atomic';
import { FINDINGS_FOLDER, STILLS_FOLDER } from './findings';
import { namesIn } from './library';

/** With a number after the name if that is taken, so that nothing is written over. */
export async function newFolderIn(parent: string, name: string): Promise<string> {
  for (let n = 1; ; n++) {
    const path = join(parent, n === 1 ? name : `${name} (${n})`);
    try {
      await mkdir(path);
      return path;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

/** An inspection's description, coverage, findings and stills. False if any could not be read. */
export async function copyWithoutRecordings(from: string, to: string): Promise<boolean> {
  const faults: unknown[] = [];
  const noteFault = (error: unknown): undefined => void faults.push(error);
  for (const part of ['', FINDINGS_FOLDER, STILLS_FOLDER]) {
    for (const name of (await namesIn(join(from, part), 'files').catch(noteFault)) ?? []) {
      if (extname(name) === '' || extname(name) === '.part') continue;
      const bytes = await readFile(join(from, part, name)).catch(noteFault);
      if (bytes) await writeAtomically(join(to, part, name), bytes);
    }
  }
  return faults.length === 0;
}
