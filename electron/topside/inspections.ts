import { randomUUID } from 'node:crypto';
import type { DiveRecord } from '../contract/dive-record';
import { inspectionNameSchema, type Inspection } from '../contract/inspection';
import { correctedFindings } from '../derived/corrections';
import { Coverage } from '../geometry/coverage';
import { InspectionFolder } from '../inspection/folder';
import { inspectionFolder, namesIn } from '../inspection/library';
import { readMosaic } from '../mosaic/store';
import { inTurn } from '../workers/in-turn';
import type { Alarms } from './alarms';
import { FindingStore } from './findings/store';
import type { Publisher } from './publisher';
import { Saver } from './saver';
import type { Settings } from './settings';

const CAUSE = 'inspection';
/** Raised while a new inspection has only the pool level of the one before it. */
export const POOL_LEVEL_ALARM = 'pool level';

/** Holds the inspection that is open. There always is one, though it may not be on disk yet. */
export class Inspections {
  readonly saver = new Saver((fault) => {
    const text =
      fault && `The inspection is not saved yet: ${fault}. Keep Forebay open until it is.`;
    this.alarms.set('saving', 'danger', text);
  });
  #current: InspectionFolder;
  #findingStore: FindingStore;
  /** The name of the one that real dives go to. Only opening or creating one changes it. */
  #destination: string;
  #isHeld = false;
  readonly #inTurn = inTurn();
  readonly #leaving: (() => Promise<void>)[] = [];
  readonly #opened: (() => void)[] = [];

  constructor(
    private readonly home: string,
    private readonly publisher: Publisher,
    private readonly alarms: Alarms,
    private readonly settings: Settings,
  ) {
    this.#destination = publisher.state.realInspection ?? `Inspection ${localStamp()}`;
    this.#current = new InspectionFolder(inspectionFolder(home, this.#destination));
    this.#findingStore = new FindingStore(this.#current.path);
  }

  get findingStore(): FindingStore {
    return this.#findingStore;
  }

  get current(): InspectionFolder {
    return this.#current;
  }

  /** The one that real dives go to, or a new one where there is none or it cannot be read. */
  async openReal(): Promise<void> {
    try {
      await this.#useNamed(this.#destination);
    } catch (error) {
      const text = `${(error as Error).message}. A new inspection is open instead.`;
      this.alarms.set(CAUSE, 'warning', text);
      this.#destination = await this.#unused('Inspection');
      await this.#use(new InspectionFolder(inspectionFolder(this.home, this.#destination)));
    }
  }

  /** For work on the open inspection that must stop before another is opened. */
  onLeaving(stop: () => Promise<void>): void {
    this.#leaving.push(stop);
  }

  onOpened(listener: () => void): void {
    this.#opened.push(listener);
  }

