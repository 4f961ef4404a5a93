import type { Rerun } from '../../contract/review';
import type { Sample } from '../../contract/samples';
import type { Runner } from '../../trackers/registration';
import { WorkerPool } from '../../workers/pool';

/** The live watcher, given a packet at a time so that it skips no frame. */
export function videoRunner(
  { camera, tracker, method }: Extract<Rerun, { camera: string }>,
  workerScript: string,
): Runner<Sample> {
  const pool = new WorkerPool({ script: workerScript });
  const watcher = pool.open('camera', { camera, task: { tracker, method } });
  return {
    inputs: ['video'],
    close: watcher.close.bind(watcher),
    async run(samples) {
      const found: Sample[] = [];
      for (const sample of samples) {
        if (sample.kind === 'video' && sample.camera === camera)
          found.push(...(await watcher.push([sample])));
      }
      return found;
    },
  };
}
