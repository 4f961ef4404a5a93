import { join } from 'node:path';
import { findingSchema, labelOf, type Finding } from '../contract/finding';
import { correctedFindings } from '../derived/corrections';
import { saveOnce } from '../files/atomic';
import { inside } from '../files/inside';
import { VersionedFile, type FileFormat } from '../files/versioned-file';
import { InspectionFolder } from './folder';
import { namesIn } from './library';

const FINDING: FileFormat<Finding> = { name: 'forebay-finding', version: 1, schema: findingSchema };
export const FINDINGS_FOLDER = 'findings';
export const STILLS_FOLDER = 'stills';

/** An inspection's findings, a file each, so that one that is damaged costs no other. */
export class FindingFiles {
  readonly #files = new Map<number, VersionedFile<Finding>>();

  constructor(
    private readonly folder: string,
    private readonly save = saveOnce,
  ) {}

  /** Where they are now held to be, with the corrections of their dives applied. */
  async readAll(): Promise<{ findings: Finding[]; faults: string[] }> {
    const { findings, faults } = await this.readAsMarked();
    const { content } = await InspectionFolder.open(this.folder);
    return { findings: correctedFindings(content, findings), faults };
  }

  /** In order of number, with a sentence for each file that could not be read. */
  async readAsMarked(): Promise<{ findings: Finding[]; faults: string[] }> {
    await inside(this.folder, FINDINGS_FOLDER);
    const [findings, faults]: [Finding[], string[]] = [[], []];
    for (const number of await this.#numbers()) {
      try {
        const finding = await this.#fileOf(number).read();
        if (finding) findings.push({ ...finding, number });
      } catch (error) {
        faults.push((error as Error).message);
      }
    }
    return { findings, faults };
  }

  async count(): Promise<number> {
    return (await this.#numbers()).length;
  }

  /** The stills of a deleted finding stay, and keep its number from being used again. */
  async lastNumber(): Promise<number> {
    const taken = await Promise.all(
      [FINDINGS_FOLDER, STILLS_FOLDER].map((name) => this.#numbersIn(name, /^F(\d+)\D/)),
    );
    return Math.max(0, ...taken.flat());
  }

  write(finding: Finding): Promise<void> {
    const file = this.#fileOf(finding.number);
    return this.save(file.path, (to?: string) => file.write(finding, to));
  }

  remove(number: number): Promise<void> {
    const file = this.#fileOf(number);
    return this.save(file.path, (to?: string) => file.remove(to));
  }

  #fileOf(number: number): VersionedFile<Finding> {
    const path = join(this.folder, FINDINGS_FOLDER, `${labelOf({ number })}.json`);
    const file = this.#files.get(number) ?? new VersionedFile(path, FINDING);
    this.#files.set(number, file);
    return file;
  }

  #numbers(): Promise<number[]> {
    return this.#numbersIn(FINDINGS_FOLDER, /^F(\d+)\.json$/);
  }

  async #numbersIn(name: string, pattern: RegExp): Promise<number[]> {
    if (!(await namesIn(this.folder, 'folders')).includes(name)) return [];
    const files = await namesIn(join(this.folder, name), 'files');
    return files
      .flatMap((file) => pattern.exec(file)?.slice(1).map(Number) ?? [])
      .sort((a, b) => a - b);
  }
}
