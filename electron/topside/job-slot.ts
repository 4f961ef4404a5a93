import type { JobState } from '../contract/review';
import type { JobControl } from '../workers/run-job';

/** Holds one long job at a time, and says how it is going. */
export class JobSlot<Result> {
  readonly #publish: (state: JobState<Result>) => void;
  #running?: { readonly abort: AbortController; readonly ended: Promise<void> };

  constructor(publish: (state: JobState<Result>) => void) {
    this.#publish = publish;
  }

  /** In place of any that is running. */
  start(work: (control: JobControl) => Promise<Result>): void {
    const cancelled = this.cancel();
    const abort = new AbortController();
    const publish = (state: JobState<Result>): void => {
      if (!abort.signal.aborted) this.#publish(state);
    };
    const onProgress = (progress: number): void => {
      publish({ phase: 'running', progress });
    };
    const run = async (): Promise<void> => {
      try {
        await cancelled;
        publish({ phase: 'done', result: await work({ signal: abort.signal, onProgress }) });
      } catch (error) {
        publish({ phase: 'failed', reason: (error as Error).message });
      }
    };
    onProgress(0);
    this.#running = { abort, ended: run() };
  }

  async cancel(): Promise<void> {
    this.#running?.abort.abort();
    this.#publish({ phase: 'idle' });
    await this.#running?.ended;
  }
}
