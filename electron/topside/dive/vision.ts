import type { VideoPacket } from '../../../native-bridge/video/packet';
import type { Profile } from '../../contract/profile';
import type { Sample, SampleOf } from '../../contract/samples';
import type { Box } from '../../contract/box';
import type { CameraTask } from '../../contract/vision';
import type { InspectionFolder } from '../../inspection/folder';
import type { Classes } from '../../trackers/vessel/classes';
import { Guard } from '../../trackers/vessel/guard';
import { LiveTracker } from '../../workers/live';
import type { WorkerPool } from '../../workers/pool';
import type { AlarmScope } from '../alarms';

export interface VisionOptions {
  readonly pool: Pick<WorkerPool, 'open'>;
  readonly alarms: AlarmScope;
  readonly inspection: InspectionFolder;
  readonly vesselClasses?: Classes;
  readonly emit: (sample: Sample) => void;
  /** For what is only to be looked at, and not recorded. */
  readonly show: (sample: Sample) => void;
}

/** Some seconds of video. */
const MAX_WAITING = 150;

/** Runs a tracker on each camera that has a task, and keeps the guard against vessels. */
export class Vision {
  readonly #options: VisionOptions;
  readonly #watchers = new Map<
    string,
    { task: CameraTask; tracker: LiveTracker<'camera'>; adopt?: Box }
  >();
  readonly #guards = new Map<string, Guard>();

  constructor(options: VisionOptions) {
    this.#options = options;
  }

  get tasks(): { camera: string; task: CameraTask }[] {
    return [...this.#watchers].map(([camera, { task }]) => ({ camera, task }));
  }

  /** Starts again with the tasks that a profile gives its cameras. */
  equip({ devices }: Profile): void {
    this.stop();
    for (const { name, tracks } of devices) {
      if (tracks)
        this.assign(
          name,
          tracks === 'marker' ? { tracker: tracks } : { tracker: tracks, method: 'default' },
        );
    }
  }

  assign(camera: string, task: CameraTask | null): void {
    const { pool, alarms, vesselClasses: classes, emit, show } = this.#options;
    this.#watchers.get(camera)?.tracker.close();
    this.#watchers.delete(camera);
    alarms.set(`guard ${camera}`, 'danger', undefined);
    if (!task) return;
    const tracker = new LiveTracker({
      pool,
      tracker: 'camera',
      options: { camera, task, classes },
      maxWaiting: MAX_WAITING,
      onOutput: (sample) => {
        (sample.kind === 'video' ? show : emit)(sample);
      },
      onHealth: (fault) => {
        alarms.set(`tracker ${camera}`, 'warning', fault && `${camera}: ${fault}`);
      },
    });
    this.#watchers.set(camera, { task, tracker });
  }

  adopt(camera: string, box: Box): void {
    const watcher = this.#watchers.get(camera);
    if (watcher?.task.tracker !== 'vessel')
      throw new Error(`${camera} is not watching for vessels.`);
    watcher.adopt = box;
  }

  /** `isWanted` is false for a camera that the camera network has switched off. */
  see(packet: VideoPacket, isWanted: boolean): void {
    const watcher = this.#watchers.get(packet.camera);
    if (!watcher || !isWanted) return;
    watcher.tracker.push({ ...packet, adopt: watcher.adopt });
    watcher.adopt = undefined;
  }

  guard(sample: SampleOf<'vessels'>): void {
    const { camera } = sample;
    const zone = this.#options.inspection.content.guardZones?.find(
      (each) => each.camera === camera,
    );
    const guard = this.#guards.get(camera) ?? new Guard();
    this.#guards.set(camera, guard);
    const threat = guard.step(sample, zone?.corners);
    this.#options.alarms.set(
      `guard ${camera}`,
      threat === 'inside' ? 'danger' : 'warning',
      threat && `A vessel is ${threat} the guard zone on ${camera}.`,
    );
  }

  async settled(): Promise<void> {
    await Promise.all([...this.#watchers.values()].map(({ tracker }) => tracker.settled()));
  }

  stop(): void {
    for (const camera of [...this.#watchers.keys()]) this.assign(camera, null);
  }
}
