import { z } from 'zod';
import { lensFormSchema } from './certificate';
import type { Lens, Pixel } from './lens';
import type { JobState } from './review';

export const BOARD_SIDE = { least: 3, most: 30 };
const side = z.int().min(BOARD_SIDE.least).max(BOARD_SIDE.most);

/** A chessboard, by its inner corners. */
export const boardSchema = z.object({ across: side, down: side });
export type Board = z.infer<typeof boardSchema>;

/** The picture is cut into so many parts, each of which should have had the board in it. */
export const PARTS = { across: 6, down: 4 };
export const FEWEST_PICTURES = 5;

/** What one picture shows of the board. */
export interface BoardSearch {
  readonly size: Lens['size'];
  /** Row by row, if all of them were found. */
  readonly corners?: readonly Pixel[];
  /** Otherwise the largest whole chessboard that was, if any. */
  readonly other?: Board;
}

export interface Calibration {
  readonly lens: Lens;
  /** From each corner to where the lens puts it. */
  readonly rmsPx: number;
  readonly picturesUsed: number;
  /** Of the picture's parts, those that the board was in. */
  readonly seenShare: number;
  /** The RMS error of the model that was passed over, if it could be fitted. */
  readonly otherRmsPx?: number;
  readonly warnings: readonly string[];
}

/** A calibration from a camera's live picture. */
export interface LensSession {
  readonly camera: string;
  readonly board: Board;
  readonly latest?: BoardSearch;
  readonly pictures: number;
  /** Row by row, whether the board has been in each part. */
  readonly partsSeen: readonly boolean[];
  readonly isTilted: boolean;
  readonly fit: JobState<Calibration>;
}

const camera = z.string().max(60);

export const LENS_COMMANDS = {
  'lens.start': z.object({ camera, board: boardSchema }),
  'lens.fit': z.object({}),
  'lens.cancelFit': z.object({}),
  'lens.stop': z.object({}),
  /** Gives the lens in a calibration file. Of several, it takes the camera's own. */
  'lens.import': z.object({ upload: z.int(), camera }),
  /** Gives a certificate of the lens that the camera has. */
  'lens.certify': z.object({ camera, form: lensFormSchema }),
};
