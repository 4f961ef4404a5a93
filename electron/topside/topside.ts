import { dirname, join } from 'node:path';
import { systemClock } from '../../native-bridge/clock';
import { useLauncher } from '../../native-bridge/processes/subprocess';
import { LENGTH_UNITS } from '../derived/units';
import { moveToSystemTrash, type MoveToTrash } from '../files/trash';
import { WorkerPool } from '../workers/pool';
import { Alarms } from './alarms';
import { BenchService } from './bench/service';
import { Client, forGuests, type Role } from './client';
import { windowHandlers } from './window-commands';
import { DiveCorrections } from './corrections';
import { DeliverablesService } from './deliverables/service';
import { checkHandlers } from './dive/check-commands';
import { PilotService } from './dive/pilot-service';
import { DiveService } from './dive/service';
import { FindingsService } from './findings/service';
import { FootageService } from './footage/service';
import { Inspections } from './inspections';
import { LensService } from './lens';
import { LibraryService } from './library/service';
import { networkHandlers } from './network';
import { servedAt, type Served } from './pictures';
import { Publisher, type Send } from './publisher';
import { ReportService } from './report/service';
import { answer, type Handlers } from './requests';
import { ReviewService } from './review/service';
import { SampleService } from './sample';
import type { Services } from './services';
import { Settings } from './settings';
import { inspectionHandlers, setupHandlers } from './setup';

/** A tracker that takes longer than this over one batch has hung. */
const TRACKER_PATIENCE_MS = 10_000;

export interface TopsideOptions {
  /** The folder for settings and inspections. */
  readonly home: string;
  readonly workerScript: string;
  readonly videoScript: string;
  readonly moveToTrash?: MoveToTrash;
}

/** One window's line, as its host holds it. */
export interface Connection {
  /** Takes anything at all: it is checked here. */
  receive(message: unknown): Promise<void>;
  /** For a host that knows better than the page. A hidden window cannot fly. */
  setHidden(isHidden: boolean): void;
  close(): Promise<void>;
}

/** The whole console but its window. It is plain Node, hosted by Electron or by `forebay serve`. */
export class Topside {
  readonly #services: Services;
  readonly #dives: DiveService;
  readonly #pilot: PilotService;
  readonly #review: ReviewService;
  readonly #findings: FindingsService;
  readonly #report: ReportService;
  readonly #deliverables: DeliverablesService;
  readonly #corrections: DiveCorrections;
  readonly #sample: SampleService;
  readonly #footage: FootageService;
  readonly #bench: BenchService;
  readonly #lens: LensService;
  readonly #library: LibraryService;
  readonly #handlers: Handlers<string>;
  readonly #clients = new Set<Client>();
  #clientCount = 0;

