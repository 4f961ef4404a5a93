import { common, minimal } from 'node-mavlink';
import { wrap } from '../angles';
import { VEHICLE_SENSORS, type Reading, type VehicleSensor, type VehicleStatus } from '../readings';
import { AUTOPILOT, modeName, SENSOR_BITS, tiltRadAt, type TiltRange } from './ardusub';
import type { Packet } from './mavlink';
import { USUAL_TILT_RANGE } from './parameters';

const UNKNOWN_VOLTAGE = 0xffff;
const UNKNOWN = -1;
/** A CamTilt further than this beyond its range is that of a servo which nothing drives. */
const TILT_SLACK = 0.05;
const DEPTH_FAILURE = /^depth sensor error/i;
const SHOWN_VALUES = new Set(['Lights1', 'Lights2', 'CamTilt', 'PilotGain']);

/** Turns what the autopilot says into readings, live or from a log. */
export class Telemetry {
  /** Which of the vehicle's two sets of lights its status tells of. */
  lightsName = 'Lights1';
  /** Undefined for a vehicle without a camera mount. */
  tiltRange: TiltRange | undefined = USUAL_TILT_RANGE;
  #failedSensors: VehicleSensor[] = [];
  #system?: number;
  readonly #otherVehicles = new Set<number>();
  readonly #values = new Map<string, number>();
  #state?: Pick<VehicleStatus, 'isArmed' | 'mode'>;

  /** The submarine's system id, once its heartbeat has been heard. */
  get system(): number | undefined {
    return this.#system;
  }

  /**
   * Whether the submarine's autopilot sent this. Its camera and its computer share its system id,
   * and the computer always claims to be armed. A boat may share the network.
   */
  accepts({ system, component, message }: Packet): boolean {
    if (component !== AUTOPILOT.component) return false;
    if (this.#system === undefined && message instanceof minimal.Heartbeat) {
      if (message.type === minimal.MavType.SUBMARINE) this.#system = system;
      else this.#otherVehicles.add(system);
    }
    return this.#system === undefined ? !this.#otherVehicles.has(system) : system === this.#system;
  }

  value(name: string): number | undefined {
    return this.#values.get(name);
  }

  forgetValues(): void {
    this.#values.clear();
  }

  /** For a packet that it accepts. */
  read({ message }: Packet, timeS: number): Reading[] {
    if (message instanceof common.Attitude) return attitudeOf(message, timeS);
    if (message instanceof common.SysStatus)
      return [...batteryOf(message, timeS), ...this.#onHealth(failedSensorsOf(message), timeS)];
    if (message instanceof common.StatusText) {
      // It says this at once, and its status shows it up to half a second later.
      const failed = DEPTH_FAILURE.test(message.text) ? (['depth sensor'] as const) : [];
      return [
        ...textOf(message, timeS),
        ...this.#onHealth([...this.#failedSensors, ...failed], timeS),
      ];
    }
    if (message instanceof common.GlobalPositionInt) {
      // ArduSub goes on sending the last depth that it had.
      if (this.#failedSensors.includes('depth sensor')) return [];
      // Every other altitude is from sea level, which a reservoir is not at.
      return [{ kind: 'depth', timeS, depthM: (0 - message.relativeAlt) / 1000 }];
    }
    if (message instanceof minimal.Heartbeat) {
      const isArmed = (message.baseMode & minimal.MavModeFlag.SAFETY_ARMED) !== 0;
      this.#state = { isArmed, mode: modeName(message.customMode) };
      return this.#status(timeS);
    }
    if (message instanceof common.NamedValueFloat) {
      const { name, value } = message;
      if (!SHOWN_VALUES.has(name) || !Number.isFinite(value)) return [];
      if (this.#values.get(name) === value) return [];
      this.#values.set(name, value);
      return this.#status(timeS);
    }
    return [];
  }

  #status(timeS: number): VehicleStatus[] {
    if (!this.#state) return [];
    const [lights, camTilt, gain] = [this.lightsName, 'CamTilt', 'PilotGain'].map((name) =>
      this.value(name),
    );
    const failed = this.#failedSensors;
    const tilt = camTilt === undefined ? undefined : tiltOf(camTilt, this.tiltRange);
    const failedSensors = failed.length > 0 ? failed : undefined;
    return [{ kind: 'vehicle', timeS, ...this.#state, lights, tilt, gain, failedSensors }];
  }

  #onHealth(failed: readonly VehicleSensor[], timeS: number): VehicleStatus[] {
    const before = this.#failedSensors.join();
    this.#failedSensors = VEHICLE_SENSORS.filter((sensor) => failed.includes(sensor));
    return this.#failedSensors.join() === before ? [] : this.#status(timeS);
  }
}

function tiltOf(camTilt: number, range: TiltRange | undefined): number | undefined {
  if (!range || Math.abs(camTilt - 0.5) > 0.5 + TILT_SLACK) return undefined;
  return 0.5 + tiltRadAt(camTilt, range) / (Math.PI / 2);
}

/** A vehicle may do without a compass. One without a depth sensor reports a depth of zero. */
function failedSensorsOf(status: common.SysStatus): VehicleSensor[] {
  const enabled: number = status.onboardControlSensorsEnabled;
  const needed = enabled && enabled | SENSOR_BITS['depth sensor'];
  const failed = needed & ~status.onboardControlSensorsHealth;
  return VEHICLE_SENSORS.filter((sensor) => failed & SENSOR_BITS[sensor]);
}

function attitudeOf({ roll, pitch, yaw, yawspeed }: common.Attitude, timeS: number): Reading[] {
  if (!Number.isFinite(roll + pitch + yaw + yawspeed)) return [];
  return [
    { kind: 'heading', timeS, headingRad: wrap(yaw) },
    { kind: 'attitude', timeS, rollRad: roll, pitchRad: pitch, yawRateRadps: yawspeed },
  ];
}

function batteryOf(status: common.SysStatus, timeS: number): Reading[] {
  const { voltageBattery, currentBattery, batteryRemaining } = status;
  // A vehicle that is talking is not at 0 V: it has no battery monitor.
  if (voltageBattery === UNKNOWN_VOLTAGE || voltageBattery === 0) return [];
  return [
    {
      kind: 'battery',
      timeS,
      voltageV: voltageBattery / 1000,
      currentA: currentBattery === UNKNOWN ? undefined : currentBattery / 100,
      remaining: batteryRemaining < 0 ? undefined : batteryRemaining / 100,
    },
  ];
}

function textOf({ severity: level, text }: common.StatusText, timeS: number): Reading[] {
  const { WARNING } = common.MavSeverity;
  const severity = level < WARNING ? 'danger' : level === WARNING ? 'warning' : 'info';
  const message: Reading = { kind: 'message', timeS, severity, text };
  // These words are ArduSub's only report of a leak.
  return /leak detected/i.test(text) ? [{ kind: 'leak', timeS }, message] : [message];
}
