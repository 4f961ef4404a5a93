import { every, type Cancel, type Clock } from '../../../native-bridge/clock';
import type { MoteDriver, MoteDetection } from '../../../native-bridge/mote/driver';
import { detectionOf } from '../../geometry/placed-camera';
import { moteId, type MoteHealth, type NetworkSetup } from '../../contract/network-setup';
import type { Sample, SampleOf } from '../../contract/samples';
import type { InspectionFolder } from '../../inspection/folder';
import { LiveTracker } from '../../workers/live';
import type { WorkerPool } from '../../workers/pool';
import type { AlarmScope } from '../alarms';

export interface CameraNetworkOptions {
  readonly clock: Clock;
  readonly pool: Pick<WorkerPool, 'open'>;
  readonly alarms: AlarmScope;
  readonly inspection: InspectionFolder;
  readonly motes: () => MoteDriver | undefined;
  readonly emit: (sample: Sample) => void;
  readonly onHealth: (motes: MoteHealth[]) => void;
}

const TICK_S = 0.5;
const MAX_WAITING = 2000;

/** Fuses the fixed cameras' detections in the pool, and switches off those that add nothing. */
export class CameraNetwork {
  readonly #options: CameraNetworkOptions;
  readonly #stopTicking: Cancel;
  #running?: { readonly setup: NetworkSetup; readonly tracker: LiveTracker<'network'> };
  #camerasOn?: readonly string[];

  constructor(options: CameraNetworkOptions) {
    this.#options = options;
    this.#stopTicking = every(options.clock, TICK_S, this.#tick.bind(this));
  }

  /** False only for one of its own cameras that it has switched off. */
  wants(camera: string): boolean {
    return !this.#has(camera) || (this.#camerasOn?.includes(camera) ?? true);
  }

  onSighting(sighting: MoteDetection): void {
    const camera = this.#running?.setup.cameras.find(({ id }) => id === moteId(sighting.node));
    if (camera) this.#options.emit({ kind: 'detection', ...detectionOf(sighting, camera) });
  }

  onDetection(detection: SampleOf<'detection'>): void {
    if (this.#has(detection.camera)) this.#running?.tracker.push(detection);
  }

  async settled(): Promise<void> {
    await this.#running?.tracker.settled();
  }

  stop(): void {
    this.#stopTicking();
    this.#running?.tracker.close();
  }

  #has(camera: string): boolean {
    return this.#running?.setup.cameras.some(({ id }) => id === camera) ?? false;
  }

  #tick(): void {
    const { clock, inspection, motes, onHealth } = this.#options;
    if (inspection.content.network !== this.#running?.setup)
      this.#restart(inspection.content.network);
    const driver = motes();
    const nodes = driver?.nodes ?? [];
    for (const { node, battery: share } of nodes) {
      const camera = moteId(node);
      driver?.setOn(node, this.wants(camera));
      if (share !== undefined && this.#has(camera))
        this.#running?.tracker.push({ kind: 'battery', camera, share });
    }
    this.#running?.tracker.push({ kind: 'tick', timeS: clock.nowS() });
    if (driver)
      onHealth(
        nodes.map(({ node, loss, clockErrorS, battery, isOn }) => ({
          id: moteId(node),
          loss,
          clockErrorS,
          battery,
          isOn,
        })),
      );
  }

  #restart(setup: NetworkSetup | undefined): void {
    const { pool, alarms, emit } = this.#options;
    this.#running?.tracker.close();
    this.#running = this.#camerasOn = undefined;
    if (!setup || setup.cameras.length === 0) return;
    const tracker = new LiveTracker({
      pool,
      tracker: 'network',
      options: {
        cameras: setup.cameras,
        method: setup.method,
        planeZM: setup.isAfloat ? 0 : undefined,
      },
      maxWaiting: MAX_WAITING,
      onOutput: (estimate) => {
        this.#camerasOn = estimate.camerasOn;
        emit({ kind: 'marker', ...estimate });
      },
      onHealth: alarms.set.bind(alarms, 'camera network', 'warning'),
    });
    this.#running = { setup, tracker };
  }
}
