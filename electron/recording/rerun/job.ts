import { open } from 'node:fs/promises';
import type { Rerun, Run, Trace } from '../../contract/review';
import type { Sample, SampleOf } from '../../contract/samples';
import { WorkerPool } from '../../workers/pool';
import { only, Recording } from '../recording';
import { Thinned } from '../thinning';
import { networkTrack, pipelineTrack, vesselTrack, wallTrack, type Track } from './tracks';

interface RerunOrder {
  readonly recording: string;
  readonly settings: Rerun;
  /** Where to leave each run's estimates, whole, as CSV. */
  readonly tables: Record<Run, string>;
  readonly workerScript: string;
}

type OnProgress = (progress: number) => void;

/** Runs a tracker again over a recording, and returns enough of both runs to plot. */
export function rerun(order: RerunOrder, onProgress: OnProgress): Promise<Trace[]> {
  const { settings } = order;
  const pool = new WorkerPool({ script: order.workerScript });
  switch (settings.tracker) {
    case 'wall':
      return compare(wallTrack(settings), order, onProgress);
    case 'network':
      return compare(networkTrack(settings), order, onProgress);
    case 'pipeline':
      return compare(pipelineTrack(settings, pool), order, onProgress);
    case 'vessel':
      return compare(vesselTrack(settings, pool), order, onProgress);
  }
}

async function compare<Kind extends Sample['kind']>(
  track: Track<Kind>,
  { recording: path, settings, tables }: RerunOrder,
  onProgress: OnProgress,
): Promise<Trace[]> {
  const recording = await Recording.open(path);
  const files = {
    recorded: await open(tables.recorded, 'w'),
    again: await open(tables.again, 'w'),
  };
  const kept = { recorded: new Thinned<SampleOf<Kind>>(), again: new Thinned<SampleOf<Kind>>() };
  async function note(run: Run, estimates: SampleOf<Kind>[]): Promise<void> {
    for (const estimate of estimates) kept[run].add(estimate);
    if (estimates.length > 0) await files[run].appendFile(estimates.map(track.table.rows).join(''));
  }
  const isOriginal = (sample: Sample): sample is SampleOf<Kind> =>
    sample.kind === track.output &&
    (!('camera' in settings) || ('camera' in sample && sample.camera === settings.camera));

  try {
    for (const file of Object.values(files)) await file.appendFile(track.table.header);
    for await (const { samples, progress } of recording.read({
      wants: only<Sample['kind']>(track.output, ...track.inputs),
    })) {
      await note('recorded', samples.filter(isOriginal));
      await note('again', await track.run(samples));
      onProgress(progress);
    }
  } finally {
    track.close?.();
    for (const file of Object.values(files)) await file.close();
  }
  if (kept.again.items.length === 0)
    throw new Error(`This recording holds nothing for the ${settings.tracker} tracker.`);

  const line = (run: Run, i: number): Trace[Run] =>
    kept[run].items
      .map((estimate) => ({
        x: estimate.timeS,
        value: track.figures(estimate)[i]?.[0],
        sigma: track.figures(estimate)[i]?.[1],
      }))
      .sort((a, b) => a.x - b.x);
  return track.traces.map((trace, i) => ({
    ...trace,
    recorded: line('recorded', i),
    again: line('again', i),
  }));
}
