import { readFile, rm, stat } from 'node:fs/promises';
import { z } from 'zod';
import { detectEncoding } from '../logs/text/lines';
import { writeAtomically } from './atomic';
import { describeFileError } from './file-error';

/** Many times the largest real one. */
const MAX_BYTES = 256e6;

/** One kind of JSON file that users keep. Each says what it is and which version. */
export interface FileFormat<Content extends object> {
  readonly name: string;
  readonly version: number;
  readonly schema: z.ZodType<Content>;
}

/** The cause of a refusal to read a file that is not damaged, but from a later Forebay. */
export class LaterVersionError extends Error {}

export class VersionedFile<Content extends object> {
  readonly #format: FileFormat<Content>;
  #writing: Promise<unknown> = Promise.resolve();

  constructor(
    readonly path: string,
    format: FileFormat<Content>,
  ) {
    this.#format = format;
  }

  /** Undefined if there is no such file. */
  async read(): Promise<Content | undefined> {
    try {
      if ((await stat(this.path)).size > MAX_BYTES)
        throw new Error(`it is over ${MAX_BYTES / 1e6} MB`);
      const bytes = await readFile(this.path);
      return this.#parse(new TextDecoder(detectEncoding(bytes)).decode(bytes));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw new Error(`${this.path}: ${describeFileError(error)}`, { cause: error });
    }
  }

  /** Writes land in the order that they were asked for. `path` is for a copy elsewhere. */
  write(content: Content, path = this.path): Promise<void> {
    const { name: format, version } = this.#format;
    const text = `${JSON.stringify({ format, version, ...content }, null, 2)}\n`;
    return this.#inTurn(path, () => writeAtomically(path, text));
  }

  remove(path = this.path): Promise<void> {
    return this.#inTurn(path, () => rm(path, { force: true }));
  }

  #inTurn(path: string, change: () => Promise<void>): Promise<void> {
    const written = this.#writing.then(change).catch((error: unknown) => {
      throw new Error(`cannot write ${path}: ${describeFileError(error)}`, { cause: error });
    });
    this.#writing = written.catch(() => undefined);
    return written;
  }

  #parse(text: string): Content {
    const { name, version, schema } = this.#format;
    const json: unknown = JSON.parse(text);
    const label = z.object({ format: z.literal(name), version: z.number() }).safeParse(json);
    if (!label.success) throw new Error(`it is not a ${name} file`);
    if (label.data.version > version) {
      throw new LaterVersionError(
        `it is of version ${label.data.version}; a newer Forebay is needed`,
      );
    }
    const content = schema.safeParse(json);
    if (!content.success) throw new Error(describeMismatch(content.error));
    return content.data;
  }
}

/** The first thing that a schema found wrong, and where. */
export function describeMismatch({ issues: [{ path, message }] }: z.ZodError): string {
  return path.length === 0 ? message : `${path.join('.')}: ${message}`;
}
