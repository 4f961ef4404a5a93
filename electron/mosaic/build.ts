import { mosaicSchema, TILE_PX, type LeftOut, type Mosaic } from '../contract/mosaic';
import { usualSurvey } from '../contract/site';
import { leftOutText } from '../derived/mosaic-frames';
import { describeMismatch } from '../files/versioned-file';
import { lensOf } from '../geometry/projection';
import { InspectionFolder } from '../inspection/folder';
import { recordingsIn } from '../inspection/library';
import { median } from '../trackers/estimation/statistics';
import type { WorkerPool } from '../workers/pool';
import type { JobControl } from '../workers/run-job';
import type { PreparedFrame } from './align/frames';
import type { KeyFrame } from './frame-picker';
import { JobRunner } from './job-runner';
import type { Layer } from './picture';
import { replaceMosaic } from './store';
import { sheetFor, tilesUnder, type Sheet, type Tile } from './tiles/sheet';
import { warped } from './warp';

/** The camera's own resolution is rounded to a step of this, and is never finer than two. */
const PIXEL_STEP_M = 0.0005;
/** Only the limits of the usual survey are wanted, and they are the same for any area. */
const ANY_AREA = { fromStationM: 0, toStationM: 1, lowM: 0, highM: 1 };

export interface BuildOptions extends JobControl {
  /** The folder that is to hold the `mosaic` folder, if not the inspection's own. */
  readonly into?: string;
}

/** Builds the mosaic of the inspection in `folder`. All the heavy work is done in the pool. */
export async function buildMosaic(
  pool: WorkerPool,
  folder: string,
  { into = folder, ...control }: BuildOptions = {},
): Promise<Mosaic> {
  const runner = new JobRunner(pool, control);
  const { frames: keyFrames, leftOut } = await keyFramesOf(runner, folder);
  const { rightward } = keyFrames[keyFrames.length - 1];
  const usualStandOffM = median(keyFrames.map(({ shot }) => shot.view.standOffM));

  return replaceMosaic(into, async (tiles, work) => {
    const extract = { folder, work, usualStandOffM };
    const frames = (
      await runner.share('mosaicFrames', keyFrames, (frames) => ({ ...extract, frames }), 0.45)
    ).flat();
    if (frames.length === 0) throw new Error('None of the video of the face can be decoded.');

    const layers = await align(runner, frames, rightward);
    const sheet = sheetFor(layers, resolutionOf(frames));
    const mosaic = {
      ...describe(sheet, frames, layers, rightward),
      leftOut: { ...leftOut, undecodable: keyFrames.length - frames.length },
    };
    let level = tilesUnder(sheet, layers);
    await runner.share('mosaicTiles', level, (some) => ({ sheet, layers, tiles, some }), 0.9);
    for (let n = 1; n < mosaic.levels; n++) {
      level = parentsOf(level);
      const until = 1 - 0.1 / 4 ** n;
      await runner.share('mosaicLevel', level, (some) => ({ tiles, level: n, some }), until);
    }
    control.onProgress?.(1);
    if (control.signal?.aborted) throw new Error('It was cancelled.');
    return mosaic;
  });
}

async function keyFramesOf(
  runner: JobRunner,
  folder: string,
): Promise<{ frames: KeyFrame[]; leftOut: LeftOut }> {
  const { survey = usualSurvey(ANY_AREA) } = (await InspectionFolder.open(folder)).content;
  const recordings = await recordingsIn(folder);
  if (recordings.length === 0) throw new Error('This inspection has no recording to build from.');
  const picked = await runner.run('mosaicKeyFrames', { folder, recordings, survey }, 0.05);
  if (picked.frames.length > 0) return picked;
  const reasons = leftOutText(picked.leftOut);
  throw new Error(
    "No video was taken with the wall held, the station known and the survey's limits kept." +
      (reasons && ` Of its frames, ${reasons}.`),
  );
}

async function align(
  runner: JobRunner,
  frames: PreparedFrame[],
  rightward: number,
): Promise<Layer[]> {
  const pictures = frames.map(({ picture }) => picture);
  const { pairs, priors, steps } = await runner.run('mosaicPlan', { frames, rightward }, 0.46);
  const matches = await runner.share('mosaicMatch', pairs, (pairs) => ({ pictures, pairs }), 0.56);
  const links = [...matches.flat(), ...steps];
  const warps = await runner.run('mosaicAdjust', { priors, links }, 0.62);
  return pictures.map((picture, i) => ({ picture, warp: warps[i] }));
}

function resolutionOf(frames: readonly PreparedFrame[]): number {
  const pixelsM = frames.map(({ frame, picture }) => {
    const { size, intrinsics } = lensOf(frame.shot.view);
    return (frame.shot.view.standOffM * size.widthPx) / intrinsics.fxPx / picture.width;
  });
  return Math.max(2, Math.round(median(pixelsM) / PIXEL_STEP_M)) / (1 / PIXEL_STEP_M);
}

function describe(
  { left, top, pixel, width, height }: Sheet,
  frames: readonly PreparedFrame[],
  layers: readonly Layer[],
  rightward: 1 | -1,
): Mosaic {
  const ends = [rightward * left, rightward * (left + width * pixel)];
  const mosaic = mosaicSchema.safeParse({
    area: {
      fromStationM: Math.min(...ends),
      toStationM: Math.max(...ends),
      lowM: -top - height * pixel,
      highM: -top,
    },
    rightward,
    metresAPixel: pixel,
    levels: 1 + Math.max(0, Math.ceil(Math.log2(Math.max(width, height) / TILE_PX))),
    builtAt: new Date().toISOString(),
    frames: frames.map(({ frame: { recording, timeS, box } }, i) => {
      const [x, y] = warped(layers[i].warp, [
        (box.left + box.right) / 2,
        (box.top + box.bottom) / 2,
      ]);
      return { recording, timeS, stationM: rightward * x, elevationM: -y };
    }),
  });
  if (mosaic.success) return mosaic.data;
  throw new Error(`The frames do not make a mosaic: ${describeMismatch(mosaic.error)}.`);
}

function parentsOf(tiles: readonly Tile[]): Tile[] {
  const parents = tiles.map(([column, row]): Tile => [column >> 1, row >> 1]);
  return [...new Map(parents.map((tile) => [tile.join(), tile])).values()];
}
