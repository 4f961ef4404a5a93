import type { common } from 'node-mavlink';
import type { VehicleSensor } from '../readings';
import type { Address } from './mavlink';

export const GROUND_STATION: Address = { system: 255, component: 190 };
export const AUTOPILOT: Address = { system: 1, component: 1 };
export const HEARTBEAT_PERIOD_S = 1;

/** Each from -1 to 1: ahead, to starboard, down, and clockwise. */
export interface Sticks {
  readonly surge: number;
  readonly sway: number;
  readonly heave: number;
  readonly yaw: number;
}

export const NEUTRAL: Sticks = { surge: 0, sway: 0, heave: 0, yaw: 0 };

/** Called once: with nothing when the vehicle has confirmed, or else with the reason. */
export type Done = (refusal?: string) => void;

/** The modes that a pilot may ask for. */
export type PilotMode = 'manual' | 'stabilize' | 'depth hold' | 'surface';

export const MODE_NUMBERS = {
  stabilize: 0,
  acro: 1,
  'depth hold': 2,
  auto: 3,
  guided: 4,
  circle: 7,
  surface: 9,
  'position hold': 16,
  manual: 19,
  'motor detect': 20,
  'terrain follow': 21,
} as const;

export function modeName(number: number): string {
  return Object.entries(MODE_NUMBERS).find(([, each]) => each === number)?.[0] ?? `mode ${number}`;
}

/** The groups of REQUEST_DATA_STREAM. */
export const Stream = { all: 0, status: 2, position: 6, attitude: 10 } as const;

/** Values of BTNn_FUNCTION. */
export const ButtonFunction = {
  arm: 3,
  disarm: 4,
  centreCamera: 21,
  tiltUp: 22,
  tiltDown: 23,
  brighter: 32,
  dimmer: 33,
  secondBrighter: 35,
  secondDimmer: 36,
} as const;

export const BUTTON_PARAMETERS = Array.from({ length: 16 }, (_, bit) => `BTN${bit}_FUNCTION`);

/** Each one's bit in SYS_STATUS. ArduSub gives the barometer's to the depth sensor. */
export const SENSOR_BITS: Record<VehicleSensor, number> = {
  gyro: 1,
  accelerometer: 2,
  compass: 4,
  'depth sensor': 8,
};

/** The camera's angle above the bow at each end of its servo's travel. */
export interface TiltRange {
  readonly lowRad: number;
  readonly highRad: number;
}

/** CamTilt is 0 at the mount's highest angle and 1 at its lowest, even if the servo is reversed. */
export function camTiltAt(tiltRad: number, { lowRad, highRad }: TiltRange): number {
  return (highRad - tiltRad) / (highRad - lowRad);
}

export function tiltRadAt(camTilt: number, { lowRad, highRad }: TiltRange): number {
  return highRad - camTilt * (highRad - lowRad);
}

type Axes = Pick<common.ManualControl, 'x' | 'y' | 'z' | 'r'>;

/** ArduSub departs from the standard: z runs from 0, full down, to 1000, with 500 neutral. */
export function axesOf({ surge, sway, heave, yaw }: Sticks): Axes {
  return {
    x: Math.round(1000 * limited(surge)),
    y: Math.round(1000 * limited(sway)),
    z: Math.round(500 - 500 * limited(heave)),
    r: Math.round(1000 * limited(yaw)),
  };
}

export function sticksOf({ x, y, z, r }: Axes, gain: number): Sticks {
  return {
    surge: limited((gain * x) / 1000),
    sway: limited((gain * y) / 1000),
    heave: limited((gain * (500 - z)) / 500),
    yaw: limited((gain * r) / 1000),
  };
}

function limited(axis: number): number {
  return Number.isNaN(axis) ? 0 : Math.max(-1, Math.min(1, axis));
}
