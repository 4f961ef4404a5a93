import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A place for one temporary file. */
export interface Scratch {
  readonly path: string;
  remove(): Promise<void>;
}

export async function makeScratch(parent = tmpdir()): Promise<Scratch> {
  const folder = await mkdtemp(join(parent, 'forebay-'));
  return { path: join(folder, 'file'), remove: () => rm(folder, { recursive: true, force: true }) };
}
