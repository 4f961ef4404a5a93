import { basename, join } from 'node:path';
import { clockFromNow, every, type Cancel } from '../../../native-bridge/clock';
import { recordOf } from '../../derived/dive-record';
import { NO_PILOT } from '../../contract/piloting';
import type { Scenario } from '../../contract/scenarios';
import { checkPoolLevel } from '../../derived/site-limits';
import { LENGTH_UNITS } from '../../derived/units';
import { VersionedFile } from '../../files/versioned-file';
import { DiveLog } from '../../inspection/dive-log';
import { newRecordingPath } from '../../inspection/library';
import { realWiring } from '../../rig/real-wiring';
import { rehearsalOf } from '../../simulator/rehearsal';
import { ARCH_RADIUS_M } from '../../simulator/site';
import { World } from '../../simulator/world';
import { CLASSES_FORMAT } from '../../trackers/vessel/classes';
import { inTurn } from '../../workers/in-turn';
import { Backlog } from '../backlog';
import type { Client } from '../client';
import { POOL_LEVEL_ALARM } from '../inspections';
import { clearOldRehearsals } from '../library/rehearsals';
import type { Handlers } from '../requests';
import type { Services } from '../services';
import { Dive, type DiveOptions } from './dive';
import { simulatedDive } from './simulated-dive';

const TICK_S = 0.02;
/** After a stall or a sleep a simulation goes on from where it was, and does not race to catch up. */
const MAX_STEP_S = 0.25;
const SIMULATED_CAMERA_HZ = 10;
/** In the home folder, as `forebay learn vessel` writes it. */
const VESSEL_CLASSES_FILE = 'vessel-classes.json';

/** Begins and ends dives, one at a time. */
export class DiveService {
  readonly #services: Services;
  readonly #inTurn = inTurn();
  readonly #backlog: Backlog;
  #running?: { readonly dive: Dive; readonly stopTicking: Cancel };

  constructor(services: Services) {
    this.#services = services;
    this.#backlog = new Backlog(services);
  }

