import { setImmediate as breath } from 'node:timers/promises';
import { every, type Cancel, type Clock } from '../../../native-bridge/clock';
import type { Reading } from '../../../native-bridge/readings';
import { DEFAULT_SCAN, type ScanSettings } from '../../../native-bridge/sonar/scan-settings';
import { withoutSecrets, type Profile } from '../../contract/profile';
import type { Alarm, Sample } from '../../contract/samples';
import type { TopsideState } from '../../contract/state';
import type { InspectionFolder } from '../../inspection/folder';
import { newRecordingPath } from '../../inspection/library';
import { DeadReckoning } from '../../navigation/dead-reckoning';
import { scanFor, type Look } from '../../piloting/scan';
import { Recorder } from '../../recording/recorder';
import { Rig } from '../../rig/rig';
import type { Wiring } from '../../rig/wiring';
import { LiveTracker } from '../../workers/live';
import type { WorkerPool } from '../../workers/pool';
import { AlarmScope, type Alarms } from '../alarms';
import { CameraNetwork } from './camera-network';
import { ControlLoop } from './control-loop';
import { DiveHealth } from './health';
import { Monitor } from './monitor';
import { Odometry } from './odometry';
import { VehicleChecks } from './vehicle-checks';
import { Vision, type VisionOptions } from './vision';

export interface DiveOptions {
  /** It reads zero when the dive begins, which is `startedMs` in UTC. */
  readonly clock: Clock;
  readonly startedMs: number;
  readonly profile: Profile;
  readonly wiring: Wiring;
  readonly inspection: InspectionFolder;
  readonly pool: Pick<WorkerPool, 'open'>;
  readonly alarms: Alarms;
  readonly vesselClasses?: VisionOptions['vesselClasses'];
  readonly onSample?: (sample: Sample) => void;
  readonly onState?: (state: Partial<TopsideState>) => void;
}

const SETTINGS_PERIOD_S = 10;
const PLACE_PERIOD_S = 0.1;
/** Some ten seconds of readings. */
const MAX_WAITING = 500;
const WALL_INPUTS = new Set<Reading['kind']>(['sonar', 'heading', 'attitude', 'velocity']);

/** One dive, real or simulated: from the devices, through the recorder and trackers, to the control. */
export class Dive {
  readonly inspection: InspectionFolder;
  readonly recorder: Recorder;
  readonly monitor: Monitor;
  readonly control: ControlLoop;
  readonly vision: Vision;
  readonly #odometry: Odometry;
  readonly #network: CameraNetwork;
  profile: Profile;
  checks: VehicleChecks;
  readonly #options: DiveOptions;
  readonly #alarms: AlarmScope;
  readonly #reckoning = new DeadReckoning();
  #wall: LiveTracker<'wall'>;
  readonly #health: DiveHealth;
  readonly #cancels: Cancel[];
  readonly #queue: Sample[] = [];
  #scan = DEFAULT_SCAN;
  #look?: Look;
  #troubles: readonly Alarm[] = [];
  #rig: Rig;

