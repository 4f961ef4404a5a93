import { stat, writeFile } from 'node:fs/promises';
import { encodeJpeg } from '../../native-bridge/video/images';
import type { Size } from '../../native-bridge/video/limits';
import { describeVideo, scanVideo } from '../../native-bridge/video/video-file';
import type { NamedFile } from '../contract/footage';
import { FOLLOWED, TRACE, type Followed } from './handovers';
import type { Viewing } from './reconstruction';
import { failureOf, type Sources } from './sources';
import { FootageTracer } from './vision';
import { picturePath } from './work-folder';

/** About ten frames a second are traced, whatever the video's rate. */
const TRACE_STEP_S = 0.09;
const TRACE_WIDTH_PX = 960;
const PICTURE_STEP_S = 2;
/** A lens whose shape is further than this from the video's was calibrated in another mode. */
const SAME_SHAPE_SHARE = 0.02;

export interface FollowOrder extends Pick<Sources, 'videos'> {
  readonly work: string;
  readonly viewing: Viewing;
  /** Whether to keep a picture now and then, for a user to look at. */
  readonly keepsPictures: boolean;
}

/** A job. Decodes the videos end to end, and follows the face through them. */
export async function followFootage(
  { work, videos, viewing, keepsPictures }: FollowOrder,
  onProgress: (progress: number) => void,
): Promise<void> {
  const size = await sizeOf(videos, viewing);
  const by = Math.min(1, TRACE_WIDTH_PX / Math.max(size.width, size.height));
  const small = { width: Math.round(by * size.width), height: Math.round(by * size.height) };
  const bytes = await Promise.all(videos.map(async ({ path }) => (await stat(path)).size));
  const shareOf = (count: number): number => sum(bytes.slice(0, count)) / sum(bytes);

  const tracer = new FootageTracer(viewing);
  const followed: Followed = { videos: [], tracedS: [], picturesS: [] };
  const { tracedS, picturesS } = followed;
  let startS = 0;
  for (const [i, video] of videos.entries()) {
    const scan = await scanVideo(video.path, startS, async ({ timeS, progress, picture }) => {
      if (timeS - (tracedS.at(-1) ?? -Infinity) < TRACE_STEP_S) return;
      const image = await picture(small);
      tracer.push({ ...image, timeS, index: tracedS.push(timeS) - 1 });
      onProgress(shareOf(i) + progress * (shareOf(i + 1) - shareOf(i)));
      if (!keepsPictures || timeS - (picturesS.at(-1) ?? -Infinity) < PICTURE_STEP_S) return;
      picturesS.push(timeS);
      await writeFile(
        picturePath(work, timeS),
        await encodeJpeg(image.rgb, image.width, image.height),
      );
    }).catch(failureOf(video));
    followed.videos.push({ ...video, scan });
    // The camera went on recording through whatever a damaged file has lost.
    startS = scan.isCutShort ? startS + (scan.durationS ?? 0) : scan.endS;
  }
  await Promise.all([TRACE.write(work, tracer.finish()), FOLLOWED.write(work, followed)]);
}

async function sizeOf(videos: readonly NamedFile[], { lens }: Viewing): Promise<Size> {
  const [first, ...rest] = await Promise.all(
    videos.map(async (video) => {
      const { size } = await describeVideo(video.path).catch(failureOf(video));
      return { ...size, words: `${video.name} is ${size.width} × ${size.height}` };
    }),
  );
  const { width, height, words } = first;
  const other = rest.find((each) => each.width !== width || each.height !== height);
  if (other) throw new Error(`${words} but ${other.words}, so they are not parts of one recording`);
  const { widthPx = width, heightPx = height } = lens?.size ?? {};
  if (Math.abs((widthPx * height) / (heightPx * width) - 1) > SAME_SHAPE_SHARE) {
    throw new Error(
      `${words}, and the lens is of another shape, ${widthPx} × ${heightPx}; calibrate the camera in this mode, or give no lens`,
    );
  }
  return { width, height };
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
