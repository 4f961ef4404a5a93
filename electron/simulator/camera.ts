import { every, type Cancel, type Clock } from '../../native-bridge/clock';
import type { Driver } from '../../native-bridge/driver';
import type { CameraListener } from '../rig/wiring';
import { LiveTracker } from '../workers/live';
import type { WorkerPool } from '../workers/pool';
import type { Scene } from './camera-renderer';
import type { LensPose } from './face/face-camera';
import type { Random } from './random';

export interface SimulatedCameraOptions extends CameraListener {
  readonly name: string;
  readonly clock: Clock;
  readonly random: Random;
  readonly pool: Pick<WorkerPool, 'open'>;
  readonly scene: Scene;
  readonly rateHz: number;
  readonly view: () => LensPose;
}

/** From the exposure to the picture's arrival, which is when it is timed. */
const LATENCY_S = [0.03, 0.06] as const;

/** A camera whose pictures are rendered and compressed in the pool. When busy, it skips a frame. */
export class SimulatedCamera implements Driver {
  readonly #options: SimulatedCameraOptions;
  readonly #renderer: LiveTracker<'simulated camera'>;
  #stopShooting?: Cancel;

  constructor(options: SimulatedCameraOptions) {
    const { name: camera, pool, scene, rateHz, onPacket } = (this.#options = options);
    this.#renderer = new LiveTracker({
      pool,
      tracker: 'simulated camera',
      options: { scene, rateHz },
      maxWaiting: 1,
      // A skipped frame is no fault, and a dead renderer shows as a silent camera.
      onHealth: () => undefined,
      onOutput: (picture) => {
        onPacket({ kind: 'video', camera, ...picture });
      },
    });
  }

  start(): void {
    const { clock, random, rateHz, view } = this.#options;
    this.#stopShooting = every(clock, 1 / rateHz, () => {
      const seen = view();
      clock.after(random.uniform(...LATENCY_S), () => {
        this.#renderer.push({ timeS: clock.nowS(), ...seen });
      });
    });
  }

  /** Resolves once every picture that has arrived has been delivered. */
  settled(): Promise<void> {
    return this.#renderer.settled();
  }

  stop(): void {
    this.#stopShooting?.();
    this.#renderer.close();
  }
}
