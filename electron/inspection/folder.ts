import { basename, join } from 'node:path';
import { z } from 'zod';
import { Coverage, type CoverageRows } from '../contract/coverage';
import { inspectionSchema, type Inspection } from '../contract/inspection';
import { saveOnce } from '../files/atomic';
import { inside } from '../files/inside';
import { VersionedFile, type FileFormat } from '../files/versioned-file';

const INSPECTION: FileFormat<Inspection> = {
  name: 'forebay-inspection',
  version: 1,
  schema: inspectionSchema,
};
const [INSPECTION_FILE, COVERAGE_FILE] = ['inspection.json', 'coverage.json'];
const cell = z.number().int();
const COVERAGE: FileFormat<{ rows: CoverageRows }> = {
  name: 'forebay-coverage',
  version: 1,
  schema: z.object({ rows: z.array(z.tuple([cell, z.array(z.tuple([cell, cell]))])) }),
};

/** One inspection, as a folder of plain files. Nothing is written until there is something to keep. */
export class InspectionFolder {
  readonly #file: VersionedFile<Inspection>;
  readonly #coverageFile: VersionedFile<{ rows: CoverageRows }>;
  content: Inspection = { isSimulated: false };
  coverage = new Coverage();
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
    folder.coverage = new Coverage((await folder.#coverageFile.read())?.rows);
    return folder;
  }

  get name(): string {
    return basename(this.path);
  }

  /** The change holds at once, even if it then cannot be saved. */
  change(changes: Partial<Inspection>, save = saveOnce): Promise<void> {
    this.content = { ...this.content, ...changes };
    return save(this.#file.path, async (to?: string) => {
      await this.#file.write(this.content, to);
      if (to === undefined) this.exists = true;
    });
  }

  saveCoverage(save = saveOnce): Promise<void> {
    const file = this.#coverageFile;
    return save(file.path, (to?: string) => file.write({ rows: this.coverage.rows }, to));
  }
}
