import { readdir } from 'node:fs/promises';
import { describeFileError } from './file-error';

/** One that is not there yet will do. */
export async function checkIsEmpty(folder: string): Promise<void> {
  const names = await readdir(folder).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw new Error(`${folder}: ${describeFileError(error)}`);
  });
  if (names.length > 0) throw new Error(`${folder} is not empty; name a new folder`);
}
