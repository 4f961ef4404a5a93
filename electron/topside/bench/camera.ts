import type { VideoPacket } from '../../../native-bridge/video/packet';
import type { Sensor } from '../../contract/bench';
import type { LightBearings } from '../../contract/conic';
import { LiveTracker } from '../../workers/live';
import type { WorkerPool } from '../../workers/pool';
import type { MirrorInput, MirrorOutput } from './mirror-tracker';

export interface BenchCameraOptions {
  readonly pool: WorkerPool;
  /** Called for each picture, before its sighting. */
  readonly onSize: (size: { width: number; height: number }) => void;
  readonly onSighting: (sighting: LightBearings) => void;
  readonly onHealth: (fault?: string) => void;
}

/** Some seconds of video. */
const MAX_WAITING = 150;

/** From a camera's packets to sightings. The video is decoded and tracked in the pool. */
export class BenchCamera {
  /** The latest that was looked at, as a JPEG. */
  picture: VideoPacket | null = null;
  readonly #options: BenchCameraOptions;
  readonly #tracker: LiveTracker<'mirror'>;
  #settings: MirrorInput['settings'] = {};
  #revision = 0;

  constructor(options: BenchCameraOptions) {
    const { pool, onHealth } = (this.#options = options);
    this.#tracker = new LiveTracker({
      pool,
      tracker: 'mirror',
      options: {},
      maxWaiting: MAX_WAITING,
      onOutput: this.#see.bind(this),
      onHealth,
    });
  }

  configure({ mirror, lights, isMirrored }: Sensor): void {
    this.#revision += 1;
    this.#settings = {
      lights,
      mirror: mirror ?? undefined,
      isMirrored: isMirrored ?? false,
      isTeaching: true,
    };
  }

  take(packet: VideoPacket): void {
    this.#tracker.push({ packet, settings: this.#settings, revision: this.#revision });
  }

  /** Of the vivid pixels about a point in the latest picture, if there are any. */
  async hueAt(xPx: number, yPx: number): Promise<number | undefined> {
    if (!this.picture) return undefined;
    return this.#options.pool.run('hue', { jpeg: this.picture.bytes, xPx, yPx });
  }

  /** Resolves once every packet so far has given its sighting. */
  settled(): Promise<void> {
    return this.#tracker.settled();
  }

  close(): void {
    this.#tracker.close();
  }

  #see(output: MirrorOutput): void {
    this.picture = output.picture;
    this.#options.onSize(output);
    if (output.sighting && output.revision === this.#revision)
      this.#options.onSighting(output.sighting);
  }
}
