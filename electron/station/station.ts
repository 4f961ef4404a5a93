import { systemClock, type Clock } from '../../native-bridge/clock';
import { INITIAL_STATE } from '../contract/state';
import { WorkerPool } from '../workers/pool';
import { Alarms } from './alarms';
import { Board, type Watcher } from './board';
import { answer, type Handlers } from './requests';
import { Settings } from './settings';
import { LogReplay, openLogs } from './sources/log-replay';
import { Simulation } from './sources/simulation';
import type { Services, Source } from './sources/source';
import { Uploads } from './uploads';

export interface StationOptions {
  /** The folder for settings and dives. */
  readonly home: string;
  readonly workerScript: string;
  readonly clock?: Clock;
}

/** One window's line, as its host holds it. */
export interface Connection {
  /** Takes anything at all: it is checked here. */
  receive(message: unknown): Promise<void>;
  close(): Promise<void>;
}

const NO_SOURCE = { source: { kind: 'none' }, playback: null, scan: null } as const;

/** The whole console but its window. It is plain Node, hosted by Electron or by `forebay serve`. */
export class Station {
  readonly #services: Services;
  readonly #settings: Settings;
  readonly #connections = new Set<Connection>();
  #source?: Source;
  #switching = Promise.resolve();

  private constructor(services: Services, settings: Settings) {
    this.#services = services;
    this.#settings = settings;
    services.board.set({ preferences: settings.content.preferences });
  }

  static async open({ home, workerScript, clock = systemClock }: StationOptions): Promise<Station> {
    const board = new Board(clock, INITIAL_STATE);
    const alarms = new Alarms((shown) => {
      board.set({ alarms: shown });
    });
    const pool = new WorkerPool({ script: workerScript });
    return new Station({ board, alarms, pool, clock }, await Settings.load(home, alarms));
  }

  simulate(dam: 'straight' | 'arched' = 'arched'): Promise<void> {
    return this.#switchTo(new Simulation(this.#services, dam));
  }

  connect(send: Watcher): Connection {
    const uploads = new Uploads();
    const stopWatching = this.#services.board.watch(send);
    const connection: Connection = {
      receive: async (message) => {
        const reply = await answer(message, this.#handlers, uploads);
        if (reply && this.#connections.has(connection)) send(reply);
      },
      close: () => {
        this.#connections.delete(connection);
        stopWatching();
        return uploads.discardAll();
      },
    };
    this.#connections.add(connection);
    return connection;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#connections].map((connection) => connection.close()));
    await this.#switchTo(undefined);
    this.#services.board.close();
    await this.#services.pool.close();
  }

  readonly #handlers: Handlers<Uploads> = {
    'source.simulate': ({ dam }) => this.simulate(dam),
    'source.close': () => this.#switchTo(undefined),
    'sonar.configure': (changes) => {
      this.#sourceAs(Simulation, 'There is no sonar to set.').configure(changes);
    },

    'upload.begin': ({ name }, uploads) => uploads.begin(name),
    'upload.append': ({ upload, bytes }, uploads) => uploads.append(upload, bytes),
    'upload.discard': ({ upload }, uploads) => uploads.discard(upload),

    'log.open': async ({ uploads: ids, rangeM }, uploads) => {
      const files = ids.map((id) => uploads.get(id));
      const logs = await openLogs(files);
      if (rangeM === undefined && logs.sonar.format.lacks.includes('range')) return 'needs range';
      for (const id of ids) uploads.release(id);
      await this.#switchTo(new LogReplay(this.#services, logs, files, rangeM));
      return 'playing';
    },
    'log.restart': ({ lookRad }) => {
      this.#sourceAs(LogReplay, 'No log is open.').start(lookRad);
    },
    'playback.set': (changes) => {
      this.#sourceAs(LogReplay, 'Nothing is playing.').player.set(changes);
    },

    'alarm.dismiss': ({ cause }) => {
      this.#services.alarms.dismiss(cause);
    },
    'preferences.set': (changes) => {
      const preferences = { ...this.#settings.content.preferences, ...changes };
      this.#services.board.set({ preferences });
      return this.#settings.change({ preferences });
    },
  };

  #sourceAs<Kind extends Source>(kind: new (...args: never[]) => Kind, otherwise: string): Kind {
    if (this.#source instanceof kind) return this.#source;
    throw new Error(otherwise);
  }

  /** One switch at a time, each source wholly stopped before the next starts. */
  #switchTo(source: Source | undefined): Promise<void> {
    const switched = this.#switching.then(async () => {
      const previous = this.#source;
      this.#source = undefined;
      await previous?.stop();
      this.#services.board.wipe();
      this.#services.board.set(NO_SOURCE);
      this.#source = source;
      source?.start();
    });
    this.#switching = switched.catch(() => undefined);
    return switched;
  }
}
