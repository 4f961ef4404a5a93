import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { shotSchema, type Finding, type Shot } from '../../contract/finding';
import { FRAMES_FOLDER, type NearbyFrames } from '../../contract/stills';
import { writeAtomically } from '../../files/atomic';
import { cacheFolder } from '../../files/home';
import { inside } from '../../files/inside';
import { STILLS_FOLDER } from '../../inspection/findings';
import { JobSlot } from '../job-slot';
import type { Services } from '../services';

/** The frames about one finding, from which another still of it can be chosen. */
export class FrameChoice {
  readonly #job: JobSlot<NearbyFrames>;
  readonly #folder: string;

  constructor(private readonly services: Services) {
    this.#folder = cacheFolder(services.home, FRAMES_FOLDER);
    this.#job = new JobSlot((frames) => {
      services.publisher.set({ frames });
    });
    services.inspections.onLeaving(() => this.close());
  }

  read(finding: Finding, timeS: number): void {
    const { pool, inspections } = this.services;
    const request = { folder: inspections.current.path, finding, timeS, out: this.#folder };
    this.#job.start(async (control) => ({
      number: finding.number,
      frames: await pool.run('nearbyFrames', request, control),
    }));
  }

  /** Copies one among the inspection's stills. */
  async keep(number: number, file: string): Promise<Shot> {
    const { publisher, inspections } = this.services;
    const job = publisher.state.frames;
    const frames = job.phase === 'done' && job.result.number === number ? job.result.frames : [];
    const frame = frames.find(({ still }) => still.file === file);
    if (!frame) throw new Error('That frame is no longer at hand. Look at the frames again.');
    const path = await inside(inspections.current.path, STILLS_FOLDER, file);
    const bytes = await readFile(join(this.#folder, file));
    await inspections.saver.save(path, (to: string = path) => writeAtomically(to, bytes));
    return shotSchema.parse(frame);
  }

  async close(): Promise<void> {
    await this.#job.cancel();
    // A reading that has begun meanwhile empties the folder itself.
    if (this.services.publisher.state.frames.phase === 'idle')
      await rm(this.#folder, { recursive: true, force: true }).catch(() => undefined);
  }
}
