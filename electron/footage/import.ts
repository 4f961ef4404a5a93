import type { Choices, Draft, Footage } from '../contract/footage';
import { JobRunner } from '../mosaic/job-runner';
import type { WorkerPool } from '../workers/pool';
import type { JobControl } from '../workers/run-job';
import type { Sources } from './sources';
import { inVideoOrder } from './video-order';

/** The rest of the time goes on the clocks and the adjustment. */
const FOLLOWING_SHARE = 0.9;

/** Turns any ROV's footage into an inspection. All the heavy work is done in the pool. */
export class FootageImport {
  /** What the trace in the work folder was made from. */
  #followed?: string;

  /** `work` is a folder of its own. Pictures are kept there if someone is to look at them. */
  constructor(
    private readonly pool: WorkerPool,
    private readonly work: string,
    private readonly keepsPictures = false,
  ) {}

  /** The video is decoded only the first time, unless it or how it was taken has changed. */
  async place({ videos, logs, lens, options }: Sources, control: JobControl): Promise<Draft> {
    const { work, keepsPictures } = this;
    const runner = new JobRunner(this.pool, control);
    const viewing = { lens, leanRad: options.leanRad, tiltRad: options.tiltRad };
    const order = { work, videos: inVideoOrder(videos), viewing, keepsPictures };
    if (this.#followed !== JSON.stringify(order)) {
      this.#followed = undefined;
      await runner.run('followFootage', order, FOLLOWING_SHARE);
      this.#followed = JSON.stringify(order);
    }
    return runner.run('placeFootage', { work, logs, options, viewing }, 1);
  }

  /** Of the latest draft, in a new or empty folder. */
  write(folder: string, name: string, choices: Choices, control: JobControl): Promise<Footage> {
    return this.pool.run('writeFootage', { work: this.work, folder, name, choices }, control);
  }
}
