import {
  BUTTON_PARAMETERS,
  ButtonFunction,
  GROUND_STATION,
} from '../../../native-bridge/vehicle/ardusub';
import {
  hasTiltServo,
  mountNamesOf,
  MountType,
  PILOT_PARAMETERS,
  TILT_SERVO_FUNCTION,
  type Parameters,
} from '../../../native-bridge/vehicle/parameters';
import type { Check, ParameterChange } from '../../contract/checks';

type Outcome = Omit<Check, 'id' | 'title'>;

const DISARMS = 2;
const MAX_PILOT_TIMEOUT_S = 3;
const FACTORY_TILT_DEG = [-90, 20] as const;
const BLUEROV2_TILT_DEG = 45;
const NEEDED_BUTTONS = [
  { aim: 'disarm', functions: [ButtonFunction.disarm] },
  {
    aim: 'brighten the lights',
    functions: [ButtonFunction.brighter, ButtonFunction.secondBrighter],
  },
  { aim: 'dim the lights', functions: [ButtonFunction.dimmer, ButtonFunction.secondDimmer] },
  { aim: 'tilt up', functions: [ButtonFunction.tiltUp] },
  { aim: 'tilt down', functions: [ButtonFunction.tiltDown] },
  { aim: 'level the camera', functions: [ButtonFunction.centreCamera] },
];
const UNREAD: Outcome = {
  result: 'untried',
  text: 'The vehicle has not yet reported its parameters.',
};

const passed = (text: string): Outcome => ({ result: 'passed', text });
const failed = (text: string, changes?: ParameterChange[]): Outcome => ({
  result: 'failed',
  text,
  changes,
});

/** What can be told from ArduSub's parameters alone. */
export function parameterChecks(parameters: Parameters | undefined): Check[] {
  const of = (judge: (read: Parameters) => Outcome): Outcome =>
    parameters ? judge(parameters) : UNREAD;
  return [
    { id: 'pilot', title: 'Whose sticks it obeys', ...of(pilot) },
    { id: 'failsafes', title: 'Failsafes', ...of(failsafes) },
    { id: 'buttons', title: 'Buttons', ...of(buttons) },
    { id: 'mount', title: 'Camera mount', ...of(mount) },
  ];
}

function pilot(parameters: Parameters): Outcome {
  const name = PILOT_PARAMETERS.find((each) => parameters.has(each));
  if (!name) return UNREAD;
  const [system = 0, value] = [parameters.get(name), GROUND_STATION.system];
  return system === value
    ? passed("It obeys Forebay's.")
    : failed(`It obeys only system ${system}, and Forebay is ${value}.`, [{ name, value }]);
}

function failsafes(parameters: Parameters): Outcome {
  const [input, timeoutS, station, leak] = [
    'FS_PILOT_INPUT',
    'FS_PILOT_TIMEOUT',
    'FS_GCS_ENABLE',
    'FS_LEAK_ENABLE',
  ].map((name) => parameters.get(name));
  if (input === undefined || timeoutS === undefined || station === undefined) return UNREAD;
  const faults = [
    input === 0 && {
      name: 'FS_PILOT_INPUT',
      value: DISARMS,
      text: 'If the sticks stop coming, it drives on with the last.',
    },
    timeoutS > MAX_PILOT_TIMEOUT_S && {
      name: 'FS_PILOT_TIMEOUT',
      value: MAX_PILOT_TIMEOUT_S,
      text: `It drives on for ${timeoutS} s after the last sticks.`,
    },
    station < DISARMS && {
      name: 'FS_GCS_ENABLE',
      value: DISARMS,
      text: 'It takes no action if this computer falls silent.',
    },
    leak === 0 && { name: 'FS_LEAK_ENABLE', value: 1, text: 'It does not report a leak.' },
  ].filter((fault) => fault !== false);
  if (faults.length === 0)
    return passed(`It stops within ${timeoutS} s of losing the sticks, and reports a leak.`);
  return failed(
    faults.map(({ text }) => text).join(' '),
    faults.map(({ name, value }) => ({ name, value })),
  );
}

function buttons(parameters: Parameters): Outcome {
  if (BUTTON_PARAMETERS.some((name) => !parameters.has(name))) return UNREAD;
  const given = BUTTON_PARAMETERS.map((name) => parameters.get(name));
  const missing = NEEDED_BUTTONS.filter(
    ({ functions }) => !functions.some((each) => given.includes(each)),
  );
  if (missing.length === 0)
    return passed('There are buttons to disarm, and for the lights and the camera.');
  const spare = BUTTON_PARAMETERS.filter((name) => parameters.get(name) === 0);
  const text = `No button is set to ${missing.map(({ aim }) => aim).join(', or to ')}.`;
  return spare.length < missing.length
    ? failed(`${text} Too few are spare: set some BTNn_FUNCTION that you do not use to 0.`)
    : failed(
        text,
        missing.map(({ functions }, i) => ({ name: spare[i], value: functions[0] })),
      );
}

function mount(parameters: Parameters): Outcome {
  const names = mountNamesOf(parameters);
  if (!names) return UNREAD;
  const [lowDeg, highDeg] = [names.low, names.high].map(
    (name) => (parameters.get(name) ?? NaN) / names.perDegree,
  );
  const isFactory = lowDeg === FACTORY_TILT_DEG[0] && highDeg === FACTORY_TILT_DEG[1];
  const travel = [
    { name: names.low, value: -BLUEROV2_TILT_DEG * names.perDegree },
    { name: names.high, value: BLUEROV2_TILT_DEG * names.perDegree },
  ];
  const ifFixed = 'The camera is taken to be level, which is right if it is fixed.';
  if (parameters.get(names.type) === MountType.none) {
    const value = names.type === 'MNT1_TYPE' ? MountType.plain : MountType.levelled;
    return failed(
      `ArduSub has no camera mount. ${ifFixed} For a BlueROV2's tilt servo, set it up and restart the vehicle.`,
      [{ name: names.type, value }, ...(isFactory ? travel : [])],
    );
  }
  if (!hasTiltServo(parameters))
    return failed(
      `No output tilts the camera. ${ifFixed} Otherwise set the servo's SERVOn_FUNCTION to ${TILT_SERVO_FUNCTION}.`,
    );
  const range = `from ${lowDeg}° to ${highDeg}°`;
  return isFactory
    ? failed(
        `The servo is said to go ${range}, as ArduSub comes. A BlueROV2's goes 45° each way, and a wrong range misplaces every picture.`,
        travel,
      )
    : passed(
        `It tilts ${range}. If the picture goes down as the tilt goes up, change the servo's SERVOn_REVERSED.`,
      );
}
