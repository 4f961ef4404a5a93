import { Coverage } from '../contract/coverage';
import { inspectionNameSchema, type Inspection } from '../contract/inspection';
import { InspectionFolder } from '../inspection/folder';
import { inspectionFolder, namesIn } from '../inspection/library';
import type { Alarms } from './alarms';
import type { Board } from './board';
import type { Settings } from './settings';

const CAUSE = 'inspection';

/** Holds the inspection that is open. There always is one, though it may not be on disk yet. */
export class Inspections {
  #current: InspectionFolder;

  constructor(
    private readonly home: string,
    private readonly board: Board,
    private readonly alarms: Alarms,
    private readonly settings: Settings,
  ) {
    this.#current = new InspectionFolder(inspectionFolder(home, `Inspection ${localStamp()}`));
  }

  get current(): InspectionFolder {
    return this.#current;
  }

  /** The last real one, or a new one where there is none or it cannot be read. */
  async openReal(): Promise<void> {
    const name = this.board.state.realInspection;
    try {
      await this.#use(
        await InspectionFolder.open(
          inspectionFolder(this.home, name ?? `Inspection ${localStamp()}`),
        ),
      );
    } catch (error) {
      this.alarms.set(
        CAUSE,
        'warning',
        `${(error as Error).message}. A new inspection is open instead.`,
      );
      await this.#use(
        new InspectionFolder(inspectionFolder(this.home, await this.#unused('Inspection'))),
      );
    }
  }

  async open(name: string): Promise<void> {
    if (!(await this.#names()).includes(name))
      throw new Error(`There is no inspection called ${name}.`);
    await this.#use(await InspectionFolder.open(inspectionFolder(this.home, name)));
    await this.#remember();
  }

  async create(name: string, content: Inspection): Promise<void> {
    const taken = (await this.#names()).some((other) => other.toLowerCase() === name.toLowerCase());
    if (taken) throw new Error(`There already is an inspection called ${name}.`);
    await this.#use(new InspectionFolder(inspectionFolder(this.home, name)));
    await this.change(content);
  }

  async createSimulated(content: Inspection): Promise<void> {
    await this.create(await this.#unused('Simulated'), content);
  }

  /** A disk that fails raises an alarm, and the work goes on from memory. */
  async change(changes: Partial<Inspection>): Promise<void> {
    const saved = this.#current.change(changes);
    this.publish();
    await this.saving(saved);
    await this.#remember();
  }

  async clearCoverage(): Promise<void> {
    this.#current.coverage = new Coverage();
    this.publish();
    await this.saving(this.#current.saveCoverage());
  }

  async saving(write: Promise<void>): Promise<void> {
    const fault = await write.then(
      () => undefined,
      (error: unknown) => (error as Error).message,
    );
    this.alarms.set(CAUSE, 'danger', fault && `The inspection was not saved: ${fault}.`);
  }

  publish(): void {
    const { name, path, content, coverage } = this.#current;
    this.board.set({ inspection: { ...content, name, path }, coverage: coverage.rows });
  }

  async #use(folder: InspectionFolder): Promise<void> {
    this.#current = folder;
    this.publish();
    this.board.set({ inspections: await this.#names() });
  }

  async #remember(): Promise<void> {
    const { name, content } = this.#current;
    this.board.set({ inspections: await this.#names() });
    // A folder from elsewhere may have a name that the settings file could not hold.
    const isUsable = !content.isSimulated && inspectionNameSchema.safeParse(name).data === name;
    if (!isUsable || name === this.board.state.realInspection) return;
    await this.settings.change({ realInspection: name });
  }

  #names(): Promise<string[]> {
    return namesIn(inspectionFolder(this.home, ''), 'folders').catch(() => []);
  }

  async #unused(prefix: string): Promise<string> {
    const names = await this.#names();
    const wanted = `${prefix} ${localStamp()}`;
    let name = wanted;
    for (let n = 2; names.includes(name); n++) name = `${wanted} (${n})`;
    return name;
  }
}

/** Today's date here, year first. */
function localStamp(): string {
  return new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
