import type { Overview } from '../contract/review';
import { EVENTFUL, EventLog } from './events';
import { only, Recording } from './recording';
import { Thinned } from './thinning';

export async function overview(
  { recording: path }: { recording: string },
  onProgress: (progress: number) => void,
): Promise<Overview> {
  const recording = await Recording.open(path);
  const log = new EventLog();
  const depths = new Thinned<Overview['depths'][number]>();
  let damaged = 0;
  for await (const { samples, progress } of recording.read({
    wants: only('depth', ...EVENTFUL),
    onDamage: () => damaged++,
  })) {
    for (const sample of samples) {
      if (sample.kind === 'depth') depths.add(sample);
      else log.add(sample);
    }
    onProgress(progress);
  }
  return { events: log.events, depths: depths.items, damaged };
}
