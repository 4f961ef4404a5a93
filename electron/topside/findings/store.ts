import type { Finding } from '../../contract/finding';
import type { Save } from '../../files/atomic';
import { FindingFiles } from '../../inspection/findings';

const MAX_UNDO = 200;

/** One inspection's findings, with their places as marked. A change shows at once, is saved at once, and can be undone. */
export class FindingStore {
  readonly #files: FindingFiles;
  readonly #findings = new Map<number, Finding>();
  /** Each is a finding as it was, or its number where it did not exist. */
  readonly #history: (Finding | number)[] = [];
  #lastNumber = 0;

  constructor(
    readonly folder: string,
    private readonly onChange: (findingStore: FindingStore) => void = () => undefined,
    save?: Save,
  ) {
    this.#files = new FindingFiles(folder, save);
  }

  /** Returns a sentence for each file that could not be read. Those are left as they are. */
  async load(): Promise<string[]> {
    const { findings, faults } = await this.#files.readAsMarked();
    for (const finding of findings) this.#findings.set(finding.number, finding);
    this.#lastNumber = await this.#files.lastNumber();
    return faults;
  }

  get findings(): Finding[] {
    return [...this.#findings.values()].sort((a, b) => a.number - b.number);
  }

  get canUndo(): boolean {
    return this.#history.length > 0;
  }

  takeNumber(): number {
    return ++this.#lastNumber;
  }

  get(number: number): Finding {
    const finding = this.#findings.get(number);
    if (!finding) throw new Error(`There is no finding F${number}.`);
    return finding;
  }

  put(finding: Finding): Promise<void> {
    this.#remember(finding.number);
    return this.#store(finding);
  }

  delete(number: number): Promise<void> {
    this.#remember(this.get(number).number);
    return this.#store(number);
  }

  /** What the topside itself adds later, such as a picture. It is no step of the user's to undo. */
  async complete(number: number, parts: Partial<Finding>): Promise<void> {
    this.#history.forEach((past, i) => {
      if (typeof past === 'object' && past.number === number)
        this.#history[i] = { ...past, ...parts };
    });
    const finding = this.#findings.get(number);
    if (finding) await this.#store({ ...finding, ...parts });
  }

  async undo(): Promise<void> {
    const past = this.#history.pop();
    if (past !== undefined) await this.#store(past);
  }

  #remember(number: number): void {
    if (this.#history.push(this.#findings.get(number) ?? number) > MAX_UNDO) this.#history.shift();
  }

  #store(entry: Finding | number): Promise<void> {
    if (typeof entry === 'number') this.#findings.delete(entry);
    else this.#findings.set(entry.number, entry);
    this.onChange(this);
    return typeof entry === 'number' ? this.#files.remove(entry) : this.#files.write(entry);
  }
}
