import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { encodeJpeg, type Frame } from '../../native-bridge/video/images';
import { frameIdOf } from '../../native-bridge/video/packet';
import { stillCameraOf } from '../contract/equipment';
import { labelOf, type Finding } from '../contract/finding';
import { spotOf } from '../contract/place';
import type { SampleOf } from '../contract/samples';
import type { NearbyFrame } from '../contract/stills';
import { nearestView, viewSchema } from '../contract/view';
import { measuredPlaceOf, pointOfSpot } from '../derived/finding-place';
import { framesWith } from '../mosaic/extract';
import { only, type Recording } from '../recording/recording';
import { openRecording } from './library';
import { sharpnessAt } from './sharpness';

/** Each way from the time that is asked for. */
const REACH = { frames: 15, seconds: 4 } as const;
/** Settings are recorded every ten seconds. */
const SETTINGS_SPAN_S = 11;
const QUALITY = 95;

interface Request {
  readonly folder: string;
  /** As it was marked, so that its place is counted as the recording's are. */
  readonly finding: Finding;
  readonly timeS: number;
  /** A folder for the pictures, which is emptied first. */
  readonly out: string;
}

/** A job. Writes the frames about a time, and says how sharp each is where it shows the finding. */
export async function nearbyFrames(
  { folder, finding, timeS, out }: Request,
  onProgress: (progress: number) => void,
): Promise<NearbyFrame[]> {
  const recording = await openRecording(folder, finding.recording);
  const { camera, times, views } = await videoAbout(recording, timeS);
  const spot = spotOf(measuredPlaceOf(finding));
  await rm(out, { recursive: true, force: true });
  await mkdir(out, { recursive: true });

  async function keep(frame: Frame): Promise<NearbyFrame> {
    const { rgb, width, height } = frame;
    const file = `${labelOf(finding)}-${Math.round(1000 * frame.timeS)}.jpg`;
    await writeFile(join(out, file), await encodeJpeg(rgb, width, height, QUALITY));
    const view = viewSchema.optional().parse(nearestView(views, camera, frame.timeS));
    const isPlaced = spot && view?.station && view.elevation;
    const aim = isPlaced ? pointOfSpot(view, spot) : undefined;
    const sharpness = isPlaced && !aim ? undefined : await sharpnessAt(frame, aim);
    return { still: { file, width, height }, timeS: frame.timeS, marks: [], view, aim, sharpness };
  }

  const frames: NearbyFrame[] = [];
  for await (const frame of framesWith(recording, camera, times.map(frameIdOf)))
    onProgress(frames.push(await keep(frame)) / times.length);
  if (frames.length === 0) throw new Error('The video is damaged at that time.');
  const best = Math.max(Number.MIN_VALUE, ...frames.map(({ sharpness = 0 }) => sharpness));
  return frames.map((frame) => ({
    ...frame,
    sharpness: frame.sharpness && frame.sharpness / best,
  }));
}

async function videoAbout(
  recording: Recording,
  timeS: number,
): Promise<{ camera: string; times: { timeS: number }[]; views: SampleOf<'view'>[] }> {
  const pictures: { camera: string; timeS: number }[] = [];
  const views: SampleOf<'view'>[] = [];
  let camera: string | undefined;
  const wants = only('settings', 'video', 'view');
  for await (const { samples } of recording.read({ wants, fromS: timeS - SETTINGS_SPAN_S })) {
    for (const sample of samples) {
      if (sample.kind === 'settings') camera ??= stillCameraOf(sample.profile)?.name;
      else if (Math.abs(sample.timeS - timeS) > REACH.seconds) continue;
      else if (sample.kind === 'view') views.push(sample);
      else pictures.push({ camera: sample.camera, timeS: sample.timeS });
    }
    if (samples.some((sample) => sample.timeS > timeS + REACH.seconds + 1)) break;
  }
  camera ??= (views.at(0) ?? pictures.at(0))?.camera;
  const own = pictures.filter((picture) => picture.camera === camera);
  if (camera === undefined || own.length === 0)
    throw new Error('The recording has no video at that time.');
  const before = own.filter((picture) => picture.timeS < timeS).length;
  const times = own.slice(Math.max(0, before - REACH.frames), before + REACH.frames + 1);
  return { camera, times, views };
}
