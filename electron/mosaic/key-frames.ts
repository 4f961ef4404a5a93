import type { LeftOut } from '../contract/mosaic';
import type { Survey } from '../contract/site';
import { Corrections } from '../derived/corrections';
import { InspectionFolder } from '../inspection/folder';
import { openRecording } from '../inspection/library';
import { only } from '../recording/recording';
import { FramePicker, type KeyFrame } from './frame-picker';
import { FrameTally } from './frame-tally';

/** A job. Ground that is flown twice gives no more frames than ground that is flown once. */
export async function pickKeyFrames(
  args: { folder: string; recordings: readonly string[]; survey: Survey },
  onProgress: (progress: number) => void,
): Promise<{ frames: KeyFrame[]; leftOut: LeftOut }> {
  const { folder, recordings, survey } = args;
  const { content } = await InspectionFolder.open(folder);
  const picker = new FramePicker(survey);
  const tallies = new Map<string, FrameTally>();
  for (const [done, recording] of recordings.entries()) {
    const corrections = new Corrections(content, recording);
    const batches = (await openRecording(folder, recording)).read({ wants: only('video', 'view') });
    for await (const { samples, progress } of batches) {
      for (const sample of samples) {
        const stream = `${recording}/${sample.camera}`;
        const tally = tallies.get(stream) ?? new FrameTally();
        tallies.set(stream, tally);
        if (sample.kind === 'video') tally.frame(sample.timeS);
        else tally.view(picker.offer(recording, corrections.view(sample)));
      }
      onProgress((done + progress) / recordings.length);
    }
  }
  const frames = picker.finish();
  return { frames, leftOut: FrameTally.leftOut([...tallies.values()], frames.length) };
}
