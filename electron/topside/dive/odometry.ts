import type { VideoPacket } from '../../../native-bridge/video/packet';
import { faceCamerasOf } from '../../contract/equipment';
import type { Profile } from '../../contract/profile';
import type { Sample, ViewSample } from '../../contract/samples';
import type { InspectionFolder } from '../../inspection/folder';
import { circumstancesOf } from '../../trackers/face/input';
import { LiveTracker } from '../../workers/live';
import type { WorkerPool } from '../../workers/pool';
import type { AlarmScope } from '../alarms';

export interface OdometryOptions {
  readonly pool: Pick<WorkerPool, 'open'>;
  readonly alarms: AlarmScope;
  readonly inspection: InspectionFolder;
  readonly emit: (sample: Sample) => void;
}

/** Some seconds of video. */
const MAX_WAITING = 150;
/** Away from the wall for this long, a camera's video is not even decoded. */
const IDLE_AFTER_S = 5;

/** Runs the face tracker on each camera that can see the face. */
export class Odometry {
  readonly #options: OdometryOptions;
  readonly #cameras = new Map<
    string,
    { readonly tracker: LiveTracker<'face camera'>; viewedS: number; held: VideoPacket[] }
  >();

  constructor(options: OdometryOptions) {
    this.#options = options;
  }

  equip(profile: Profile): void {
    const { pool, alarms, emit } = this.#options;
    this.stop();
    for (const { name: camera } of faceCamerasOf(profile)) {
      const tracker = new LiveTracker({
        pool,
        tracker: 'face camera',
        options: {},
        maxWaiting: 2 * MAX_WAITING,
        onOutput: (estimate) => {
          emit({ kind: 'face', camera, ...estimate });
        },
        onHealth: (fault) => {
          alarms.set(`odometry ${camera}`, 'warning', fault && `${camera}: ${fault}`);
        },
      });
      this.#cameras.set(camera, { tracker, viewedS: -Infinity, held: [] });
    }
  }

  see(packet: VideoPacket, view: ViewSample | undefined): void {
    const camera = this.#cameras.get(packet.camera);
    if (!camera) return;
    if (view) camera.viewedS = packet.timeS;
    if (packet.isKey || camera.held.length >= MAX_WAITING) camera.held = [];
    if (packet.timeS - camera.viewedS > IDLE_AFTER_S) {
      camera.held.push(packet);
      return;
    }
    for (const earlier of camera.held.splice(0)) camera.tracker.push(earlier);
    const poolLevelM = this.#options.inspection.content.site?.poolLevelM ?? 0;
    camera.tracker.push({ ...packet, circumstances: view && circumstancesOf(view, poolLevelM) });
  }

  async settled(): Promise<void> {
    await Promise.all([...this.#cameras.values()].map(({ tracker }) => tracker.settled()));
  }

  stop(): void {
    for (const { tracker } of this.#cameras.values()) tracker.close();
    this.#cameras.clear();
  }
}