  /** Resolves once the folder exists, and holds every change so far. */
  async flush(): Promise<void> {
    if (!this.#current.exists) await this.change({});
    await this.saver.flush();
  }

  /** Real dives then go to it, unless it is simulated or archived. */
  open(name: string): Promise<void> {
    return this.#betweenDives(async () => {
      await this.#open(name);
      const { isSimulated, isArchived } = this.#current.content;
      if (!isSimulated && !isArchived) this.#sendDivesTo(name);
      this.publish();
      await this.#remember();
    });
  }

  /** Dives still go where they did. */
  view(name: string): Promise<void> {
    return this.#betweenDives(() => this.#open(name));
  }

  create(name: string, content: Inspection): Promise<void> {
    return this.#betweenDives(() => this.#create(name, content));
  }

  /**
   * Has its folder moved or changed while nothing is at work on it. What was open, and the dives
   * that went to it, then go to `successor`; without one, to a new inspection.
   */
  refile(
    name: string,
    successor: string | undefined,
    change: (path: string) => Promise<void>,
  ): Promise<void> {
    return this.#betweenDives(async () => {
      const path = await this.pathOf(name);
      if (successor !== undefined && successor !== name) await this.#checkFree(successor, name);
      if (successor === this.#destination && successor !== name)
        throw new Error(`The next dive goes to a new inspection called ${successor}.`);
      const isOpen = name === this.#current.name;
      if (isOpen) await this.#leave();
      await this.saver.flush();
      if (this.saver.holdsAnyOf(path)) throw new Error(`${name} is not saved yet.`);
      await change(path);

      if (name === this.#destination) {
        const poolLevelM =
          successor === undefined ? null : this.publisher.state.nextDive.poolLevelM;
        this.#sendDivesTo(successor ?? (await this.#unused('Inspection')));
        this.publisher.set({ nextDive: { inspection: this.#destination, poolLevelM } });
        await this.settings.change({ realInspection: successor ?? null });
      }
      if (isOpen && successor === undefined) await this.openReal();
      else if (isOpen && successor !== undefined) await this.#useNamed(successor);
      await this.list();
    });
  }

  /** The names of all in the home, which windows are told too. */
  async list(): Promise<string[]> {
    const inspections = await namesIn(inspectionFolder(this.home, ''), 'folders').catch(() => []);
    this.publisher.set({ inspections });
    return inspections;
  }

  /** Only for what the listing has, so that no name can lead elsewhere. */
  async pathOf(name: string): Promise<string> {
    if (!(await this.list()).includes(name))
      throw new Error(`There is no inspection called ${name}.`);
    return inspectionFolder(this.home, name);
  }

  /** Opens the destination, makes the changes that `prepare` gives for it, and keeps it open. */
  holdForDive(prepare: (content: Inspection) => Partial<Inspection>): Promise<void> {
    return this.#betweenDives(async () => {
      if (this.#current.name !== this.#destination) await this.openReal();
      await this.change(prepare(this.#current.content));
      this.#isHeld = true;
    });
  }

  holdForSimulation(content: Inspection): Promise<void> {
    return this.#betweenDives(async () => {
      await this.#create(await this.#unused('Simulated'), content);
      this.#isHeld = true;
    });
  }

  /** The dive has ended. Coverage that the disk refused during it is now held with the rest. */
  async release(): Promise<void> {
    if (!this.#isHeld) return;
    this.#isHeld = false;
    this.alarms.clear('coverage');
    await this.#current.saveCoverage(this.saver.save);
  }

  /** A disk that fails raises an alarm, and the work goes on from memory. */
  async change(changes: Partial<Inspection>): Promise<void> {
    const saved = this.#current.change(changes, this.saver.save);
    this.publish();
    await saved;
    await this.#remember();
  }

  /** Each takes the place of any record of the same recording. */
  async putDives(records: readonly DiveRecord[], changes: Partial<Inspection> = {}): Promise<void> {
    if (records.length === 0) return;
    const all = [...(this.#current.content.dives ?? []), ...records];
    const dives = [...new Map(all.map((dive) => [dive.recording, dive])).values()];
    dives.sort((a, b) => (a.recording < b.recording ? -1 : 1));
    const saved = this.change({ ...changes, dives });
    this.#showFindings();
    await saved;
  }

  async clearCoverage(forgotten: Inspection['forgotten']): Promise<void> {
    const folder = this.#current;
    folder.adoptCoverage(new Coverage());
    await this.change({ forgotten });
    await folder.saveCoverage(this.saver.save);
  }

  publish(): void {
    const { name, path, content, coverage, isCoverageCurrent } = this.#current;
    const inspection = { ...content, name, path };
    this.publisher.set({ inspection, coverage: coverage.rows, isCoverageCurrent });
    if (name === this.#destination)
      this.publisher.set({
        nextDive: { inspection: name, poolLevelM: content.site?.poolLevelM ?? null },
      });
  }

  #sendDivesTo(name: string): void {
    if (name !== this.#destination) this.alarms.clear(POOL_LEVEL_ALARM);
    this.#destination = name;
  }

  #showFindings(): void {
    const { findings, canUndo } = this.#findingStore;
    this.publisher.set({ findings: correctedFindings(this.#current.content, findings), canUndo });
  }

  #betweenDives(change: () => Promise<void>): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#isHeld) throw new Error('End the dive first.');
      await change();
    });
  }

  async #open(name: string): Promise<void> {
    if (name === this.#current.name) return;
    // The destination is not on disk until there is something to keep in it.
    if (name !== this.#destination) await this.pathOf(name);
    await this.#useNamed(name);
  }

  async #useNamed(name: string): Promise<void> {
    await this.#use(await InspectionFolder.open(inspectionFolder(this.home, name)));
  }

  async #leave(): Promise<void> {
    await Promise.all(this.#leaving.map((stop) => stop()));
  }

  /** Some systems take names that differ only in case for the same. */
  async #checkFree(name: string, except?: string): Promise<void> {
    const isSame = (other: string): boolean =>
      other !== except && other.toLowerCase() === name.toLowerCase();
    if ((await this.list()).some(isSame))
      throw new Error(`There already is an inspection called ${name}.`);
  }

  async #create(name: string, content: Inspection): Promise<void> {
    await this.#checkFree(name);
    await this.#use(new InspectionFolder(inspectionFolder(this.home, name)));
    if (!content.isSimulated) this.#sendDivesTo(name);
    await this.change(content);
  }

  async #use(folder: InspectionFolder): Promise<void> {
    if (this.saver.holdsAnyOf(folder.path))
      throw new Error(`${folder.name} cannot be opened again until it has been saved`);
    const show = (changed: FindingStore): void => {
      if (changed === this.#findingStore) this.#showFindings();
    };
    const findingStore = new FindingStore(folder.path, show, this.saver.save);
    const faults = await findingStore.load();
    const mosaic = await readMosaic(folder.path).catch(
      (error: unknown) => void faults.push((error as Error).message),
    );
    await this.#leave();

    [this.#current, this.#findingStore] = [folder, findingStore];
    this.publisher.set({ mosaic: mosaic ?? null, filesUrl: `/files/${randomUUID()}/` });
    this.#showFindings();
    this.publish();
    for (const listener of this.#opened) listener();
    const text = `${faults.length} of the inspection's files could not be read, and were left as they are. The first is ${faults[0]}.`;
    this.alarms.set('inspection files', 'warning', faults.length > 0 ? text : undefined);
    await this.list();
  }

  async #remember(): Promise<void> {
    const { name } = this.#current;
    await this.list();
    // A folder from elsewhere may have a name that the settings file could not hold.
    const isUsable =
      name === this.#destination && inspectionNameSchema.safeParse(name).data === name;
    if (!isUsable || name === this.publisher.state.realInspection) return;
    await this.settings.change({ realInspection: name });
  }

  async #unused(prefix: string): Promise<string> {
    const names = await this.list();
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
