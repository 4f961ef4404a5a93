import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where settings and dives are kept. */
export function homeFolder(): string {
  return resolve(process.env.FOREBAY_HOME ?? join(homedir(), 'Forebay'));
}
