import { appendFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { describeFileError } from '../files/file-error';
import { makeScratch, type Scratch } from '../files/scratch';

/** A copy of a user's file. `name` is what they call it, and never part of the path. */
export interface Upload extends Scratch {
  readonly name: string;
}

/** The files that one window has sent, and that nothing has yet taken over. */
export class Uploads {
  readonly #held = new Map<number, Upload>();
  #count = 0;

  /** In the system's temporary folder, unless another is given. */
  async begin(name: string, parent?: string): Promise<number> {
    const scratch = await makeScratch(parent);
    await writeFile(scratch.path, '');
    this.#held.set(++this.#count, { ...scratch, name });
    return this.#count;
  }

  async append(id: number, bytes: Uint8Array): Promise<void> {
    const { name, path } = this.get(id);
    await appendFile(path, bytes).catch((error: unknown) => {
      throw new Error(
        `${name} could not be copied to ${dirname(path)}: ${describeFileError(error)}`,
      );
    });
  }

  get(id: number): Upload {
    const upload = this.#held.get(id);
    if (!upload) throw new Error('That file is no longer held. Open it again.');
    return upload;
  }

  /** From here on, removing it is the caller's job. */
  release(id: number): void {
    this.#held.delete(id);
  }

  async discard(id: number): Promise<void> {
    const upload = this.#held.get(id);
    this.release(id);
    await upload?.remove();
  }

  async discardAll(): Promise<void> {
    await Promise.all([...this.#held.keys()].map((id) => this.discard(id)));
  }
}
