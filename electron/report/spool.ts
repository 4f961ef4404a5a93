import { randomUUID } from 'node:crypto';
import { appendFileSync, closeSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Figure } from './document';

/** Holds a document's pictures on disk until they are set, so that memory does not grow with them. */
export class Spool {
  #file?: number;
  #sizeBytes = 0;

  /** The same figure, whose picture is read back each time that it is asked for, until `close`. */
  keep(figure: Figure): Figure {
    if (!figure.picture) return figure;
    const { box, jpeg } = figure.picture;
    const file = (this.#file ??= openNameless());
    const [position, { length }] = [this.#sizeBytes, jpeg];
    appendFileSync(file, jpeg);
    this.#sizeBytes += length;
    const picture = {
      box,
      get jpeg(): Buffer {
        const bytes = Buffer.alloc(length);
        readSync(file, bytes, { position });
        return bytes;
      },
    };
    return { ...figure, picture };
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }
}

/** With no name, it is gone even if the process is killed. */
function openNameless(): number {
  const path = join(tmpdir(), `forebay-${randomUUID()}`);
  const file = openSync(path, 'wx+', 0o600);
  rmSync(path);
  return file;
}
