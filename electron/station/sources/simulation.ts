import { every, type Cancel } from '../../../native-bridge/clock';
import type { Reading } from '../../../native-bridge/readings';
import { DEFAULT_SCAN, type ScanSettings } from '../../../native-bridge/sonar/scan-settings';
import { DeadReckoning } from '../../navigation/dead-reckoning';
import { SimulatedDive } from '../../simulator/dive';
import { LiveTracker } from '../../workers/live';
import type { Services, Source } from './source';

const ARCH_RADIUS_M = 45;
const TICK_S = 0.02;
/** After a stall or a sleep the dive goes on from where it was, and does not race to catch up. */
const MAX_STEP_S = 0.25;
/** Some ten seconds of readings. */
const MAX_WAITING = 500;

/** A simulated dive at the pace of real time. */
export class Simulation implements Source {
  readonly #services: Services;
  readonly #dive: SimulatedDive;
  readonly #reckoning: DeadReckoning;
  readonly #wall: LiveTracker<'wall'>;
  #scan = DEFAULT_SCAN;
  #stopTicking?: Cancel;

  constructor(services: Services, dam: 'straight' | 'arched') {
    const { board, alarms, pool } = (this.#services = services);
    this.#dive = new SimulatedDive({
      dam: { radiusM: dam === 'arched' ? ARCH_RADIUS_M : Infinity },
      onReading: this.#onReading.bind(this),
    });
    this.#reckoning = new DeadReckoning(this.#dive.launchPose);
    this.#wall = new LiveTracker({
      pool,
      tracker: 'wall',
      options: {},
      maxWaiting: MAX_WAITING,
      onOutput: (estimate) => {
        board.show({ kind: 'wall', ...estimate });
      },
      onHealth: (text) => {
        if (text === undefined) alarms.clear('wall tracker');
        else alarms.raise({ cause: 'wall tracker', level: 'danger', text });
      },
    });
  }

  start(): void {
    const { board, clock } = this.#services;
    board.set({ source: { kind: 'simulated', dam: this.#dive.dam.shape }, scan: this.#scan });
    let tickedS = clock.nowS();
    this.#stopTicking = every(clock, TICK_S, () => {
      const stepS = Math.min(MAX_STEP_S, clock.nowS() - tickedS);
      tickedS = clock.nowS();
      this.#dive.advance(stepS);
      board.nowS += stepS;
    });
  }

  configure(changes: Partial<ScanSettings>): void {
    this.#scan = { ...this.#scan, ...changes };
    this.#dive.configure(this.#scan);
    this.#services.board.set({ scan: this.#scan });
  }

  stop(): Promise<void> {
    this.#stopTicking?.();
    this.#wall.close();
    return Promise.resolve();
  }

  #onReading(reading: Reading): void {
    const { board } = this.#services;
    this.#wall.push(reading);
    for (const sample of this.#reckoning.place(reading)) board.show(sample);
    if (reading.kind === 'sonar') {
      board.show({ kind: 'truth', timeS: reading.timeS, ...this.#dive.truth });
    }
  }
}
