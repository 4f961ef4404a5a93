import { join, relative, sep } from 'node:path';
import type { Save } from '../files/atomic';
import { describeFileError } from '../files/file-error';

const RETRY_AFTER_MS = 2000;

interface Order {
  /** Given a path, it writes there instead. */
  readonly write: (to?: string) => Promise<void>;
  fault?: string;
}

/** Holds on to what a full or failing disk refuses, and offers it again until it is taken. */
export class Saver {
  /** By path. A later order for a file takes the place of an earlier one. */
  readonly #unsaved = new Map<string, Order>();
  readonly #attempts = new Set<Promise<void>>();
  #retryTimer?: NodeJS.Timeout;

  /** `onFault` is told why something is still unsaved, or that nothing is. */
  constructor(private readonly onFault: (fault?: string) => void) {}

  /** Resolves after the first attempt, however that went. */
  readonly save: Save = (path, write) => {
    const order = { write, fault: this.#unsaved.get(path)?.fault };
    this.#unsaved.set(path, order);
    return this.#attempt(path, order);
  };

  /** Waits for every write, and tries once more those that have failed. */
  async flush(): Promise<void> {
    await Promise.all(this.#attempts);
    for (const [path, order] of [...this.#unsaved]) {
      if (this.#unsaved.get(path) === order) await this.#attempt(path, order);
    }
  }

  holdsAnyOf(folder: string): boolean {
    return [...this.#unsaved.keys()].some((path) => path.startsWith(folder + sep));
  }

  /** Writes what is unsaved of one folder into a copy of it, and goes on holding it. */
  async copyUnsaved(folder: string, copy: string): Promise<void> {
    for (const [path, { write }] of [...this.#unsaved]) {
      if (path.startsWith(folder + sep)) await write(join(copy, relative(folder, path)));
    }
  }

  #attempt(path: string, order: Order): Promise<void> {
    const attempt = order
      .write()
      .then(
        () => {
          if (this.#unsaved.get(path) === order) this.#unsaved.delete(path);
        },
        (error: unknown) => {
          order.fault = describeFileError(error);
        },
      )
      .finally(() => {
        this.#attempts.delete(attempt);
        const fault = [...this.#unsaved.values()].find((each) => each.fault)?.fault;
        this.onFault(fault);
        clearTimeout(this.#retryTimer);
        if (fault) this.#retryTimer = setTimeout(() => void this.flush(), RETRY_AFTER_MS).unref();
      });
    this.#attempts.add(attempt);
    return attempt;
  }
}
