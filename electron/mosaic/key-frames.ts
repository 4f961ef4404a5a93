import type { Survey } from '../contract/site';
import type { View } from '../contract/view';
import { inside } from '../files/inside';
import { DIVES_FOLDER } from '../inspection/library';
import { only, Recording } from '../recording/recording';
import { seenBy, type Shot } from './picture';
import { overlapOf, type Box } from './warp';

export interface KeyFrame extends Required<Pick<View, 'station' | 'elevation' | 'rightward'>> {
  readonly recording: string;
  readonly camera: string;
  readonly timeS: number;
  readonly shot: Shot;
  /** What it shows within the survey's limits, from the point nearest the camera. */
  readonly box: Box;
}

/** A frame that shares more than this with one already kept adds too little. */
const MAX_OVERLAP = 0.75;
/** Unless it is this much closer to the wall, and so sharper. */
const CLOSER = 0.7;
/** Frames closer together in time than this are not worth weighing. */
const MIN_INTERVAL_S = 0.15;

export async function openRecording(folder: string, name: string): Promise<Recording> {
  return Recording.open(await inside(folder, DIVES_FOLDER, name));
}

/** A job. Ground that is flown twice gives no more frames than ground that is flown once. */
export async function pickKeyFrames(
  args: { folder: string; recordings: readonly string[]; survey: Survey },
  onProgress: (progress: number) => void,
): Promise<KeyFrame[]> {
  const { folder, recordings, survey } = args;
  const limits = { maxRangeM: survey.maxRangeM, maxIncidenceRad: survey.maxIncidenceRad };
  const kept: { frame: KeyFrame; onFace: Box }[] = [];
  for (const [done, recording] of recordings.entries()) {
    const weighedS = new Map<string, number>();
    const batches = (await openRecording(folder, recording)).read({ wants: only('view') });
    for await (const { samples, progress } of batches) {
      for (const view of samples) {
        const { station, elevation, rightward, camera, timeS } = view;
        if (!station || !elevation || view.speedMps > survey.maxSpeedMps) continue;
        if (timeS - (weighedS.get(camera) ?? -Infinity) < MIN_INTERVAL_S) continue;
        weighedS.set(camera, timeS);
        const shot = { view, limits };
        const box = seenBy(shot);
        if (!box) continue;
        const [x, y] = [rightward * station.valueM, -elevation.valueM];
        const { left, top, right, bottom } = box;
        const onFace = { left: x + left, top: y + top, right: x + right, bottom: y + bottom };
        const twin = kept.findLast(
          (other) =>
            overlapOf(onFace, other.onFace) > MAX_OVERLAP &&
            view.standOffM > CLOSER * other.frame.shot.view.standOffM,
        );
        if (twin) continue;
        const frame = { recording, camera, timeS, station, elevation, rightward, shot, box };
        kept.push({ frame, onFace });
      }
      onProgress((done + progress) / recordings.length);
    }
  }
  return kept.map(({ frame }) => frame);
}
