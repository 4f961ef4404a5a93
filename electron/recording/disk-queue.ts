import { mkdir, open, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { describeFileError } from '../files/file-error';

/** As much of a file as the queue needs, so that a test can give it a failing disk. */
export interface DiskFile {
  write(
    bytes: Uint8Array,
    offset: number,
    length: number,
    position: number,
  ): Promise<{ bytesWritten: number }>;
  datasync(): Promise<void>;
  close(): Promise<void>;
}

export async function createFile(path: string): Promise<FileHandle> {
  await mkdir(dirname(path), { recursive: true });
  return open(path, 'wx');
}

/** Appends to a new file without ever making its caller wait. What cannot be written is kept. */
export class DiskQueue {
  writtenBytes = 0;
  queuedBytes = 0;
  /** Why the latest attempt failed. Each `append` tries again. */
  fault?: string;
  readonly #create: () => Promise<DiskFile>;
  readonly #queue: Uint8Array[] = [];
  #file?: DiskFile;
  #draining?: Promise<void>;
  #syncing?: Promise<void>;

  constructor(create: () => Promise<DiskFile>) {
    this.#create = create;
  }

  append(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#queue.push(bytes);
    this.queuedBytes += bytes.length;
    this.#draining ??= this.#drain().finally(() => (this.#draining = undefined));
  }

  /** Resolves when all is written, or the attempt has failed. */
  async drained(): Promise<void> {
    await this.#draining;
    if (this.queuedBytes > 0 && this.fault === undefined) {
      this.append(new Uint8Array(0));
      await this.drained();
    }
  }

  /** What has yet to follow the `writtenBytes` in the file. */
  get queued(): readonly Uint8Array[] {
    return [...this.#queue];
  }

  /** If the disk still refuses anything, the file stays open and this can be tried again. */
  async close(): Promise<void> {
    if (this.queuedBytes > 0) this.append(new Uint8Array(0));
    await this.drained();
    if (this.queuedBytes === 0) await this.abandon();
  }

  /** Closes the file with what it has. */
  async abandon(): Promise<void> {
    await this.#draining;
    await this.#syncing;
    await this.#file?.datasync().catch(this.#fail);
    await this.#file?.close().catch(this.#fail);
  }

  async #drain(): Promise<void> {
    try {
      const file = (this.#file ??= await this.#create());
      for (let bytes = this.#queue.at(0); bytes; bytes = this.#queue.at(0)) {
        const { bytesWritten } = await file.write(bytes, 0, bytes.length, this.writtenBytes);
        this.writtenBytes += bytesWritten;
        this.queuedBytes -= bytesWritten;
        if (bytesWritten === bytes.length) this.#queue.shift();
        else this.#queue[0] = bytes.subarray(bytesWritten);
        this.fault = undefined;
      }
      // Not awaited: a disk that is slow to sync must not hold back the next write.
      this.#syncing ??= file
        .datasync()
        .catch(this.#fail)
        .finally(() => (this.#syncing = undefined));
    } catch (error) {
      this.#fail(error);
    }
  }

  readonly #fail = (error: unknown): void => {
    this.fault = describeFileError(error);
  };
}
