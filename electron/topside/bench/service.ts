import { join } from 'node:path';
import { every, type Cancel } from '../../../native-bridge/clock';
import { NEW_SENSOR, type Sensor } from '../../contract/bench';
import { BLANK_CONIC_FORM, type ConicForm } from '../../contract/certificate';
import { isSaved } from '../../derived/conic-sensor';
import type { SimulatedRobot } from '../../simulator/bench/robot';
import { inTurn } from '../../workers/in-turn';
import type { Handlers } from '../requests';
import type { Services } from '../services';
import { outcomeOf } from './outcome';
import { seesAlike, type Session } from './session';
import { liveSource, simulatedSource, type Source } from './sources';
import { BenchStore, FILE_NAMES } from './store';

const PUBLISH_PERIOD_S = 0.1;

/** Runs the bench for the conic sensor, and keeps its calibration. */
export class BenchService {
  readonly #services: Services;
  readonly #inTurn = inTurn();
  /** Apart, so that practice never replaces a real sensor's calibration. */
  readonly #stores: Record<Source['kind'], BenchStore>;
  #open?: Source & { readonly stopTicking: Cancel };

  constructor(services: Services) {
    this.#services = services;
    this.#stores = {
      live: new BenchStore(join(services.home, 'bench')),
      simulated: new BenchStore(join(services.home, 'bench', 'simulated')),
    };
  }

  readonly handlers: Handlers<'bench'> = {
    'bench.start': ({ source }) => this.#do(() => this.#start(source)),
    'bench.stop': () => this.close(),
    'bench.set': (changes) =>
      this.#with((session) => {
        session.change(changes);
      }),
    'bench.checkHandedness': () =>
      this.#with((session) => {
        session.checkHandedness();
      }),
    'bench.teach': ({ name, xPx, yPx }) =>
      this.#do(() => this.#source.session.teach(name, xPx, yPx)),
    'bench.mark': ({ angleRad }) =>
      this.#with((session) => {
        session.mark(angleRad);
      }),
    'bench.clearMarks': () =>
      this.#with((session) => {
        session.clearMarks();
      }),
    'bench.record': ({ isRecording }) =>
      isRecording
        ? this.#with((session) => {
            session.record();
          })
        : this.#do(() => this.#endRun()),
    'bench.save': () => this.#do(() => this.#save()),
    'bench.certify': (form) => this.#do(() => this.#certify(form)),
    'bench.export': async ({ file }, client) => {
      const store = this.#stores[this.#source.kind];
      const name = FILE_NAMES[file];
      const path = file === 'calibration' && store.saved ? store.saved.path : store.pathOf(name);
      return client.offer(path, `conic-${name}`).catch(() => {
        throw new Error(`There is no ${file} yet. Save the calibration first.`);
      });
    },
    'bench.turnRobot': ({ angleRad }) =>
      this.#with((session) => {
        session.checkNotRecording();
        this.#robot.turn(angleRad);
      }),
    'bench.driveRobot': ({ style }) =>
      this.#with(() => {
        this.#robot.chassis.style = style;
      }),
    'bench.defocusRobot': ({ defocus }) =>
      this.#with(() => {
        this.#robot.defocus = defocus;
      }),
  };

  /** Trouble with a saved calibration is only an alarm. */
  async open(): Promise<void> {
    for (const [kind, store] of Object.entries(this.#stores)) {
      await store.load().catch((error: unknown) => {
        const text = `${(error as Error).message}. The conic sensor is uncalibrated.`;
        this.#services.alarms.set(`${kind} calibration`, 'warning', text);
      });
    }
    this.#publish();
  }

  close(): Promise<void> {
    return this.#do(() => this.#stop());
  }

  get #source(): Source {
    if (this.#open) return this.#open;
    throw new Error('The bench is not running.');
  }

  get #robot(): SimulatedRobot {
    if (this.#source.robot) return this.#source.robot;
    throw new Error('Only a simulated robot can be moved from here.');
  }

  #do(action: () => Promise<void> | void): Promise<void> {
    return this.#inTurn(async () => action()).finally(this.#publish.bind(this));
  }

  #with(action: (session: Session) => void): Promise<void> {
    return this.#do(() => {
      action(this.#source.session);
    });
  }

  async #start(kind: Source['kind']): Promise<void> {
    const { publisher, clock } = this.#services;
    if (kind === 'live' && publisher.state.dive.kind === 'live') {
      throw new Error('End the dive first: it has the camera and the encoders.');
    }
    await this.#stop();
    const sensor: Sensor = this.#stores[kind].saved?.calibration ?? NEW_SENSOR;
    const open = kind === 'live' ? liveSource : simulatedSource;
    const source = open(this.#services, sensor, this.#complain);
    const tick = (): void => void this.#tick(source).catch(this.#complainOf);
    this.#open = { ...source, stopTicking: every(clock, PUBLISH_PERIOD_S, tick) };
  }

  async #stop(): Promise<void> {
    const open = this.#open;
    if (!open) return;
    open.stopTicking();
    await open.close();
    await this.#endRun().catch(this.#complainOf);
    this.#open = undefined;
  }

  async #tick({ kind, session }: Source): Promise<void> {
    // A dive comes first, and needs the same ports.
    if (kind === 'live' && this.#services.publisher.state.dive.kind === 'live') return this.close();
    if (session.run?.isFull) await this.#do(() => this.#endRun());
    if (this.#open?.session !== session) return;
    this.#publish();
  }

  async #endRun(): Promise<void> {
    const { kind, session, robot } = this.#source;
    const { run } = session;
    if (robot) robot.chassis.style = 'stop';
    if (run?.state.phase !== 'recording') return;
    const ended = run.end();
    await this.#stores[kind].keepRun(run.samples).finally(() => ended);
  }

  async #save(): Promise<void> {
    const { kind, session } = this.#source;
    const outcome = outcomeOf(session);
    if (typeof outcome === 'string') throw new Error(outcome);
    const savedAt = new Date().toISOString();
    const calibration = { ...outcome, savedAt, isSimulated: kind === 'simulated' };
    const { run, marks } = session.state;
    const order = { calibration, run, marks, form: BLANK_CONIC_FORM };
    const certificate = await this.#services.pool.run('conicCertificate', order);
    await this.#stores[kind].save(calibration, certificate);
    this.#services.alarms.clear(`${kind} calibration`);
  }

  async #certify(form: ConicForm): Promise<void> {
    const { publisher, pool } = this.#services;
    const { bench } = publisher.state;
    if (bench.source === 'none' || !bench.saved || !isSaved(bench))
      throw new Error('Save the calibration first.');
    const { saved, run, marks } = bench;
    const order = { calibration: saved.calibration, run, marks, form };
    await this.#stores[bench.source].keepCertificate(await pool.run('conicCertificate', order));
  }

  #publish(): void {
    const { publisher } = this.#services;
    if (!this.#open) {
      publisher.set({ bench: { source: 'none', saved: this.#stores.live.saved } });
      return;
    }
    const { kind, session, robot } = this.#open;
    const { saved } = this.#stores[kind];
    const { state } = session;
    const outcome = outcomeOf(session);
    publisher.set({
      bench: {
        ...state,
        source: kind,
        saved,
        picture: session.eye.picture,
        mount: saved && seesAlike(saved.calibration, state.sensor) ? saved.calibration.mount : null,
        obstacle: typeof outcome === 'string' ? outcome : null,
        robot: robot?.state ?? null,
      },
    });
  }

  readonly #complain = (fault?: string): void => {
    this.#services.alarms.set('bench', 'warning', fault);
  };

  readonly #complainOf = (error: unknown): void => {
    this.#complain(`The bench: ${(error as Error).message}`);
  };
}
