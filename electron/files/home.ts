import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where settings and dives are kept. */
export function homeFolder(): string {
  return resolve(process.env.FOREBAY_HOME ?? join(homedir(), 'Forebay'));
}

/** For pictures that can be made again from the inspections. It may be deleted at any time. */
export function cacheFolder(home: string, ...names: string[]): string {
  return join(home, 'cache', ...names);
}
