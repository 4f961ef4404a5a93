import { basename, join } from 'node:path';
import { z } from 'zod';
import { inspectionSchema, type Inspection } from '../contract/inspection';
import { saveOnce } from '../files/atomic';
import { inside } from '../files/inside';
import { LaterVersionError, VersionedFile, type FileFormat } from '../files/versioned-file';
import { Coverage, type CoverageRows } from '../geometry/coverage';
import { recordingsIn } from './library';

interface StoredCoverage extends Pick<Inspection, 'correctedAt'> {
  readonly rows: CoverageRows;
}

const INSPECTION: FileFormat<Inspection> = {
  name: 'forebay-inspection',
  version: 1,
  schema: inspectionSchema,
};
export const [INSPECTION_FILE, COVERAGE_FILE] = ['inspection.json', 'coverage.json'];
const cell = z.number().int();
const COVERAGE: FileFormat<StoredCoverage> = {
  name: 'forebay-coverage',
  version: 1,
  schema: inspectionSchema
    .pick({ correctedAt: true })
    .extend({ rows: z.array(z.tuple([cell, z.array(z.tuple([cell, cell]))])) }),
};

/** One inspection, as a folder of plain files. Nothing is written until there is something to keep. */
export class InspectionFolder {
  readonly #file: VersionedFile<Inspection>;
  readonly #coverageFile: VersionedFile<StoredCoverage>;
  content: Inspection = { isSimulated: false };
  coverage = new Coverage();
  /** Why the stored coverage could not be read, until there is a new one. */
  coverageFault?: string;
  /** The corrections that the coverage takes in. Absent while there is none to go by. */
  #coverageBasis?: Pick<Inspection, 'correctedAt'> = {};
  /** Whether it was found on disk, or has been written since. */
  exists = false;

  constructor(readonly path: string) {
    this.#file = new VersionedFile(join(path, INSPECTION_FILE), INSPECTION);
    this.#coverageFile = new VersionedFile(join(path, COVERAGE_FILE), COVERAGE);
  }

  static async open(path: string): Promise<InspectionFolder> {
    await Promise.all([INSPECTION_FILE, COVERAGE_FILE].map((name) => inside(path, name)));
    const folder = new InspectionFolder(path);
    const content = await folder.#file.read();
    folder.exists = content !== undefined;
    folder.content = content ?? folder.content;
    await folder.#readCoverage();
    return folder;
  }

  /** Without its coverage, which may be large. */
  static async contentOf(path: string): Promise<Inspection> {
    await inside(path, INSPECTION_FILE);
    const folder = new InspectionFolder(path);
    return (await folder.#file.read()) ?? folder.content;
  }

  get name(): string {
    return basename(this.path);
  }

  /** If not, `rebuildCoverage` gives the right one. */
  get isCoverageCurrent(): boolean {
    const basis = this.#coverageBasis;
    return basis !== undefined && basis.correctedAt === this.content.correctedAt;
  }

  /** One that takes in every correction so far. */
  adoptCoverage(coverage: Coverage): void {
    this.coverage = coverage;
    this.coverageFault = undefined;
    this.#coverageBasis = { correctedAt: this.content.correctedAt };
  }

  /** The change holds at once, even if it then cannot be saved. */
  change(changes: Partial<Inspection>, save = saveOnce): Promise<void> {
    this.content = { ...this.content, ...changes };
    return save(this.#file.path, async (to?: string) => {
      await this.#file.write(this.content, to);
      if (to === undefined) this.exists = true;
    });
  }

  /** Coverage that is out of date is not written, so that it is still known to be after a crash. */
  async saveCoverage(save = saveOnce): Promise<void> {
    const file = this.#coverageFile;
    await save(file.path, async (to?: string) => {
      if (this.isCoverageCurrent)
        await file.write({ ...this.#coverageBasis, rows: this.coverage.rows }, to);
    });
  }

  async #readCoverage(): Promise<void> {
    const stored = await this.#coverageFile.read().catch((error: unknown) => {
      const { cause, message } = error as Error;
      if (cause instanceof LaterVersionError) throw error;
      this.coverageFault = message;
    });
    if (stored) {
      this.coverage = new Coverage(stored.rows);
      this.#coverageBasis = { correctedAt: stored.correctedAt };
    } else if (this.coverageFault ?? (await recordingsIn(this.path)).length > 0) {
      this.#coverageBasis = undefined;
    }
  }
}
