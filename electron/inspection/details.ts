import { join } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import type { VideoPacket } from '../../native-bridge/video/packet';
import { PacketDecoder } from '../../native-bridge/video/packet-decoder';
import { stillCameraOf } from '../contract/equipment';
import type { InspectionSummary } from '../contract/library';
import { tileFile, TILE_PX } from '../contract/mosaic';
import { Face } from '../geometry/face';
import { FaceCells } from '../geometry/face-cells';
import { MOSAIC_FOLDER, readMosaic } from '../mosaic/store';
import { only, type Recording } from '../recording/recording';
import { openPicture } from '../report/figures/pictures';
import { DetailsCache } from './details-cache';
import { FindingFiles, STILLS_FOLDER } from './findings';
import { InspectionFolder } from './folder';
import { DIVES_FOLDER, inspectionFolder, openRecording } from './library';
import { sourcesOf } from './summary';

const THUMBNAIL_PX = { width: 640, height: 360 } as const;

/** A job. Puts in the cache whichever details a summary lacks. */
export async function cacheDetails(
  { home, summary }: { home: string; summary: InspectionSummary },
  onProgress: (progress: number) => void,
): Promise<void> {
  const [folder, cache] = [inspectionFolder(home, summary.name), new DetailsCache(home)];
  if (!summary.details && !summary.fault) {
    const key = await cache.keyOf(...sourcesOf(folder));
    const shareSeen = await shareSeenIn(folder).catch(() => undefined);
    const jpeg = (await thumbnailOf(mosaicIn(folder))) ?? (await thumbnailOf(firstStillIn(folder)));
    await cache.write(key, { shareSeen }, jpeg);
  }
  const unread = summary.dives.filter(({ details, fault }) => !details && !fault);
  for (const [i, { file, durationS }] of unread.entries()) {
    const key = await cache.keyOf(join(folder, DIVES_FOLDER, file));
    const recording = await openRecording(folder, file);
    const { deepestM, keyFrame } = await readThrough(recording, durationS / 2, (share) => {
      onProgress((i + share) / unread.length);
    });
    await cache.write(key, { deepestM }, await thumbnailOf(decoded(keyFrame)));
  }
}

/** Undefined if there is no picture, or it cannot be read. */
function thumbnailOf(opening: Promise<Sharp | undefined>): Promise<Buffer | undefined> {
  return opening
    .then((picture) => picture?.resize(THUMBNAIL_PX).flatten().jpeg().toBuffer())
    .catch(() => undefined);
}

async function shareSeenIn(folder: string): Promise<number | undefined> {
  const { content, coverage, isCoverageCurrent } = await InspectionFolder.open(folder);
  if (!content.site || !content.survey || !isCoverageCurrent) return undefined;
  return new FaceCells(content.survey.area, new Face(content.site)).shareSeen(coverage);
}

/** The coarsest tile holds the whole of it, in its top left corner. */
async function mosaicIn(folder: string): Promise<Sharp | undefined> {
  const mosaic = await readMosaic(folder);
  if (!mosaic) return undefined;
  const { area, metresAPixel, levels } = mosaic;
  const [width, height] = [area.toStationM - area.fromStationM, area.highM - area.lowM].map(
    (metres) => Math.min(TILE_PX, Math.ceil(metres / metresAPixel / 2 ** (levels - 1))),
  );
  const tile = await openPicture(folder, MOSAIC_FOLDER, tileFile(levels - 1, 0, 0));
  return tile.extract({ left: 0, top: 0, width, height });
}

async function firstStillIn(folder: string): Promise<Sharp | undefined> {
  const { findings } = await new FindingFiles(folder).readAsMarked();
  const still = findings.find((finding) => finding.still)?.still;
  return still && openPicture(folder, STILLS_FOLDER, still.file);
}

/** The picture is from the middle of the dive, since it begins and ends on the deck. */
async function readThrough(
  recording: Recording,
  middleS: number,
  onProgress: (progress: number) => void,
): Promise<{ deepestM?: number; keyFrame?: VideoPacket }> {
  let deepestM: number | undefined;
  let camera: string | undefined;
  const keyFrames = new Map<string, VideoPacket>();
  const wants = only('settings', 'depth', 'video');
  for await (const { samples, progress } of recording.read({ wants })) {
    for (const sample of samples) {
      if (sample.kind === 'settings') camera ??= stillCameraOf(sample.profile)?.name;
      else if (sample.kind === 'depth') deepestM = Math.max(deepestM ?? 0, sample.depthM);
      else if (sample.isKey && (sample.timeS <= middleS || !keyFrames.has(sample.camera)))
        keyFrames.set(sample.camera, sample);
    }
    onProgress(progress);
  }
  return { deepestM, keyFrame: keyFrames.get(camera ?? '') ?? [...keyFrames.values()].at(0) };
}

async function decoded(keyFrame?: VideoPacket): Promise<Sharp | undefined> {
  if (!keyFrame) return undefined;
  const decoder = new PacketDecoder();
  const frame = [...(await decoder.decode(keyFrame)), ...decoder.flush()].at(0);
  return (
    frame && sharp(frame.rgb, { raw: { width: frame.width, height: frame.height, channels: 3 } })
  );
}
