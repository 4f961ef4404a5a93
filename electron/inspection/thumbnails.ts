import { createHash } from 'node:crypto';
import { readFile, rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Sharp } from 'sharp';
import { writeAtomically } from '../files/atomic';
import { namesIn } from './library';

const SIZE_PX = { width: 640, height: 360 } as const;

/**
 * Small pictures and figures that are slow to make. Each is named for its source's name, size and
 * time, so it survives the renaming of an inspection, and not a change of the source.
 */
export class Thumbnails {
  readonly #used = new Set<string>();

  constructor(private readonly folder: string) {}

  /** Undefined if there is none yet, and no way is given to make it. */
  async figures<Figures>(
    source: string,
    make?: () => Promise<Figures>,
  ): Promise<Figures | undefined> {
    const path = join(this.folder, `${await this.#keyOf(source)}.json`);
    const kept = await readFile(path, 'utf8')
      .then((text) => JSON.parse(text) as Figures)
      .catch(() => undefined);
    if (kept !== undefined || !make) return kept;
    const figures = await make();
    await writeAtomically(path, JSON.stringify(figures));
    return figures;
  }

  /** The name of its file. Undefined if the source has no picture that can be read. */
  async picture(
    source: string,
    open: () => Promise<Sharp | undefined>,
  ): Promise<string | undefined> {
    try {
      const file = `${await this.#keyOf(source)}.jpg`;
      const path = join(this.folder, file);
      if (await stat(path).catch(() => false)) return file;
      const picture = await open();
      if (!picture) return undefined;
      await writeAtomically(path, await picture.resize(SIZE_PX).flatten().jpeg().toBuffer());
      return file;
    } catch {
      return undefined;
    }
  }

  /** After every inspection has been gone through, so that nothing stays of one that is deleted. */
  async discardUnused(): Promise<void> {
    for (const file of await namesIn(this.folder, 'files'))
      if (!this.#used.has(file.split('.')[0])) await rm(join(this.folder, file), { force: true });
  }

  async #keyOf(source: string): Promise<string> {
    const { size, mtimeMs } = await stat(source);
    const hash = createHash('sha256').update(`${basename(source)} ${size} ${mtimeMs}`);
    const key = hash.digest('hex').slice(0, 20);
    this.#used.add(key);
    return key;
  }
}
