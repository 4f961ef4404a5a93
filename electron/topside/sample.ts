import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { renamePatiently } from '../files/atomic';
import { inspectionFolder } from '../inspection/library';
import type { JobControl } from '../workers/run-job';
import type { DiveService } from './dive/service';
import { JobSlot } from './job-slot';
import type { Handlers } from './requests';
import type { Services } from './services';

const NAME = 'Sample inspection';

/** A finished inspection for a newcomer to look through. It is flown once, in the simulator, and kept. */
export class SampleService {
  readonly #job: JobSlot<null>;

  constructor(
    private readonly services: Services,
    private readonly dives: DiveService,
  ) {
    this.#job = new JobSlot((sample) => {
      services.publisher.set({ sample });
    });
  }

  readonly handlers: Handlers<'sample'> = {
    'sample.open': async (_, client) => {
      const { publisher, inspections } = this.services;
      if (publisher.state.dive.kind === 'live') throw new Error('End the dive first.');
      this.dives.checkIdle(client);
      await this.dives.end();
      this.#job.start(async (control) => {
        if (!publisher.state.inspections.includes(NAME)) await this.#fly(control);
        if (this.dives.current)
          throw new Error('A dive has begun meanwhile. End it, and try again.');
        await inspections.view(NAME);
        return null;
      });
    },
    'sample.cancel': () => this.close(),
  };

  close(): Promise<void> {
    return this.#job.cancel();
  }

  async #fly(control: JobControl): Promise<void> {
    const { home, pool, workerScript, videoScript } = this.services;
    const folder = join(home, '.sample-draft');
    const discard = (): Promise<void> =>
      rm(folder, { recursive: true, force: true, maxRetries: 3 });
    await discard();
    try {
      await pool.run(
        'simulate',
        {
          folder,
          seed: 1,
          isStraight: false,
          hasVideo: true,
          isSmall: true,
          workerScript,
          videoScript,
        },
        control,
      );
      await mkdir(inspectionFolder(home, ''), { recursive: true });
      await renamePatiently(folder, inspectionFolder(home, NAME));
    } finally {
      await discard();
    }
  }
}
