import type { Inspection } from '../contract/inspection';
import { Corrections } from '../derived/corrections';
import { Coverage, type CoverageRows } from '../geometry/coverage';
import { only } from '../recording/recording';
import { openRecording, recordingsIn } from './library';
import { paintView } from './seeing';

/**
 * A job. What the recordings saw, by their corrected places and the survey's present limits, with
 * a sentence for each one that could not be read in full.
 */
export async function rebuildCoverage(
  { folder, inspection }: { folder: string; inspection: Inspection },
  onProgress: (progress: number) => void,
): Promise<{ rows: CoverageRows; faults: string[] }> {
  const { survey, dives = [], forgotten = [] } = inspection;
  if (!survey) return { rows: [], faults: [] };
  const [coverage, faults] = [new Coverage(), new Set<string>()];
  const files = [
    ...new Set([...(await recordingsIn(folder)), ...dives.map(({ recording }) => recording)]),
  ];
  for (const [done, file] of files.entries()) {
    const cleared = forgotten.find(({ recording }) => recording === file);
    if (cleared && cleared.untilS === undefined) continue;
    const fromS = cleared?.untilS ?? -Infinity;
    const corrections = new Corrections(inspection, file);
    try {
      const onDamage = (): unknown => faults.add(`${file}: part of it is damaged`);
      const recording = await openRecording(folder, file);
      const batches = recording.read({ wants: only('view'), fromS, onDamage });
      for await (const { samples, progress } of batches) {
        for (const view of samples)
          if (view.timeS > fromS) paintView(coverage, corrections.view(view), survey);
        onProgress((done + progress) / files.length);
      }
    } catch (error) {
      faults.add((error as Error).message);
    }
  }
  return { rows: coverage.rows, faults: [...faults] };
}
