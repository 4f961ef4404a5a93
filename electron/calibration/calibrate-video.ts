import { stat } from 'node:fs/promises';
import type { Board, Calibration } from '../contract/calibration';
import { framesOf } from '../recording/frames';
import { BoardCollector } from './board-pictures';
import { findBoard } from './find-board';
import { fitLens } from './fit-lens';

export interface VideoToCalibrate {
  readonly path: string;
  readonly board: Board;
  /** For a recording: which camera, if not the first. */
  readonly camera?: string;
}

/** Less than this is a board that has stood still. */
const LEAST_MOVE_SHARE = 0.002;
/** A film's first frames are all searched, in case each is a pose. After them a few a second do. */
const FIRST_FRAMES = 60;
const SEARCH_EVERY_S = 0.25;

/** Calibrates from a video, a folder of images or a recording. */
export async function calibrateVideo(
  { path, board, camera }: VideoToCalibrate,
  onProgress: (progress: number) => void,
): Promise<Calibration> {
  const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
  const collector = new BoardCollector(board, LEAST_MOVE_SHARE);
  const counts = { kept: 0, 'no board': 0, 'other size': 0, repeat: 0 };
  const others = new Map<string, number>();
  let [searched, searchedS] = [0, -Infinity];
  for await (const frame of framesOf(path, { camera, onProgress })) {
    const isTooSoon = Math.abs(frame.timeS - searchedS) < SEARCH_EVERY_S;
    if (!isFolder && searched >= FIRST_FRAMES && isTooSoon) continue;
    [searched, searchedS] = [searched + 1, frame.timeS];
    const search = findBoard(frame, board);
    counts[collector.add(search)] += 1;
    const other = search.other && `${search.other.across}x${search.other.down}`;
    if (other) others.set(other, (others.get(other) ?? 0) + 1);
  }

  const usual = [...others].sort((a, b) => b[1] - a[1]).at(0)?.[0];
  const notes = [
    counts['no board'] > 0 &&
      `No whole ${board.across}x${board.down} board was found in ${counts['no board']} of ${searched} pictures.`,
    usual !== undefined &&
      counts['no board'] > searched / 2 &&
      `One of ${usual} was: a board is counted by its inner corners.`,
    counts['other size'] > 0 &&
      `Left out for differing in size from the first: ${counts['other size']} of ${searched} pictures.`,
  ].filter((note) => note !== false);
  const { pictures } = collector;
  if (!pictures) throw new Error(`${path}: ${notes.join(' ') || 'It holds no pictures.'}`);
  try {
    const calibration = fitLens(pictures);
    return { ...calibration, warnings: [...notes, ...calibration.warnings] };
  } catch (cause) {
    throw new Error([`${path}: ${(cause as Error).message}`, ...notes].join(' '), { cause });
  }
}
