import type {
  InputOf,
  JobArguments,
  JobName,
  JobResult,
  OptionsOf,
  OutputOf,
  TrackerName,
} from './catalogue';
import { runJob, type JobControl } from './run-job';
import { TrackerProcess } from './tracker-process';

export interface PoolOptions {
  /** A built script that calls `servePool`. */
  readonly script: string;
  /**
   * A tracker that takes longer than this over one batch has hung. Offline work leaves it out: no
   * limit tells a hang from a busy machine, and the user can cancel.
   */
  readonly patienceMs?: number;
}

/** One tracker, running on a worker. */
export interface TrackerStream<Name extends TrackerName> {
  /** Batches are answered in order. After a refusal the stream is dead: open another. */
  push(inputs: readonly InputOf<Name>[]): Promise<OutputOf<Name>[]>;
  close(): void;
}

/**
 * Runs each tracker and each job in a process of its own, live and offline alike. A thread would
 * not do: a native library's crash, or Node's own as it ends a thread, takes the whole process.
 */
export class WorkerPool {
  readonly #options: PoolOptions;
  readonly #trackers = new Set<TrackerProcess>();

  constructor(options: PoolOptions) {
    this.#options = options;
  }

  open<Name extends TrackerName>(name: Name, options: OptionsOf<Name>): TrackerStream<Name> {
    const tracker = new TrackerProcess({ ...this.#options, name, options });
    this.#trackers.add(tracker);
    return {
      push: (inputs) => tracker.push(inputs) as Promise<OutputOf<Name>[]>,
      close: () => {
        void tracker.stop('its stream was closed').then(() => this.#trackers.delete(tracker));
      },
    };
  }

  run<Name extends JobName>(
    job: Name,
    args: JobArguments<Name>,
    control: JobControl = {},
  ): Promise<JobResult<Name>> {
    return runJob(this.#options.script, job, args, control) as Promise<JobResult<Name>>;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#trackers].map((tracker) => tracker.stop('the pool was closed')));
  }
}
