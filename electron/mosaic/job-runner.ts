import { availableParallelism } from 'node:os';
import type { JobArguments, JobName, JobResult } from '../workers/catalogue';
import type { WorkerPool } from '../workers/pool';
import type { JobControl } from '../workers/run-job';

/** Fewer items than this do not repay starting a worker. */
const MIN_SHARE = 4;

/** Runs the stages of one build in the pool. Each ends at a given progress, from 0 to 1. */
export class JobRunner {
  readonly #pool: WorkerPool;
  readonly #control: JobControl;
  #progress = 0;

  constructor(pool: WorkerPool, control: JobControl) {
    this.#pool = pool;
    this.#control = control;
  }

  async run<Name extends JobName>(
    job: Name,
    args: JobArguments<Name>,
    until: number,
  ): Promise<JobResult<Name>> {
    return (await this.#runAll(job, [args], until))[0];
  }

  /** Deals the items out to the cores in runs, whose results come in the same order. */
  share<Name extends JobName, Item>(
    job: Name,
    items: readonly Item[],
    argsFor: (share: Item[]) => JobArguments<Name>,
    until: number,
  ): Promise<JobResult<Name>[]> {
    const size = Math.max(MIN_SHARE, Math.ceil(items.length / availableParallelism()));
    const orders = Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
      argsFor(items.slice(i * size, (i + 1) * size)),
    );
    return this.#runAll(job, orders, until);
  }

  /** A failure stops the rest, and is thrown only once none of them can write any more. */
  async #runAll<Name extends JobName>(
    job: Name,
    orders: readonly JobArguments<Name>[],
    until: number,
  ): Promise<JobResult<Name>[]> {
    const { signal, onProgress } = this.#control;
    if (signal?.aborted) throw new Error('It was cancelled.');
    // A signal each, since Node warns of a leak when one has more than ten listeners.
    const stoppers = orders.map(() => new AbortController());
    const stop = (): void => {
      for (const stopper of stoppers) stopper.abort();
    };
    signal?.addEventListener('abort', stop);
    const [from, shares] = [this.#progress, orders.map(() => 0)];
    const runs = orders.map((args, i) =>
      this.#pool.run(job, args, {
        signal: stoppers[i].signal,
        onProgress(progress) {
          shares[i] = progress / orders.length;
          onProgress?.(Math.min(until, from + (until - from) * shares.reduce((a, b) => a + b)));
        },
      }),
    );
    try {
      const results = await Promise.all(runs);
      this.#progress = until;
      onProgress?.(until);
      return results;
    } finally {
      stop();
      signal?.removeEventListener('abort', stop);
      await Promise.allSettled(runs);
    }
  }
}