  readonly handlers: Handlers<'dive'> = {
    'dive.connect': ({ poolLevelM }, client) =>
      this.#unlessBusy(client, () => this.#connect(poolLevelM)),
    'dive.simulate': ({ scenario }, client) =>
      this.#unlessBusy(client, () => this.simulate(scenario)),
    'dive.end': (_, client) => this.#unlessBusy(client, () => this.end()),
    'dive.saveBacklog': ({ folder }) => this.#backlog.saveIn(folder),
    'dive.task': ({ camera, task }, client) => {
      this.checkControl(client);
      this.dive.vision.assign(camera, task);
      this.dive.sayWhatIsSet();
    },
    'dive.adopt': ({ camera, box }, client) => {
      this.checkControl(client);
      this.dive.vision.adopt(camera, box);
    },
    'dive.guard': async ({ camera, corners }, client) => {
      this.checkControl(client);
      const others =
        this.dive.inspection.content.guardZones?.filter((zone) => zone.camera !== camera) ?? [];
      const saved = this.#services.inspections.change({
        guardZones: corners ? [...others, { camera, corners }] : others,
      });
      this.dive.sayWhatIsSet();
      await saved;
    },
    'dive.scan': (changes, client) => {
      this.checkControl(client);
      this.dive.configureSonar(changes);
    },
  };

  get current(): Dive | undefined {
    return this.#running?.dive;
  }

  get dive(): Dive {
    if (this.#running) return this.#running.dive;
    throw new Error('There is no dive.');
  }

  /** Throws if another window has control of a dive. */
  checkControl({ id }: Client): void {
    const { control } = this.#services.publisher.state;
    if (this.#running && control !== null && control !== id)
      throw new Error('Another window has control.');
  }

  /** Throws unless this window may take the vehicle's links away. */
  checkIdle(client: Client): void {
    this.checkControl(client);
    if (this.current?.control.situation.vehicle === 'armed')
      throw new Error('Disarm the vehicle first.');
  }

  simulate(scenario: Scenario): Promise<void> {
    const { publisher, clock, pool, inspections } = this.#services;
    return this.#inTurn(async () => {
      const rehearsal =
        scenario === 'own site' ? rehearsalOf(inspections.current.content) : undefined;
      await this.#end();
      const world = new World({
        scenario,
        rehearsal,
        dam: {
          radiusM:
            scenario === 'straight dam' || scenario === 'pipeline' ? Infinity : ARCH_RADIUS_M,
        },
        camera: { pool, rateHz: SIMULATED_CAMERA_HZ },
      });
      await inspections.holdForSimulation(world.inspection);
      await clearOldRehearsals(this.#services);
      publisher.set({ dive: { kind: 'simulated' } });
      let tickedS = clock.nowS();
      this.#run(simulatedDive(world, this.#diveOptions()), () => {
        const stepS = Math.min(MAX_STEP_S, clock.nowS() - tickedS);
        tickedS = clock.nowS();
        world.clock.advance(stepS);
      });
    });
  }

  end(): Promise<void> {
    return this.#inTurn(() => this.#end());
  }

  #connect(poolLevelM?: number): Promise<void> {
    const { publisher, alarms, videoScript, inspections } = this.#services;
    const [profile] = publisher.state.profiles;
    if (profile.devices.length === 0) throw new Error('Add a device in Set-up first.');
    return this.#inTurn(async () => {
      await this.#end();
      const vesselClasses = await new VersionedFile(
        join(this.#services.home, VESSEL_CLASSES_FILE),
        CLASSES_FORMAT,
      ).read();
      await inspections.holdForDive(({ site }) => {
        if (poolLevelM === undefined) return {};
        checkPoolLevel(site, poolLevelM, LENGTH_UNITS[publisher.state.preferences.units]);
        alarms.clear(POOL_LEVEL_ALARM);
        return { site: site && { ...site, poolLevelM } };
      });
      publisher.set({ dive: { kind: 'live' } });
      const clock = clockFromNow(this.#services.clock);
      this.#run(
        new Dive({
          ...this.#diveOptions(),
          clock,
          profile,
          vesselClasses,
          wiring: realWiring(clock, videoScript),
        }),
      );
    });
  }

  #unlessBusy(client: Client, action: () => Promise<void>): Promise<void> {
    this.checkIdle(client);
    return action();
  }

  #diveOptions(): Omit<DiveOptions, 'clock' | 'profile' | 'wiring'> {
    const { publisher, alarms, pool, inspections } = this.#services;
    const startedMs = Date.now();
    const log = new DiveLog(basename(newRecordingPath(inspections.current.path, startedMs)));
    return {
      startedMs,
      inspection: inspections.current,
      pool,
      alarms,
      onSample: (sample) => {
        publisher.showLive(sample);
        if (!log.add(sample)) return;
        const corrected = recordOf(inspections.current.content, log.recording);
        void inspections.putDives([{ ...corrected, ...log.record }]);
      },
      onState: publisher.set.bind(publisher),
    };
  }

  #run(dive: Dive, onTick?: () => void): void {
    const { publisher, clock } = this.#services;
    const stopTicking = every(clock, TICK_S, () => {
      onTick?.();
      publisher.live.nowS = dive.nowS;
    });
    this.#running = { dive, stopTicking };
  }

  async #end(): Promise<void> {
    const { publisher, inspections } = this.#services;
    const running = this.#running;
    this.#running = undefined;
    running?.stopTicking();
    await running?.dive.end();
    if (running) this.#backlog.keep(running.dive.recorder);
    await inspections.release();
    publisher.live.wipe();
    publisher.set({
      dive: { kind: 'none' },
      scan: null,
      devices: [],
      motes: [],
      recorder: null,
      pilot: NO_PILOT,
    });
  }
}
