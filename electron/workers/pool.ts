import { availableParallelism } from 'node:os';
import {
  ISOLATED,
  URGENT,
  type InputOf,
  type OptionsOf,
  type OutputOf,
  type TrackerName,
} from './catalogue';
import type { JobArguments, JobName, JobResult } from './jobs';
import { runJob, type JobControl } from './run-job';
import { inProcess, onThread } from './runner';
import { Thread } from './thread';

export interface PoolOptions {
  /** The built `worker.ts`. */
  readonly script: string;
  readonly size?: number;
  /** A worker that takes longer than this over one batch has hung. */
  readonly patienceMs?: number;
}

/** One tracker, running on a worker. */
export interface TrackerStream<Name extends TrackerName> {
  /** Batches are answered in order. After a TrackerFault the stream is dead: open another. */
  push(inputs: readonly InputOf<Name>[]): Promise<OutputOf<Name>[]>;
  close(): void;
}

export class TrackerFault extends Error {}

/**
 * Runs trackers off the main thread, live and offline alike. A tracker holds state, so its stream
 * stays on one worker, which task pools such as piscina do not promise.
 */
export class WorkerPool {
  readonly #options: Required<PoolOptions>;
  #shared: Thread[] = [];
  readonly #private = new Set<Thread>();
  #streams = 0;

  constructor({ script, size = availableParallelism(), patienceMs = 10_000 }: PoolOptions) {
    this.#options = { script, size, patienceMs };
  }

  open<Name extends TrackerName>(tracker: Name, options: OptionsOf<Name>): TrackerStream<Name> {
    const thread = this.#threadFor(tracker);
    const stream = this.#streams++;
    let isOpen = true;
    thread.load += 1;
    thread.tell({ type: 'open', stream, tracker, options });
    return {
      async push(inputs) {
        const reply = await thread.ask({ type: 'push', stream, inputs });
        if ('fault' in reply)
          throw new TrackerFault(`The ${tracker} tracker failed: ${reply.fault}`);
        return reply.outputs as OutputOf<Name>[];
      },
      close: () => {
        if (isOpen) thread.load -= 1;
        isOpen = false;
        if (this.#private.delete(thread)) void thread.stop('its stream was closed');
        else thread.tell({ type: 'close', stream });
      },
    };
  }

  run<Name extends JobName>(
    job: Name,
    args: JobArguments<Name>,
    control: JobControl = {},
  ): Promise<JobResult<Name>> {
    return runJob(this.#options.script, { job, args }, control);
  }

  async close(): Promise<void> {
    const threads = [...this.#shared.splice(0), ...this.#private];
    await Promise.all(threads.map((thread) => thread.stop('the pool was closed')));
  }

  #threadFor(tracker: TrackerName): Thread {
    const { script, patienceMs } = this.#options;
    const isIsolated = ISOLATED.includes(tracker);
    if (!isIsolated && !URGENT.includes(tracker)) return this.#idlestThread();
    const thread = new Thread(
      (listener) =>
        isIsolated ? inProcess(script, listener) : onThread(script, listener, 'urgent'),
      patienceMs,
    );
    this.#private.add(thread);
    return thread;
  }

  /** Workers start when they are first needed, which is also how a dead one is replaced. */
  #idlestThread(): Thread {
    const { script, size, patienceMs } = this.#options;
    this.#shared = this.#shared.filter(({ isAlive }) => isAlive).sort((a, b) => a.load - b.load);
    const idlest = this.#shared.at(0);
    if (idlest && (idlest.load === 0 || this.#shared.length >= size)) return idlest;

    const thread = new Thread((listener) => onThread(script, listener), patienceMs);
    this.#shared.push(thread);
    return thread;
  }
}
