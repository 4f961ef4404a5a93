import { every, type Cancel, type Clock } from '../../native-bridge/clock';
import type { Driver } from '../../native-bridge/driver';
import { encodeJpeg } from '../../native-bridge/video/images';
import type { CameraListener } from '../rig/wiring';
import { LiveTracker } from '../workers/live';
import type { WorkerPool } from '../workers/pool';
import type { View } from './face/face-camera';
import type { Scene } from './studio';

export interface SimulatedCameraOptions extends CameraListener {
  readonly name: string;
  readonly clock: Clock;
  readonly pool: Pick<WorkerPool, 'open'>;
  readonly scene: Scene;
  readonly rateHz: number;
  readonly view: () => View;
}

/** A Motion JPEG camera, whose pictures are rendered in the pool. When busy, it skips a frame. */
export class SimulatedCamera implements Driver {
  readonly #options: SimulatedCameraOptions;
  readonly #renderer: LiveTracker<'simulated camera'>;
  #developing = Promise.resolve();
  #stopShooting?: Cancel;

  constructor(options: SimulatedCameraOptions) {
    const { name: camera, pool, scene, onPacket } = (this.#options = options);
    this.#renderer = new LiveTracker({
      pool,
      tracker: 'simulated camera',
      options: scene,
      maxWaiting: 1,
      // A skipped frame is no fault, and a dead renderer shows as a silent camera.
      onHealth: () => undefined,
      onOutput: ({ timeS, rgb, width, height }) => {
        this.#developing = this.#developing.then(async () => {
          const bytes = await encodeJpeg(rgb, width, height);
          if (this.#stopShooting)
            onPacket({ kind: 'video', timeS, camera, codec: 'jpeg', isKey: true, bytes });
        });
      },
    });
  }

  start(): void {
    const { clock, rateHz, view } = this.#options;
    this.#stopShooting = every(clock, 1 / rateHz, () => {
      this.#renderer.push({ timeS: clock.nowS(), ...view() });
    });
  }

  /** Resolves once every picture that was taken has been delivered. */
  async settled(): Promise<void> {
    await this.#renderer.settled();
    await this.#developing;
  }

  stop(): void {
    this.#stopShooting?.();
    this.#stopShooting = undefined;
    this.#renderer.close();
  }
}
