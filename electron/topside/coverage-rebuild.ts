import { Coverage } from '../geometry/coverage';
import type { DiveService } from './dive/service';
import { JobSlot } from './job-slot';
import type { Services } from './services';

const CAUSE = 'rebuilt coverage';

/** Builds the open inspection's coverage again from its recordings, whenever it is out of date. */
export class CoverageRebuild {
  readonly #job: JobSlot<null>;

  constructor(
    private readonly services: Services,
    private readonly dives: DiveService,
  ) {
    const { publisher, inspections, alarms } = services;
    this.#job = new JobSlot((coverageRebuild) => {
      publisher.set({ coverageRebuild });
    });
    inspections.onLeaving(async () => {
      await this.cancel();
      alarms.clear(CAUSE);
    });
    inspections.onOpened(this.startIfNeeded.bind(this));
    this.startIfNeeded();
  }

  startIfNeeded(): void {
    const { inspections, pool, alarms } = this.services;
    const folder = inspections.current;
    if (folder.isCoverageCurrent) return;
    // A dive goes on painting meanwhile, and what it paints from now on is added at the end.
    const { content: inspection, coverageFault } = folder;
    const coverage = (folder.coverage = new Coverage());
    const recorder = this.dives.current?.recorder;
    inspections.publish();

    this.#job.start(async (control) => {
      await recorder?.flush();
      if (recorder?.disk.fault !== undefined || this.services.publisher.state.backlog)
        throw new Error('Part of a dive is not on the disk yet.');
      const order = { folder: folder.path, inspection };
      const { rows, faults } = await pool.run('rebuildCoverage', order, control);
      control.signal?.throwIfAborted();
      for (const [row, runs] of rows) for (const run of runs) coverage.paint(row, run);
      folder.adoptCoverage(coverage);
      inspections.publish();
      const sentences = [
        coverageFault && `${coverageFault}. Coverage was built again from the recordings.`,
        faults.length > 0 && `Coverage leaves out what could not be read: ${faults.join('; ')}.`,
      ];
      alarms.set(CAUSE, 'warning', sentences.filter(Boolean).join(' ') || undefined);
      await folder.saveCoverage(inspections.saver.save);
      return null;
    });
  }

  cancel(): Promise<void> {
    return this.#job.cancel();
  }
}
