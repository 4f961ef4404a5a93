import { createHash } from 'node:crypto';
import { readFile, rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { THUMBNAILS_FOLDER } from '../contract/library';
import { writeAtomically } from '../files/atomic';
import { cacheFolder } from '../files/home';
import { namesIn } from './library';

interface Details {
  /** The name of its file in the cache. */
  readonly picture?: string;
}

/**
 * Figures and small pictures that are slow to make. Each is filed under its sources' names, sizes
 * and times, so it survives the renaming of an inspection, and no change of a source.
 */
export class DetailsCache {
  readonly #folder: string;
  readonly #used = new Set<string>();

  constructor(home: string) {
    this.#folder = cacheFolder(home, THUMBNAILS_FOLDER);
  }

  async keyOf(...sources: string[]): Promise<string> {
    const hash = createHash('sha256');
    for (const source of sources) {
      const stats = await stat(source).catch(() => undefined);
      hash.update(`${basename(source)} ${stats?.size} ${stats?.mtimeMs}\n`);
    }
    const key = hash.digest('hex').slice(0, 20);
    this.#used.add(key);
    return key;
  }

  /** Undefined if it has not been made, or cannot be read. */
  read<Kept extends Details>(key: string): Promise<Kept | undefined> {
    return readFile(join(this.#folder, `${key}.json`), 'utf8')
      .then((text) => JSON.parse(text) as Kept)
      .catch(() => undefined);
  }

  async write(key: string, figures: object, jpeg?: Uint8Array): Promise<void> {
    const picture = jpeg && `${key}.jpg`;
    if (jpeg) await writeAtomically(join(this.#folder, `${key}.jpg`), jpeg);
    await writeAtomically(
      join(this.#folder, `${key}.json`),
      JSON.stringify({ ...figures, picture }),
    );
  }

  /** After every inspection has been gone through, so that nothing stays of one that is deleted. */
  async discardUnused(): Promise<void> {
    for (const file of await namesIn(this.#folder, 'files'))
      if (!this.#used.has(file.split('.')[0])) await rm(join(this.#folder, file), { force: true });
  }
}
