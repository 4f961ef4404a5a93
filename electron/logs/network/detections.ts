import { readFile } from 'node:fs/promises';
import type { Detection } from '../../contract/network';
import { describeFileError } from '../../files/file-error';
import { isMcap } from '../../recording/label';
import { only, Recording } from '../../recording/recording';
import { readRange } from '../../files/read-range';
import { LogError } from '../format';
import { readDetectionsTable } from './detections-table';

type OnDamage = (place: string, cause: string) => void;

/** Enough to tell a recording by. */
const HEAD_BYTES = 64;

/** The detections of a table, in order of time, or of a recording, in the order that they came. */
export async function readDetections(
  path: string,
  cameras: readonly string[],
  onDamage: OnDamage,
): Promise<Detection[]> {
  try {
    const head = await readRange(path, 0, HEAD_BYTES);
    if (head.length === 0) throw new Error('the file is empty');
    if (!isMcap(head)) return readDetectionsTable(await readFile(path), cameras, onDamage);
  } catch (error) {
    throw new LogError(path, describeFileError(error));
  }
  const known = new Set(cameras);
  return (await recordedDetections(await Recording.open(path), onDamage)).filter(
    ({ timeS, camera }) => {
      if (known.has(camera)) return true;
      onDamage(`${timeS.toFixed(2)} s`, `the cameras file has no camera ${JSON.stringify(camera)}`);
      return false;
    },
  );
}

async function recordedDetections(recording: Recording, onDamage: OnDamage): Promise<Detection[]> {
  const detections: Detection[] = [];
  for await (const { samples } of recording.read({ wants: only('detection'), onDamage })) {
    detections.push(...samples);
  }
  return detections;
}