  constructor(options: DiveOptions) {
    const {
      clock,
      startedMs,
      inspection,
      pool,
      onState = () => undefined,
    } = (this.#options = options);
    const alarms = (this.#alarms = new AlarmScope(options.alarms));
    const emit = this.emit.bind(this);
    const label = { startedMs, isSimulated: inspection.content.isSimulated };
    this.inspection = inspection;
    this.profile = options.profile;
    this.recorder = new Recorder({
      path: newRecordingPath(inspection.path, startedMs),
      label,
      clock,
    });
    this.monitor = new Monitor({
      clock,
      inspection,
      profile: this.profile,
      parameters: () => this.#rig.vehicle?.parameters,
    });
    this.checks = this.#startChecks();
    this.control = new ControlLoop({
      clock,
      alarms,
      emit,
      monitor: this.monitor,
      vehicle: () => this.#rig.vehicle,
      onLook: this.#aimSonar.bind(this),
      onState: (pilot) => {
        onState({ pilot });
      },
    });
    this.#wall = this.#startWallTracker();
    const { vesselClasses, onSample: show = () => undefined } = options;
    this.vision = new Vision({ pool, alarms, inspection, vesselClasses, emit, show });
    this.#odometry = new Odometry({ pool, alarms, inspection, emit: this.#onFace.bind(this) });
    this.#network = new CameraNetwork({
      clock,
      pool,
      alarms,
      inspection,
      emit,
      motes: () => this.#rig.motes,
      onHealth: (motes) => {
        onState({ motes });
      },
    });
    this.#health = new DiveHealth(this, {
      clock,
      alarms: options.alarms,
      onState,
      devices: () => this.#rig.health,
    });
    this.#cancels = [
      options.alarms.listen((alarm, isRaised) => {
        emit({ kind: 'alarm', timeS: clock.nowS(), ...alarm, isRaised });
      }),
      every(clock, PLACE_PERIOD_S, this.#report.bind(this)),
      every(clock, SETTINGS_PERIOD_S, this.sayWhatIsSet.bind(this)),
    ];
    this.#rig = this.#startRig();
    this.sayWhatIsSet();
  }

  get startedMs(): number {
    return this.#options.startedMs;
  }

  get nowS(): number {
    return this.#options.clock.nowS();
  }

  /** A sample that another brings about, such as an alarm, waits until that one has gone all the way. */
  emit(sample: Sample): void {
    if (this.#queue.push(sample) > 1) return;
    try {
      for (const each of this.#queue) this.#pass(each);
    } finally {
      this.#queue.length = 0;
    }
  }

  /** Connects again with other devices, in the same recording. */
  equip(profile: Profile): void {
    this.#rig.stop();
    this.checks.stop();
    this.#wall.close();
    this.#wall = this.#startWallTracker();
    this.profile = profile;
    this.monitor.equip(profile);
    this.checks = this.#startChecks();
    this.#rig = this.#startRig();
    this.sayWhatIsSet();
  }

  configureSonar(changes: Partial<ScanSettings>): void {
    this.#scan = { ...this.#scan, ...changes };
    this.#rig.configureSonar(this.#scanInUse);
    this.sayWhatIsSet();
  }

  sayWhatIsSet(): void {
    const [scan, { site, guardZones, network }] = [this.#scanInUse, this.inspection.content];
    this.emit({
      kind: 'settings',
      timeS: this.nowS,
      profile: withoutSecrets(this.profile),
      scan,
      site,
      guardZones,
      network,
      tasks: this.vision.tasks,
    });
    this.#options.onState?.({ scan: this.#rig.hasSonar ? scan : null });
  }

  /**
   * Resolves once the trackers and the disk have taken all that they were given. They work in real
   * time, so a clock that runs faster must wait for this, or they would seem to have stalled.
   */
  async settled(): Promise<void> {
    for (const part of [this.#wall, this.#odometry, this.vision, this.#network])
      await part.settled();
    await this.recorder.disk.drained();
  }

  async end(): Promise<void> {
    this.control.stop();
    this.checks.stop();
    for (const cancel of this.#cancels) cancel();
    // The control loop's last word must leave before its link closes.
    await breath();
    this.#rig.stop();
    this.vision.stop();
    this.#odometry.stop();
    this.#network.stop();
    await this.#wall.settled();
    this.#wall.close();
    this.#alarms.clearAll();
    await this.#health.finish();
  }

  get #scanInUse(): ScanSettings {
    return scanFor(this.#look, this.#scan);
  }

  #pass(sample: Sample): void {
    this.#publish(sample);
    const view = this.monitor.step(sample);
    this.checks.step(sample);
    if (view) this.#publish(view);
    if (sample.kind === 'video') {
      this.#odometry.see(sample, view);
      this.vision.see(sample, this.#network.wants(sample.camera));
    } else if (sample.kind === 'vessels') this.vision.guard(sample);
    else if (sample.kind === 'detection') this.#network.onDetection(sample);
  }

  /** Whatever is shown or acted on has been recorded first. */
  #publish(sample: Sample): void {
    this.recorder.record(sample);
    this.#options.onSample?.(sample);
  }

  #onFace(sample: Sample): void {
    this.emit(sample);
    const velocity = this.monitor.velocityByCamera;
    if (velocity) this.#wall.push(velocity);
  }

  #aimSonar(look: Look | undefined): void {
    if (look === this.#look) return;
    this.#look = look;
    this.configureSonar({});
  }

  #report(): void {
    this.emit(this.monitor.placeSample);
    const troubles = this.monitor.alarms();
    for (const { cause, level } of this.#troubles) {
      if (!troubles.some((each) => each.cause === cause)) this.#alarms.set(cause, level, undefined);
    }
    for (const { cause, level, text } of troubles) this.#alarms.set(cause, level, text);
    this.#troubles = troubles;
  }

  #startWallTracker(): LiveTracker<'wall'> {
    return new LiveTracker({
      pool: this.#options.pool,
      tracker: 'wall',
      options: {},
      maxWaiting: MAX_WAITING,
      onOutput: (estimate) => {
        this.emit({ kind: 'wall', ...estimate });
      },
      onHealth: this.#alarms.set.bind(this.#alarms, 'wall tracker', 'danger'),
    });
  }

  #startChecks(): VehicleChecks {
    return new VehicleChecks({
      clock: this.#options.clock,
      alarms: this.#alarms,
      profile: this.profile,
      vehicle: () => this.#rig.vehicle,
      situation: () => this.monitor.situation,
      mode: () => this.control.pilot.stateAt(this.nowS).mode,
      onChange: (checks) => this.#options.onState?.({ checks }),
    });
  }

  #startRig(): Rig {
    const { clock, wiring } = this.#options;
    const rig = new Rig({
      clock,
      wiring,
      profile: this.profile,
      scan: this.#scanInUse,
      onReading: (reading) => {
        if (WALL_INPUTS.has(reading.kind)) this.#wall.push(reading);
        for (const sample of this.#reckoning.place(reading)) this.emit(sample);
      },
      onData: this.emit.bind(this),
      onSighting: this.#network.onSighting.bind(this.#network),
    });
    this.vision.equip(this.profile);
    this.#odometry.equip(this.profile);
    rig.start();
    return rig;
  }
}
