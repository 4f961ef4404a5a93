import type { Clock } from '../../native-bridge/clock';
import type { Driver, DriverContext } from '../../native-bridge/driver';
import { LinkHealth } from '../../native-bridge/link-health';
import { MoteDriver, type MoteDetection } from '../../native-bridge/mote/driver';
import type { Reading } from '../../native-bridge/readings';
import type { ScanSettings, SonarDriver } from '../../native-bridge/sonar/scan-settings';
import { Supervisor } from '../../native-bridge/supervisor';
import { ArduSubDriver } from '../../native-bridge/vehicle/driver';
import type { VideoPacket } from '../../native-bridge/video/packet';
import { MODELS, type Role } from '../contract/models';
import type { Device, Mount, Profile } from '../contract/profile';
import type { RawBytes } from '../contract/samples';
import type { DeviceHealth } from '../contract/state';
import { Arbiter } from './arbiter';
import { BottomLock } from './bottom-lock';
import { SENSOR_DRIVERS, SONAR_DRIVERS } from './drivers';
import { frameStamper } from './frame-stamps';
import { bearingOnMount, Mounts } from './mounts';
import type { Wiring } from './wiring';

export interface RigOptions {
  readonly profile: Profile;
  readonly scan: ScanSettings;
  readonly clock: Clock;
  readonly wiring: Wiring;
  /** In the vehicle's axes, and each kind from one device at a time. */
  readonly onReading: (reading: Reading) => void;
  readonly onSighting?: (sighting: MoteDetection) => void;
  readonly onData?: (data: RawBytes | VideoPacket) => void;
}

/** Who is believed first where several say the same thing: a sensor fitted on purpose wins. */
const TRUST: readonly Role[] = ['nmea', 'vehicle', 'dvl', 'sonar', 'encoders'];

/** Some DVLs take many seconds over their first sample. */
const PATIENCE_S = { usual: 7, slowToWake: 15 } as const;

/** All of a profile's devices, running. */
export class Rig implements Driver {
  readonly #options: RigOptions;
  readonly #mounts = new Mounts();
  readonly #arbiter = new Arbiter();
  readonly #locks = new Map<string, BottomLock>();
  readonly #members: { device: Device; health: LinkHealth; driver: Driver }[];
  readonly #sonars: { mount: Mount; supervisor: Supervisor<SonarDriver> }[] = [];
  #vehicle?: Supervisor<ArduSubDriver>;
  #motes?: Supervisor<MoteDriver>;
  #scan: ScanSettings;

  constructor(options: RigOptions) {
    this.#options = options;
    this.#scan = options.scan;
    this.#members = options.profile.devices.map((device) => {
      const health = new LinkHealth(options.clock, device.link.kind === 'serial');
      return { device, health, driver: this.#driverFor(device, health) };
    });
  }

  /** The driver of the moment: do not keep it. */
  get vehicle(): ArduSubDriver | undefined {
    return this.#vehicle?.driver;
  }

  get motes(): MoteDriver | undefined {
    return this.#motes?.driver;
  }

  get hasSonar(): boolean {
    return this.#sonars.length > 0;
  }

  get health(): DeviceHealth[] {
    return this.#members.map(({ device: { name }, health }) => {
      const { phase, rateHz, ageS = null, errors, restarts, traffic } = health;
      const lock = this.#locks.get(name);
      const advice = health.advice || (lock?.adviceOn(health) ?? '');
      return {
        name,
        phase,
        rateHz,
        hasBottomLock: lock?.isHeld,
        ageS,
        errors,
        restarts,
        advice,
        traffic: { ...traffic },
      };
    });
  }

  start(): void {
    for (const { driver } of this.#members) driver.start();
  }

  stop(): void {
    for (const { driver } of this.#members) driver.stop();
  }

  configureSonar(scan: ScanSettings): void {
    this.#scan = scan;
    for (const { mount, supervisor } of this.#sonars)
      supervisor.driver?.configure(this.#scanOn(mount));
  }

  #driverFor(device: Device, health: LinkHealth): Driver {
    const { model, mount } = device;
    const { soundSpeedMps } = this.#options.profile.water;
    switch (model) {
      case 'camera': {
        const stamp = frameStamper();
        return this.#options.wiring.camera(device, {
          onPacket: (packet) => {
            health.heard();
            this.#options.onData?.(stamp(packet));
          },
          onFault: health.faulted.bind(health),
          onWarning: health.warned.bind(health),
        });
      }
      case 'seanet':
      case 'ping360': {
        const supervisor = this.#supervise(device, health, (context) =>
          SONAR_DRIVERS[model]({ ...context, soundSpeedMps, scan: this.#scanOn(mount) }),
        );
        this.#sonars.push({ mount, supervisor });
        return supervisor;
      }
      case 'motes': {
        const { onSighting = () => undefined } = this.#options;
        const supervisor = this.#supervise(
          device,
          health,
          (context) => new MoteDriver({ ...context, onSighting }),
        );
        this.#motes ??= supervisor;
        return supervisor;
      }
      case 'ardusub': {
        const supervisor = this.#supervise(device, health, (context) => new ArduSubDriver(context));
        this.#vehicle ??= supervisor;
        return supervisor;
      }
      default:
        return this.#supervise(device, health, (context) =>
          SENSOR_DRIVERS[model]({ ...context, soundSpeedMps }, device),
        );
    }
  }

  #supervise<Kind extends Driver>(
    device: Device,
    health: LinkHealth,
    createDriver: (context: DriverContext) => Kind,
  ): Supervisor<Kind> {
    const { profile, clock, wiring, onReading, onData } = this.#options;
    const { devices } = profile;
    const rank =
      TRUST.indexOf(MODELS[device.model].role) + devices.indexOf(device) / devices.length;
    if (MODELS[device.model].role === 'dvl') this.#locks.set(device.name, new BottomLock(clock));
    return new Supervisor({
      clock,
      health,
      createDriver,
      patienceS:
        MODELS[device.model].role === 'dvl' && device.link.kind === 'serial'
          ? PATIENCE_S.slowToWake
          : PATIENCE_S.usual,
      createLink: () => wiring.link(device),
      onReading: (reading) => {
        this.#locks.get(device.name)?.step(reading);
        if (this.#arbiter.admits(reading, rank))
          onReading(this.#mounts.apply(reading, device.mount));
      },
      onBytes: (direction, bytes) => {
        onData?.({ kind: 'raw', timeS: clock.nowS(), device: device.name, direction, bytes });
      },
    });
  }

  #scanOn(mount: Mount): ScanSettings {
    return { ...this.#scan, centreRad: bearingOnMount(this.#scan.centreRad ?? 0, mount) };
  }
}
