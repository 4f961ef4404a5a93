import { join } from 'node:path';
import type { Calibration, SavedCalibration } from '../../contract/bench';
import type { DriveSample } from '../../contract/conic';
import { renamePatiently, writeAtomically } from '../../files/atomic';
import { describeFileError } from '../../files/file-error';
import { calibrationFile } from './calibration-file';
import { runText } from './run-file';

export const FILE_NAMES = {
  calibration: 'calibration.json',
  certificate: 'certificate.pdf',
  run: 'run.csv',
} as const;

/** The calibration in use, beside a folder for each drive with its run and what was made of it. */
export class BenchStore {
  saved: SavedCalibration | null = null;
  /** The latest drive's. */
  driveFolder?: string;
  readonly #folder: string;
  #isUnreadable = false;

  constructor(folder: string) {
    this.#folder = folder;
  }

  async load(): Promise<void> {
    const path = join(this.#folder, FILE_NAMES.calibration);
    this.#isUnreadable = true;
    const calibration = await calibrationFile(path).read();
    this.#isUnreadable = false;
    this.saved = calibration ? { path, calibration } : null;
  }

  async keepRun(samples: readonly DriveSample[]): Promise<void> {
    this.driveFolder = join(this.#folder, stamp());
    await this.#write(FILE_NAMES.run, runText(samples));
  }

  keepCertificate(certificate: Uint8Array): Promise<void> {
    return this.#write(FILE_NAMES.certificate, certificate);
  }

  async save(calibration: Calibration, certificate: Uint8Array): Promise<void> {
    const path = join(this.#folder, FILE_NAMES.calibration);
    await this.keepCertificate(certificate);
    await calibrationFile(this.pathOf(FILE_NAMES.calibration)).write(calibration);
    // What could not be read may be precious, so it is not written over.
    if (this.#isUnreadable) await renamePatiently(path, `${path}.${stamp()}`).catch(unlessGone);
    this.#isUnreadable = false;
    await calibrationFile(path).write(calibration);
    this.saved = { path, calibration };
  }

  /** Of one of the latest drive's files. */
  pathOf(name: string): string {
    if (this.driveFolder === undefined) throw new Error('No drive has been recorded yet.');
    return join(this.driveFolder, name);
  }

  async #write(name: string, content: string | Uint8Array): Promise<void> {
    const path = this.pathOf(name);
    await writeAtomically(path, content).catch((error: unknown) => {
      throw new Error(`cannot write ${path}: ${describeFileError(error)}`, { cause: error });
    });
  }
}

function stamp(): string {
  return new Date().toISOString().replaceAll(':', '-');
}

function unlessGone(error: unknown): void {
  if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
}
