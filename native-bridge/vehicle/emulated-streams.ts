import { common } from 'node-mavlink';
import { wrap } from '../angles';
import { every, type Cancel, type Clock } from '../clock';
import { Stream } from './ardusub';
import type { Send, StreamRequest } from './mavlink';

/** What the autopilot's own sensors say. */
export interface VehicleSense {
  readonly rollRad: number;
  readonly pitchRad: number;
  readonly headingRad: number;
  readonly yawRateRadps: number;
  readonly depthM: number;
  readonly voltageV: number;
  readonly currentA: number;
  /** From 0 to 1. */
  readonly remaining: number;
}

interface Sources {
  readonly clock: Clock;
  readonly send: Send;
  readonly sense: () => VehicleSense;
  readonly isDepthWell: () => boolean;
  readonly namedValues: () => Record<string, number>;
}

const MAX_RATE_HZ = 50;
const UNKNOWN_HEADING = 0xffff;
/** A reservoir is not at sea level, so whoever takes altitude for depth is soon found out. */
const POOL_ELEVATION_M = 300;

/** An autopilot's telemetry from one boot to the next. Nothing flows until it is asked for. */
export class EmulatedStreams {
  readonly #sources: Sources;
  readonly #bootedS: number;
  readonly #running = new Map<number, Cancel>();

  constructor(sources: Sources) {
    this.#sources = sources;
    this.#bootedS = sources.clock.nowS();
  }

  request({ reqStreamId, reqMessageRate, startStop }: StreamRequest): void {
    for (const id of [Stream.attitude, Stream.position, Stream.status]) {
      if (reqStreamId !== id && reqStreamId !== Stream.all) continue;
      this.#running.get(id)?.();
      if (startStop === 0 || reqMessageRate === 0) continue;
      const periodS = 1 / Math.min(reqMessageRate, MAX_RATE_HZ);
      this.#running.set(id, every(this.#sources.clock, periodS, this.#report.bind(this, id)));
    }
  }

  stop(): void {
    for (const cancel of this.#running.values()) cancel();
  }

  #report(stream: number): void {
    const { clock, send, sense, isDepthWell, namedValues } = this.#sources;
    const timeBootMs = Math.round((clock.nowS() - this.#bootedS) * 1000);
    const now = sense();
    if (stream === Stream.attitude) {
      const angles = { roll: now.rollRad, pitch: now.pitchRad, yaw: wrap(now.headingRad) };
      send(common.Attitude, { timeBootMs, ...angles, yawspeed: now.yawRateRadps });
    } else if (stream === Stream.position) {
      const relativeAlt = Math.round(-1000 * now.depthM);
      const alt = 1000 * POOL_ELEVATION_M + relativeAlt;
      send(common.GlobalPositionInt, { timeBootMs, alt, relativeAlt, hdg: UNKNOWN_HEADING });
    } else {
      send(common.SysStatus, {
        ...sensorFields(isDepthWell()),
        voltageBattery: whole(1000 * now.voltageV, 0xfffe),
        currentBattery: whole(100 * now.currentA, 0x7fff),
        batteryRemaining: whole(100 * now.remaining, 100),
      });
      for (const [name, value] of Object.entries(namedValues())) {
        send(common.NamedValueFloat, { timeBootMs, name, value });
      }
    }
  }
}

/** As captured from ArduSub 4.1, but for the depth sensor's bit. */
function sensorFields(isDepthWell: boolean): Record<string, number> {
  return {
    onboardControlSensorsPresent: 0x1330fc2f,
    onboardControlSensorsEnabled: 0x12209c2f,
    onboardControlSensorsHealth: isDepthWell ? 0x13309c0f : 0x13309c07,
  };
}

function whole(value: number, most: number): number {
  return Math.max(0, Math.min(most, Math.round(value)));
}
