import { InvalidArgumentError, type Command } from 'commander';
import { BOARD_SIDE, boardSchema, type Board, type Calibration } from '../contract/calibration';
import { BUILT } from '../files/built';
import { WorkerPool } from '../workers/pool';
import { showProgress, warn, writeResult } from './output';

interface Flags {
  readonly board: Board;
  readonly camera?: string;
  readonly out?: string;
}

export function addCalibrateCamera(calibrate: Command): void {
  calibrate
    .command('camera')
    .description("find a camera's lens from pictures of a chessboard")
    .argument('<video>', 'a video file, a folder of images, or a recording')
    .requiredOption('--board <corners>', "the board's inner corners, such as 9x6", parseBoard)
    .option('--camera <name>', "which of a recording's cameras (default: the first)")
    .option('--out <file>', 'write here instead of to standard output')
    .action(calibrateCamera);
}

function parseBoard(text: string): Board {
  const [across, down] = /^(\d+)\s*[x×]\s*(\d+)$/i.exec(text.trim())?.slice(1).map(Number) ?? [];
  const board = boardSchema.safeParse({ across, down });
  if (board.success) return board.data;
  throw new InvalidArgumentError(
    `Give the inner corners across and down, each from ${BOARD_SIDE.least} to ${BOARD_SIDE.most}, such as 9x6.`,
  );
}

async function calibrateCamera(path: string, { board, camera, out }: Flags): Promise<void> {
  const calibration = await new WorkerPool({ script: BUILT.worker })
    .run('calibrateVideo', { path, board, camera }, { onProgress: showProgress })
    .finally(() => {
      showProgress(undefined);
    });
  for (const warning of calibration.warnings) warn(warning);
  await writeResult([lensFile(calibration)], out, [path]);
}

/** An entry a line, so that the matrix stays readable. */
function lensFile({ lens, rmsPx, picturesUsed, otherRmsPx }: Calibration): string {
  const { fxPx, fyPx, cxPx, cyPx } = lens.intrinsics;
  const entries = Object.entries({
    size: [lens.size.widthPx, lens.size.heightPx],
    model: lens.model ?? 'standard',
    camera_matrix: [
      [fxPx, 0, cxPx],
      [0, fyPx, cyPx],
      [0, 0, 1],
    ],
    distortion: lens.distortion,
    rms_px: rmsPx,
    pictures_used: picturesUsed,
    focal_sigma_share: lens.focalSigmaShare ?? null,
    other_model_rms_px: otherRmsPx ?? null,
  });
  return `{\n${entries.map(([name, value]) => `  "${name}": ${JSON.stringify(value)}`).join(',\n')}\n}\n`;
}