  private constructor(services: Services) {
    this.#services = services;
    this.#dives = new DiveService(services);
    this.#pilot = new PilotService(services, this.#dives);
    this.#findings = new FindingsService(services, this.#dives);
    this.#report = new ReportService(services);
    this.#deliverables = new DeliverablesService(services);
    const buildMosaic = (client: Client): void => {
      void this.#report.handlers['report.buildMosaic']({}, client);
    };
    this.#corrections = new DiveCorrections(services, this.#dives, buildMosaic);
    this.#footage = new FootageService(services, this.#dives, buildMosaic);
    this.#sample = new SampleService(services, this.#dives);
    this.#bench = new BenchService(services);
    this.#lens = new LensService(services, this.#dives);
    this.#review = new ReviewService(services);
    this.#library = new LibraryService(services, () => this.#review.close());
    this.#handlers = {
      ...this.#dives.handlers,
      ...this.#review.handlers,
      ...this.#findings.handlers,
      ...this.#report.handlers,
      ...this.#deliverables.handlers,
      ...this.#corrections.handlers,
      ...this.#sample.handlers,
      ...this.#footage.handlers,
      ...this.#bench.handlers,
      ...this.#lens.handlers,
      ...this.#library.handlers,
      ...this.#pilot.handlers,
      ...checkHandlers(this.#dives),
      ...setupHandlers(services, this.#dives),
      ...inspectionHandlers(services, this.#dives, this.#corrections),
      ...networkHandlers(services, this.#dives),
      ...windowHandlers(services.alarms),
    };
  }

  static async open(options: TopsideOptions): Promise<Topside> {
    const { home, workerScript, videoScript, moveToTrash = moveToSystemTrash } = options;
    const clock = systemClock;
    const publisher = new Publisher(clock);
    const alarms = new Alarms((shown) => {
      publisher.set({ alarms: shown });
    });
    const settings = await Settings.load(home, alarms, publisher);
    useLauncher(join(dirname(workerScript), 'launcher.cjs'));
    const pool = new WorkerPool({ script: workerScript, patienceMs: TRACKER_PATIENCE_MS });
    const inspections = new Inspections(home, publisher, alarms, settings);
    await inspections.openReal();
    const topside = new Topside({
      home,
      workerScript,
      videoScript,
      publisher,
      alarms,
      settings,
      inspections,
      pool,
      clock,
      moveToTrash,
    });
    await topside.#bench.open();
    return topside;
  }

  simulate(): Promise<void> {
    return this.#dives.simulate('arch dam');
  }

  /** The gravest thing that closing now would cut short. */
  get unfinished(): 'armed' | 'unsaved' | 'dive' | undefined {
    const { backlog } = this.#services.publisher.state;
    const dive = this.#dives.current;
    if (dive?.control.situation.vehicle === 'armed') return 'armed';
    const { inspections, home } = this.#services;
    if (inspections.saver.holdsAnyOf(home)) return 'unsaved';
    if (backlog || dive?.recorder.disk.fault !== undefined) return 'unsaved';
    return dive && 'dive';
  }

  /** Raises a host's own alarm, or clears it if there is no text. */
  warn(cause: string, text: string | undefined): void {
    this.#services.alarms.set(cause, 'warning', text);
  }

  /** What a host is to serve at a path under `/files/`, if anything. */
  async fileAt(pathname: string): Promise<Served | undefined> {
    const { home, publisher, inspections } = this.#services;
    const { filesUrl } = publisher.state;
    if (!pathname.startsWith(filesUrl)) return undefined;
    return servedAt(pathname.slice(filesUrl.length), {
      home,
      folder: inspections.current.path,
      previewPath: this.#report.previewPath,
    });
  }

  connect(send: Send, role: Role = 'crew'): Connection {
    const subscription = this.#services.publisher.subscribe(
      role === 'guest' ? forGuests(send) : send,
    );
    const client = new Client(++this.#clientCount, subscription, role);
    this.#clients.add(client);
    return {
      receive: async (message) => {
        if (!this.#clients.has(client)) return;
        const unit = LENGTH_UNITS[this.#services.publisher.state.preferences.units];
        const reply = await answer(message, this.#handlers, client, unit);
        if (reply && this.#clients.has(client)) send(reply);
      },
      setHidden: (isHidden) => {
        client.isHidden = isHidden;
        const lose = { id: 0, command: 'pilot.lose', args: { cause: 'hidden' } };
        // It is refused if there is no dive, or if this window does not have control.
        if (isHidden) void answer(lose, this.#handlers, client);
      },
      close: () => this.#disconnect(client),
    };
  }

  async close(): Promise<void> {
    await Promise.all([...this.#clients].map((client) => this.#disconnect(client)));
    const parts = [
      this.#findings,
      this.#review,
      this.#report,
      this.#deliverables,
      this.#corrections,
      this.#sample,
      this.#footage,
      this.#bench,
      this.#lens,
      this.#library,
    ];
    await Promise.all([this.#dives.end(), ...parts.map((part) => part.close())]);
    this.#services.publisher.close();
    await this.#services.pool.close();
  }

  #disconnect(client: Client): Promise<void> {
    this.#clients.delete(client);
    this.#pilot.release(client, 'the window was closed or reloaded');
    return client.close();
  }
}
