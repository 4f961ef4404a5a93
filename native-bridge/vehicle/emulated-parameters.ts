import { BUTTON_PARAMETERS, GROUND_STATION } from './ardusub';
import { MountType, SERVO_PARAMETERS, TILT_SERVO_FUNCTION } from './parameters';

/** Not ArduSub's defaults: whoever assumes those will arm when they mean to brighten the lights. */
const BUTTON_FUNCTIONS = [0, 0, 21, 0, 4, 0, 0, 33, 32, 22, 23, 0, 0, 0, 3, 0];

/** ArduSub 4.5 on a BlueROV2 that has been set up. Fresh firmware has no mount, and -90 to 20. */
export const EMULATED_PARAMETERS: Readonly<Record<string, number>> = {
  ...Object.fromEntries(BUTTON_PARAMETERS.map((name, bit) => [name, BUTTON_FUNCTIONS[bit]])),
  ...Object.fromEntries(SERVO_PARAMETERS.map((name) => [name, 0])),
  SERVO16_FUNCTION: TILT_SERVO_FUNCTION,
  SYSID_MYGCS: GROUND_STATION.system,
  MNT1_TYPE: MountType.plain,
  MNT1_PITCH_MIN: -45,
  MNT1_PITCH_MAX: 45,
  FS_PILOT_INPUT: 2,
  FS_PILOT_TIMEOUT: 3,
  FS_GCS_ENABLE: 2,
  FS_LEAK_ENABLE: 1,
  JS_GAIN_DEFAULT: 0.5,
  JS_THR_GAIN: 1,
  ACRO_YAW_P: 3.375,
  PILOT_SPEED_UP: 100,
  PILOT_SPEED_DN: 0,
  THR_DZ: 100,
};
