import { stat } from 'node:fs/promises';
import { describeVideo } from '../../native-bridge/video/video-file';
import type { FileRole, FootageFile, NamedFile } from '../contract/footage';
import type { Lens } from '../contract/lens';
import { isVideoName } from '../derived/video-names';
import { clockText } from '../derived/units';
import { readRange } from '../files/read-range';
import { viewRadOf } from '../geometry/lens';
import { degrees } from '../geometry/plane';
import { LogError, UnknownFormatError } from '../logs/format';
import { Log } from '../logs/log';
import { lensAmong, readCameraFile } from '../logs/network/camera-file';
import { summarise } from '../logs/summary';
import { CAMERA, failureOf } from './sources';

/** Many times any one camera's calibration. */
const LENS_BYTES = 1 << 20;
const USEFUL = {
  depth: 'depth',
  heading: 'heading',
  attitude: 'roll and pitch',
  standOff: 'stand-off',
  velocity: 'velocity',
  sonar: 'sonar beams',
} as const;

export interface Identified extends FootageFile {
  readonly lens?: Lens;
}

/** In the order tried. FFmpeg comes last, because it will take almost any bytes for a video. */
const READERS: Record<FileRole, (file: NamedFile) => Promise<Omit<Identified, 'name' | 'role'>>> = {
  log: readLog,
  lens: (file) => readLens(file).catch(failureOf(file)),
  video: (file) => readVideo(file).catch(failureOf(file)),
};

/** A job. What each file holds. One that has no role yet is known by its content. */
export async function identifyFiles({
  files,
}: {
  files: readonly (NamedFile & { role?: FileRole })[];
}): Promise<Identified[]> {
  const identified: Identified[] = [];
  for (const file of files) identified.push(await identify(file));
  return identified;
}

async function identify(file: NamedFile & { role?: FileRole }): Promise<Identified> {
  const { name } = file;
  const faults = new Map<FileRole, unknown>();
  for (const role of file.role ? [file.role] : (Object.keys(READERS) as FileRole[])) {
    try {
      return { name, role, ...(await READERS[role](file)) };
    } catch (error) {
      faults.set(role, error);
    }
  }
  // Its name tells only which of the complaints will mean most.
  const likeliest = isVideoName(name)
    ? 'video'
    : /\.(json|ya?ml|xml)$/i.test(name)
      ? 'lens'
      : 'log';
  const fault = faults.get(file.role ?? likeliest);
  if (file.role || !(fault instanceof UnknownFormatError)) throw fault;
  throw new Error(`${name}: it is no video, log or lens file that Forebay knows`);
}

async function readLog({
  path,
  name,
}: NamedFile): Promise<Pick<Identified, 'summary' | 'needsRange'>> {
  const log = await Log.open(path, name);
  const { title, lacks } = log.format;
  if (lacks.includes('time'))
    throw new LogError(name, `a ${title} stores no times, so it cannot be matched with a video`);
  const { counts, span } = await summarise(log);
  const held = Object.entries(USEFUL).filter(([kind]) => counts[kind as keyof typeof USEFUL] > 0);
  if (!span || held.length === 0)
    throw new LogError(name, `this ${title} holds no depth, heading, attitude, velocity or sonar`);
  const kinds = held.map(([, words]) => words).join(', ');
  return {
    summary: `${title}, ${clockText(span.endS - span.startS)}: ${kinds}`,
    needsRange: lacks.includes('range'),
  };
}

async function readLens({ path }: NamedFile): Promise<Pick<Identified, 'summary' | 'lens'>> {
  const lens = lensAmong(readCameraFile(await readRange(path, 0, LENS_BYTES)), CAMERA);
  const { widthPx, heightPx } = lens.size;
  return {
    lens,
    summary: `${widthPx} × ${heightPx}, ${degrees(viewRadOf(lens)).toFixed(0)}° wide`,
  };
}

async function readVideo({ path }: NamedFile): Promise<Pick<Identified, 'summary'>> {
  const entry = await stat(path);
  if (entry.isDirectory())
    throw new Error('it is a folder, not a video; `forebay mosaic` joins a folder of stills');
  if (entry.size === 0) throw new Error('the file is empty');
  const { size, periodS, durationS } = await describeVideo(path);
  const length = durationS === undefined ? '' : `, ${clockText(durationS)}`;
  return { summary: `${size.width} × ${size.height} at ${Math.round(1 / periodS)} Hz${length}` };
}
