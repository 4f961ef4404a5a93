import { isDeepStrictEqual } from 'node:util';
import type { Clock } from '../../../native-bridge/clock';
import { DEFAULT_SCAN } from '../../../native-bridge/sonar/scan-settings';
import type { OpenBench, Sensor } from '../../contract/bench';
import { MAX_LIGHTS, type LightBearings } from '../../contract/conic';
import { isLocked } from '../../contract/estimates';
import type { Profile } from '../../contract/profile';
import { radians, separation } from '../../geometry/plane';
import { Rig } from '../../rig/rig';
import type { Wiring } from '../../rig/wiring';
import type { WorkerPool } from '../../workers/pool';
import { BenchCamera } from './camera';
import { marksOf, MarkWatch, TurnWatch } from './checks';
import { Run } from './run';

export interface SessionOptions {
  /** A camera and encoders, and nothing else. */
  readonly profile: Profile;
  readonly wiring: Wiring;
  readonly clock: Clock;
  readonly pool: WorkerPool;
  readonly sensor: Sensor;
  readonly onHealth: (fault?: string) => void;
}

const STALE_S = 1.5;
const MIN_HUE_GAP_RAD = radians(10);
const MAX_MARKS = 360;

/** Whether bearings taken with one are bearings of the other. */
export function seesAlike(a: Sensor, b: Sensor): boolean {
  return a.isMirrored === b.isMirrored && isDeepStrictEqual(a.mirror, b.mirror);
}

/** A sensor on the bench, real or simulated, and all that has been found out about it. */
export class Session {
  readonly eye: BenchCamera;
  run?: Run;
  readonly #options: SessionOptions;
  readonly #rig: Rig;
  readonly #bearingsByAngle = new Map<number, number>();
  #sensor: Sensor;
  #sighting?: LightBearings;
  #watch?: TurnWatch | MarkWatch;

  constructor(options: SessionOptions) {
    const { profile, wiring, clock, pool, sensor, onHealth } = (this.#options = options);
    this.#sensor = sensor;
    this.eye = new BenchCamera({
      pool,
      onHealth,
      onSighting: this.#see.bind(this),
      onSize: ({ width, height }) => {
        const { mirror } = this.#sensor;
        if (mirror && (mirror.width !== width || mirror.height !== height))
          this.#set({ mirror: null });
      },
    });
    this.eye.configure(sensor);
    this.#rig = new Rig({
      profile,
      wiring,
      clock,
      scan: DEFAULT_SCAN,
      onReading: (reading) => {
        if (reading.kind === 'wheels') this.#recording?.odometry.roll(reading);
      },
      onData: (data) => {
        if (data.kind === 'video') this.eye.take(data);
      },
    });
    this.#rig.start();
  }

  get state(): Pick<OpenBench, 'sensor' | 'faults' | 'sighting' | 'awaiting' | 'marks' | 'run'> {
    const sighting = this.#sighting;
    return {
      sensor: this.#sensor,
      faults: this.#rig.health
        .filter(({ phase }) => phase !== 'up')
        .map(({ name, advice }) => `${name}: ${advice || 'waiting for it.'}`),
      sighting: sighting && this.#options.clock.nowS() - sighting.timeS < STALE_S ? sighting : null,
      awaiting: this.#watch?.awaiting ?? null,
      marks: marksOf(this.#bearingsByAngle),
      run: this.run?.state ?? null,
    };
  }

  checkNotRecording(): void {
    if (this.#recording) throw new Error('End the drive first.');
  }

  change(changes: Partial<Sensor>): void {
    this.checkNotRecording();
    const given = Object.entries<unknown>(changes).filter(([, value]) => value !== undefined);
    this.#set(Object.fromEntries(given));
  }

  checkHandedness(): void {
    this.checkNotRecording();
    this.#watch = new TurnWatch(this.state.sighting);
  }

  /** A name that is in use is taught again. */
  async teach(name: string, xPx: number, yPx: number): Promise<void> {
    const hueRad = await this.eye.hueAt(xPx, yPx);
    if (hueRad === undefined)
      throw new Error('There is no colour there. Click on a coloured light.');
    const { lights } = this.#sensor;
    const others = lights.filter((light) => light.name !== name);
    const twin = others.find((light) => separation(light.hueRad, hueRad) < MIN_HUE_GAP_RAD);
    if (twin) throw new Error(`That colour is already taught, as "${twin.name}".`);
    if (others.length === MAX_LIGHTS) throw new Error(`${MAX_LIGHTS} lights is the most.`);
    const retaught = lights.map((light) => (light.name === name ? { name, hueRad } : light));
    this.change({
      lights: others.length < lights.length ? retaught : [...lights, { name, hueRad }],
    });
  }

  mark(angleRad: number): void {
    this.#checkReady();
    if (this.#bearingsByAngle.size === MAX_MARKS) throw new Error('Clear the marks first.');
    this.#watch = new MarkWatch(angleRad, this.#options.clock.nowS());
  }

  clearMarks(): void {
    this.#bearingsByAngle.clear();
    this.#watch = undefined;
  }

  record(): void {
    this.checkNotRecording();
    this.#checkReady();
    const { profile, pool, onHealth } = this.#options;
    if (profile.devices.every(({ model }) => model === 'camera')) {
      throw new Error('A drive needs encoders. Add them in Set-up, and connect the bench again.');
    }
    this.#watch = undefined;
    this.run = new Run(this.#sensor, pool, onHealth);
  }

  close(): void {
    this.#rig.stop();
    this.eye.close();
  }

  get #recording(): Run | undefined {
    return this.run?.state.phase === 'recording' ? this.run : undefined;
  }

  #checkReady(): void {
    const { mirror, isMirrored, lights } = this.#sensor;
    if (!mirror) throw new Error('The mirror must be found first, in step 1.');
    if (isMirrored === null) throw new Error('Check the handedness first, in step 1.');
    if (lights.length === 0) throw new Error('Teach a light first, in step 3.');
  }

  #set(changes: Partial<Sensor>): void {
    const before = this.#sensor;
    const sensor = (this.#sensor = { ...before, ...changes });
    if (!seesAlike(before, sensor)) this.#sighting = undefined;
    if (!seesAlike(before, sensor) || before.lights.at(0)?.name !== sensor.lights.at(0)?.name) {
      this.clearMarks();
    }
    this.eye.configure(sensor);
  }

  #see(sighting: LightBearings): void {
    this.#sighting = sighting;
    if (!this.#sensor.mirror) this.#sensor = { ...this.#sensor, mirror: sighting.mirror };
    const light = sighting.lights.at(0);
    const bearingRad = light && isLocked(light) ? light.bearingRad : undefined;
    this.#recording?.odometry.look(sighting.timeS, bearingRad);

    const watch = this.#watch;
    if (watch instanceof TurnWatch) {
      const isRight = watch.see(sighting);
      if (isRight === undefined) return;
      const wasMirrored = this.#sensor.isMirrored ?? false;
      this.#set({ isMirrored: isRight ? wasMirrored : !wasMirrored });
    } else if (watch) {
      const steadyRad = watch.see(sighting);
      if (steadyRad === undefined) return;
      this.#bearingsByAngle.set(watch.angleRad, steadyRad);
    }
    this.#watch = undefined;
  }
}
