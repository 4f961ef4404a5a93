import { writeFile } from 'node:fs/promises';
import type { WallEstimate } from '../contract/estimates';
import type { Overview, Rerun } from '../contract/review';
import { runTracker } from '../trackers/tracker';
import { createWallTracker } from '../trackers/wall';
import { EVENTFUL, EventLog } from './events';
import { only, Recording } from './recording';
import { Thinned } from './thinning';
import { WALL_HEADER, wallRow } from './wall-table';

/** Each job reads one recording, and leaves all its wall estimates as a CSV file. */
interface Paths {
  readonly recording: string;
  readonly table: string;
}

type OnProgress = (progress: number) => void;

const AIDS = {
  none: only('sonar'),
  heading: only('sonar', 'heading'),
  'heading and DVL': only('sonar', 'heading', 'velocity'),
};

export async function overview(paths: Paths, onProgress: OnProgress): Promise<Overview> {
  const recording = await Recording.open(paths.recording);
  const log = new EventLog();
  const depths = new Thinned<Overview['depths'][number]>();
  let damaged = 0;

  async function* estimates(): AsyncGenerator<WallEstimate[]> {
    const wants = only('wall', 'depth', ...EVENTFUL);
    for await (const { samples, progress } of recording.read({
      wants,
      onDamage: () => damaged++,
    })) {
      for (const sample of samples) {
        if (sample.kind === 'depth') depths.add(sample);
        else if (sample.kind !== 'wall') log.add(sample);
      }
      onProgress(progress);
      yield samples.filter((sample) => sample.kind === 'wall');
    }
  }
  const walls = await tabulate(estimates(), paths.table);
  return { events: log.events, walls, depths: depths.items, damaged };
}

export async function rerun(
  { settings, ...paths }: Paths & { readonly settings: Rerun },
  onProgress: OnProgress,
): Promise<WallEstimate[]> {
  const recording = await Recording.open(paths.recording);
  const tracker = createWallTracker(settings);

  async function* estimates(): AsyncGenerator<WallEstimate[]> {
    const wants: (typeof AIDS)['heading and DVL'] = AIDS[settings.aids];
    for await (const { samples, progress } of recording.read({ wants })) {
      onProgress(progress);
      yield runTracker(tracker, samples);
    }
  }
  return tabulate(estimates(), paths.table);
}

/** Writes every estimate, and returns enough of them to plot. */
async function tabulate(
  batches: AsyncIterable<WallEstimate[]>,
  path: string,
): Promise<WallEstimate[]> {
  const kept = new Thinned<WallEstimate>();
  async function* rows(): AsyncGenerator<string> {
    yield WALL_HEADER;
    for await (const batch of batches) {
      for (const estimate of batch) kept.add(estimate);
      yield batch.map(wallRow).join('');
    }
  }
  await writeFile(path, rows());
  return kept.items;
}
