import { InvalidArgumentError, type Command } from 'commander';
import { BOARD_SIDE, boardSchema, type Board, type Calibration } from '../contract/calibration';
import { BLANK_LENS_FORM, lensFormSchema, type LensForm } from '../contract/certificate';
import { writeAtomically } from '../files/atomic';
import { BUILT } from '../files/built';
import { describeFileError } from '../files/file-error';
import { describeMismatch } from '../files/versioned-file';
import { WorkerPool } from '../workers/pool';
import { numberBetween, UsageError } from './arguments';
import { showProgress, warn, writeResult } from './output';

interface Flags {
  readonly board: Board;
  readonly camera?: string;
  readonly out?: string;
  readonly certificate?: string;
  readonly serial?: string;
  readonly technician?: string;
  readonly reference?: string;
  readonly maxRms?: number;
}

export function addCalibrateCamera(calibrate: Command): void {
  calibrate
    .command('camera')
    .description("find a camera's lens from pictures of a chessboard")
    .argument('<video>', 'a video file, a folder of images, or a recording')
    .requiredOption('--board <corners>', "the board's inner corners, such as 9x6", parseBoard)
    .option('--camera <name>', "which of a recording's cameras (default: the first)")
    .option('--out <file>', 'write here instead of to standard output')
    .option('--certificate <file>', 'also write a certificate, as a .pdf')
    .option('--serial <text>', "for the certificate: the camera's serial number")
    .option('--technician <name>', 'for the certificate')
    .option('--reference <text>', 'for the certificate: the board that was used')
    .option('--max-rms <px>', "the certificate's tolerance (default: 1)", numberBetween(0.01, 20))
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

async function calibrateCamera(path: string, flags: Flags): Promise<void> {
  const { board, camera, out, certificate } = flags;
  const form = formOf(flags);
  const pool = new WorkerPool({ script: BUILT.worker });
  const calibration = await pool
    .run('calibrateVideo', { path, board, camera }, { onProgress: showProgress })
    .finally(() => {
      showProgress(undefined);
    });
  for (const warning of calibration.warnings) warn(warning);
  await writeResult([lensFile(calibration)], out, [path]);
  if (certificate === undefined) return;

  const fit = { ...calibration, board, fittedAt: new Date().toISOString() };
  const pdf = await pool.run('lensCertificate', { camera, lens: calibration.lens, fit, form });
  await writeAtomically(certificate, pdf).catch((cause: unknown) => {
    throw new Error(`cannot write ${certificate}: ${describeFileError(cause)}`, { cause });
  });
}

function formOf({ certificate, ...flags }: Flags): LensForm {
  const { tolerances } = BLANK_LENS_FORM;
  const { serial = '', technician = '', reference = '', maxRms: rmsPx = tolerances.rmsPx } = flags;
  if (certificate !== undefined && !/\.pdf$/i.test(certificate))
    throw new UsageError(`--certificate ${certificate} must end in .pdf`);
  const given = { serial, technician, reference, tolerances: { ...tolerances, rmsPx } };
  const form = lensFormSchema.safeParse({ ...BLANK_LENS_FORM, ...given });
  if (!form.success) throw new UsageError(`--${describeMismatch(form.error)}`);
  return form.data;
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
