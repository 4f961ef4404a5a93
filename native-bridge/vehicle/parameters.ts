import { radians } from '../angles';
import { BUTTON_PARAMETERS, type TiltRange } from './ardusub';

/** ArduSub's parameters, as far as they have been read. */
export type Parameters = ReadonlyMap<string, number>;

/** The one system whose sticks are obeyed, by its old name and its new. */
export const PILOT_PARAMETERS = ['SYSID_MYGCS', 'MAV_GCS_SYSID'];
export const SERVO_PARAMETERS = Array.from({ length: 16 }, (_, i) => `SERVO${i + 1}_FUNCTION`);
export const TILT_SERVO_FUNCTION = 7;
/** A servo that ArduSub keeps level as the vehicle pitches, and one that it does not. */
export const MountType = { none: 0, levelled: 1, plain: 7 } as const;

/** The camera mount's, since ArduSub 4.5 and before it. */
const MOUNT_PARAMETERS = [
  { type: 'MNT1_TYPE', low: 'MNT1_PITCH_MIN', high: 'MNT1_PITCH_MAX', perDegree: 1 },
  { type: 'MNT_TYPE', low: 'MNT_ANGMIN_TIL', high: 'MNT_ANGMAX_TIL', perDegree: 100 },
] as const;

/** With ArduSub's defaults. The pilot gain scales them all. */
const HANDLING_PARAMETERS = {
  ACRO_YAW_P: 3.375,
  PILOT_SPEED_UP: 100,
  PILOT_SPEED_DN: 0,
  THR_DZ: 100,
  JS_THR_GAIN: 1,
};

/** Those that Forebay reads, the most urgent first. */
export const WANTED_PARAMETERS: readonly string[] = [
  ...PILOT_PARAMETERS,
  ...BUTTON_PARAMETERS,
  ...MOUNT_PARAMETERS.flatMap(({ type, low, high }) => [type, low, high]),
  ...SERVO_PARAMETERS,
  ...['FS_PILOT_INPUT', 'FS_PILOT_TIMEOUT', 'FS_GCS_ENABLE', 'FS_LEAK_ENABLE'],
  ...Object.keys(HANDLING_PARAMETERS),
];

export const USUAL_TILT_RANGE: TiltRange = { lowRad: radians(-45), highRad: radians(45) };

/** What this firmware calls the mount's parameters. Undefined until it has answered. */
export function mountNamesOf(
  parameters: Parameters,
): (typeof MOUNT_PARAMETERS)[number] | undefined {
  return MOUNT_PARAMETERS.find(({ type }) => parameters.has(type));
}

export function hasTiltServo(parameters: Parameters): boolean {
  return SERVO_PARAMETERS.some((name) => parameters.get(name) === TILT_SERVO_FUNCTION);
}

/** Undefined unless a servo tilts the camera. ArduSub reports a tilt all the same. */
export function tiltRangeOf(parameters: Parameters): TiltRange | undefined {
  const names = mountNamesOf(parameters);
  if (!names || !hasTiltServo(parameters)) return undefined;
  const [type, low = NaN, high = NaN] = [names.type, names.low, names.high].map((name) =>
    parameters.get(name),
  );
  const isServo = type === MountType.levelled || type === MountType.plain;
  return isServo && low < high
    ? { lowRad: radians(low / names.perDegree), highRad: radians(high / names.perDegree) }
    : undefined;
}

/** What a whole stick asks for at full gain, in the modes that take it for a rate. */
export interface Handling {
  readonly turnRadps: number;
  readonly upMps: number;
  readonly downMps: number;
  /** The share of each stick that those modes ignore. */
  readonly turnDeadZone: number;
  readonly heaveDeadZone: number;
  /** A further gain, on the vertical stick alone. */
  readonly heaveGain: number;
}

export function handlingOf(parameters: Parameters = new Map()): Handling {
  const valueOf = (name: keyof typeof HANDLING_PARAMETERS): number =>
    parameters.get(name) ?? HANDLING_PARAMETERS[name];
  const upMps = valueOf('PILOT_SPEED_UP') / 100;
  return {
    turnRadps: radians(45) * valueOf('ACRO_YAW_P'),
    upMps,
    downMps: Math.abs(valueOf('PILOT_SPEED_DN')) / 100 || upMps,
    turnDeadZone: 0.1,
    heaveDeadZone: valueOf('THR_DZ') / 500,
    heaveGain: valueOf('JS_THR_GAIN'),
  };
}
