import { lstat } from 'node:fs/promises';
import { join } from 'node:path';

/** A path within a folder that may be someone else's. Throws if a link could lead it outside. */
export async function inside(folder: string, ...names: string[]): Promise<string> {
  let path = folder;
  for (const name of names) {
    if (/[/\\]|^\.\.?$/.test(name)) throw new Error(`${name} is not a plain file name`);
    path = join(path, name);
    const stats = await lstat(path).catch(() => undefined);
    if (stats && !stats.isFile() && !stats.isDirectory())
      throw new Error(`${path} is a link or a device, and is not followed`);
  }
  return path;
}
