import { open } from 'node:fs/promises';
import type { Rerun, Run, Trace } from '../../contract/review';
import type { Sample } from '../../contract/samples';
import type { Comparison } from '../../trackers/registration';
import { RERUNS } from '../../trackers/registry';
import { only, Recording } from '../recording';
import { Thinned } from '../thinning';
import { videoRunner } from './video-runner';

interface RerunOrder {
  readonly recording: string;
  readonly settings: Rerun;
  /** Where to leave each run's estimates, whole, as CSV. */
  readonly tables: Record<Run, string>;
  readonly workerScript: string;
}

type OnProgress = (progress: number) => void;

/** Runs a tracker again over a recording, and returns enough of both runs to plot. */
export async function rerun(
  { recording: path, settings, tables, workerScript }: RerunOrder,
  onProgress: OnProgress,
): Promise<Trace[]> {
  // It is given only its own settings and its own samples, which the types cannot follow.
  const track = RERUNS[settings.tracker] as Comparison<Sample, Rerun>;
  const recording = await Recording.open(path);
  const again =
    'camera' in settings ? videoRunner(settings, workerScript) : await track.start?.(settings);
  if (!again) throw new Error(`The ${settings.tracker} tracker cannot be run again.`);
  const files = {
    recorded: await open(tables.recorded, 'w'),
    again: await open(tables.again, 'w'),
  };
  const kept = { recorded: new Thinned<Sample>(), again: new Thinned<Sample>() };
  async function note(run: Run, estimates: Sample[]): Promise<void> {
    for (const estimate of estimates) kept[run].add(estimate);
    if (estimates.length > 0) await files[run].appendFile(estimates.map(track.table.rows).join(''));
  }
  const isOriginal = (sample: Sample): boolean =>
    sample.kind === track.output &&
    (!('camera' in settings) || ('camera' in sample && sample.camera === settings.camera));

  try {
    for (const file of Object.values(files)) await file.appendFile(track.table.header);
    for await (const { samples, progress } of recording.read({
      wants: only<Sample['kind']>(track.output, ...again.inputs),
    })) {
      await note('recorded', samples.filter(isOriginal));
      await note('again', await again.run(samples));
      onProgress(progress);
    }
  } finally {
    again.close?.();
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
