import { basename } from 'node:path';
import type { ArgumentsOf } from '../contract/commands';
import type { DiveRecord } from '../contract/dive-record';
import { fixesOf, poolLevelOf, recordOf } from '../derived/dive-record';
import type { Inspection } from '../contract/inspection';
import { Corrections, sum } from '../derived/corrections';
import { checkPoolLevel, checkStation } from '../derived/site-limits';
import { LENGTH_UNITS, type LengthUnit } from '../derived/units';
import { withPin } from '../footage/pins';
import { MOVE_STATION } from '../inspection/dive-log';
import { recordingsIn } from '../inspection/library';
import type { JobControl } from '../workers/run-job';
import type { Client } from './client';
import { CoverageRebuild } from './coverage-rebuild';
import type { Dive } from './dive/dive';
import type { DiveService } from './dive/service';
import { JobSlot } from './job-slot';
import type { Handlers } from './requests';
import type { Services } from './services';

/** What rounding leaves of a shift that the vehicle has already been given. */
const NO_MOVE_M = 1e-6;

/** Puts right a dive's pool level or fixes. Findings, coverage and the mosaic then follow. */
export class DiveCorrections {
  readonly #coverage: CoverageRebuild;
  readonly #reading: JobSlot<readonly string[]>;

  constructor(
    private readonly services: Services,
    private readonly dives: DiveService,
    private readonly buildMosaic: (client: Client) => void,
  ) {
    this.#coverage = new CoverageRebuild(services, dives);
    this.#reading = new JobSlot((diveReading) => {
      services.publisher.set({ diveReading });
    });
    services.inspections.onLeaving(() => this.#reading.cancel());
  }

  readonly handlers: Handlers<'corrections'> = {
    'corrections.readDives': () => {
      this.#reading.start((control) => this.#read(undefined, control));
    },
    'corrections.poolLevel': async ({ recording, poolLevelM }, client) => {
      const record = await this.#recordToCorrect(recording, client);
      const { site, dives = [] } = this.#content;
      checkPoolLevel(site, poolLevelM, this.#unit);
      // The site has the level of the dive in hand, and offers it to the next.
      const isLatest = dives.at(-1) === record && site?.poolLevelM === poolLevelOf(record);
      const changes = site &&
        (isLatest || this.#running(recording)) && { site: { ...site, poolLevelM } };
      await this.#apply([{ ...record, poolLevelM }], { ...changes }, client);
    },
    'corrections.fix': (args, client) => this.#correctFix(args, client),
    'corrections.pin': async ({ recording, part, pin }, client) => {
      const record = await this.#recordToCorrect(recording, client);
      const { dive, changes } = withPin(this.#content, record, part, pin ?? undefined, this.#unit);
      await this.#apply([dive], changes, client);
    },
    'corrections.rebuildCoverage': () => {
      this.#coverage.startIfNeeded();
    },
    'corrections.cancel': ({ job }) =>
      (job === 'coverage' ? this.#coverage : this.#reading).cancel(),
  };

  /** A new pool level is that of the dive in hand and the next. Earlier dives keep theirs unless asked. */
  async describe(
    { correctsDives, ...changes }: ArgumentsOf<'inspection.describe'>,
    client: Client,
  ): Promise<void> {
    const [before, poolLevelM] = [this.#content.site, changes.site?.poolLevelM];
    const oldLevelM = before?.poolLevelM ?? 0;
    const isNewLevel = poolLevelM !== undefined && poolLevelM !== oldLevelM;
    // Dives made before there was a site have never had a level.
    const reachesBack = isNewLevel && (correctsDives ?? !before);
    if (reachesBack) await this.#read();
    this.#checkMayMove(client);
    const records = (isNewLevel ? (this.#content.dives ?? []) : [])
      .filter(
        (dive) => this.#running(dive.recording) ?? (reachesBack && poolLevelOf(dive) === oldLevelM),
      )
      .map((dive) => ({ ...dive, poolLevelM }));
    await this.#apply(records, changes, client);
  }

  /** The recordings still hold what was seen, so a rebuild must be told to leave it out. */
  async clearCoverage(): Promise<void> {
    const { inspections } = this.services;
    const folder = inspections.current;
    const files = await recordingsIn(folder.path);
    await this.#coverage.cancel();
    this.#checkStillOpen(folder.path);
    const noted = folder.content.dives?.map(({ recording }) => recording) ?? [];
    const forgotten = [...new Set([...files, ...noted])].map((recording) => ({
      recording,
      untilS: this.#running(recording)?.nowS,
    }));
    await inspections.clearCoverage(forgotten);
  }

  async close(): Promise<void> {
    await Promise.all([this.#coverage.cancel(), this.#reading.cancel()]);
  }

  get #content(): Inspection {
    return this.services.inspections.current.content;
  }

  get #unit(): LengthUnit {
    return LENGTH_UNITS[this.services.publisher.state.preferences.units];
  }

  #running(recording: string): Dive | undefined {
    const dive = this.dives.current;
    return dive && basename(dive.recorder.path) === recording ? dive : undefined;
  }

  #checkMayMove(client: Client): void {
    this.dives.checkControl(client);
    if (this.services.publisher.state.pilot.mode.name === 'survey')
      throw new Error('Pause the survey first.');
  }

  #checkStillOpen(path: string): void {
    if (this.services.inspections.current.path !== path)
      throw new Error('Another inspection was opened meanwhile.');
  }

  /** Dives that this console did not fly have no record until their recordings are read. */
  async #read(only?: string, control?: JobControl): Promise<string[]> {
    const { inspections, pool } = this.services;
    const { path: folder } = inspections.current;
    const isNew = (file: string): boolean => !recordOf(this.#content, file);
    const recordings = (await recordingsIn(folder)).filter(
      (file) => isNew(file) && file === (only ?? file),
    );
    const { records, faults } =
      recordings.length > 0
        ? await pool.run('diveRecords', { folder, recordings }, control)
        : { records: [], faults: [] };
    this.#checkStillOpen(folder);
    await inspections.putDives(records.filter(({ recording }) => isNew(recording)));
    return faults;
  }

  async #recordToCorrect(recording: string, client: Client): Promise<DiveRecord> {
    const faults = recordOf(this.#content, recording) ? [] : await this.#read(recording);
    this.#checkMayMove(client);
    const record = recordOf(this.#content, recording);
    if (record) return record;
    throw new Error(faults.at(0) ?? `This inspection has no dive called ${recording}.`);
  }

  async #correctFix(
    { recording, reset, stationM }: ArgumentsOf<'corrections.fix'>,
    client: Client,
  ): Promise<void> {
    const record = await this.#recordToCorrect(recording, client);
    const fix = fixesOf(record).find((each) => each.reset === reset);
    if (!fix) throw new Error('That dive has no such fix.');
    if (stationM !== null) checkStation(this.#content.site, stationM, this.#unit);
    const others = record.corrections?.filter((each) => each.reset !== reset) ?? [];
    const corrections = stationM === fix.givenM ? others : [...others, { reset, stationM }];

    const dive = this.#running(recording);
    if (dive) this.#moveVehicle(dive, { ...record, corrections });
    // The move has been added to the record meanwhile.
    await this.#apply(
      [{ ...(recordOf(this.#content, recording) ?? record), corrections }],
      {},
      client,
    );
  }

  /** So that the pilot, and whatever is recorded from now on, has the corrected station. */
  #moveVehicle(dive: Dive, record: DiveRecord): void {
    const shift = new Corrections({ dives: [record] }, record.recording).latestShift;
    if (shift && Math.abs(shift.valueM) < NO_MOVE_M) return;
    const from = dive.monitor.place.station;
    const station = sum(from, shift);
    if (!from || !station) {
      throw new Error(
        'That would leave the vehicle with no station. Take a new fix first, or end the dive.',
      );
    }
    const args = { stationM: station.valueM, fromM: from.valueM };
    dive.emit({ kind: 'command', timeS: dive.nowS, command: MOVE_STATION, args });
    dive.monitor.fix(station);
  }

  async #apply(records: DiveRecord[], changes: Partial<Inspection>, client: Client): Promise<void> {
    const { inspections, publisher } = this.services;
    const dive = this.dives.current;
    const correctedAt = new Date().toISOString();
    const saved =
      records.length > 0
        ? inspections.putDives(records, { ...changes, correctedAt })
        : inspections.change(changes);
    if (records.length === 0 || 'site' in changes) {
      dive?.control.dropPlan('the site or the area has changed');
      dive?.sayWhatIsSet();
    }
    if (records.length > 0) {
      this.#coverage.startIfNeeded();
      // A build takes every core, so one is not begun unasked in a dive.
      const { mosaic, making } = publisher.state;
      if (making.mosaic.phase === 'running' || (mosaic && !dive)) this.buildMosaic(client);
    }
    await saved;
  }
}
