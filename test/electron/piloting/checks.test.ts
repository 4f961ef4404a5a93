import { expect, test } from 'vitest';
import { tiltRadOf } from '../../../electron/contract/equipment';
import { degrees } from '../../../electron/geometry/plane';
import { EMULATED_PARAMETERS } from '../../../native-bridge/vehicle/emulated-parameters';
import { launch } from '../../support/flight';

/** As ArduSub 4.5.6 comes. */
const FRESH = { MNT1_TYPE: 0, MNT1_PITCH_MIN: -90, MNT1_PITCH_MAX: 20 };
const shownTiltDeg = ({ dive }) => degrees(tiltRadOf(dive.monitor.latest.vehicle.tilt));

test.each([
  ['mount', FRESH, { MNT1_TYPE: 7, MNT1_PITCH_MIN: -45, MNT1_PITCH_MAX: 45 }],
  ['mount', { ...FRESH, MNT1_TYPE: 1 }, { MNT1_PITCH_MIN: -45, MNT1_PITCH_MAX: 45 }],
  [
    'failsafes',
    { FS_PILOT_INPUT: 0, FS_PILOT_TIMEOUT: 30, FS_GCS_ENABLE: 1 },
    { FS_PILOT_INPUT: 2, FS_PILOT_TIMEOUT: 3, FS_GCS_ENABLE: 2 },
  ],
  ['buttons', { BTN4_FUNCTION: 6 }, { BTN0_FUNCTION: 4 }],
  ['pilot', { SYSID_MYGCS: 254 }, { SYSID_MYGCS: 255 }],
])(
  'the %s check fails with %o, which is changed only when asked',
  async (id, parameters, remedied) => {
    const flight = await launch({ isArmed: false, parameters });
    const onVehicle = () => Object.fromEntries(flight.world.autopilot.parameters);
    expect(flight.state.checks.filter(({ result }) => result === 'failed')).toMatchObject([{ id }]);
    expect(flight.alarms).toHaveLength(1);
    expect(onVehicle()).toEqual({ ...EMULATED_PARAMETERS, ...parameters });

    await flight.order(flight.dive.checks.remedy(id));
    await flight.run(13);
    expect(onVehicle()).toEqual({ ...EMULATED_PARAMETERS, ...parameters, ...remedied });
    expect([flight.check(id).result, flight.alarms]).toEqual(['passed', []]);
  },
);

test('a change that the vehicle does not confirm is refused', async () => {
  const flight = await launch({ isArmed: false, parameters: FRESH });
  flight.world.wires.Vehicle.isCut = true;
  await expect(flight.order(flight.dive.checks.remedy('mount'))).rejects.toThrow('did not confirm');
});

test('with no mount there is no tilt, and the camera is taken to be level', async () => {
  const flight = await launch({ parameters: FRESH });
  expect(flight.dive.monitor.latest.vehicle.tilt).toBeUndefined();
  expect(Math.abs(degrees(flight.dive.monitor.latest.view.pitchRad))).toBeLessThan(5);
  await expect(flight.order(flight.dive.control.stepTilt(1))).rejects.toThrow(
    'not reported a camera mount',
  );
});

test("the tilt is read through the mount's own range", async () => {
  const flight = await launch({ parameters: { ...FRESH, MNT1_TYPE: 1 } });
  expect(shownTiltDeg(flight)).toBeCloseTo(0, 2);
  await flight.order(flight.dive.control.stepTilt(-1));
  await flight.run(1);
  expect(shownTiltDeg(flight)).toBeCloseTo(degrees(flight.world.autopilot.tiltRad), 2);
  expect(shownTiltDeg(flight)).toBeLessThan(-5);
  await flight.order(flight.dive.control.stepTilt(0));
  await flight.run(1);
  expect(shownTiltDeg(flight)).toBeCloseTo(0, 2);
});

test('the checks in the water pass as the crew tries each thing', async () => {
  const flight = await launch({ currentMps: 0.05 });
  const untried = () =>
    flight.state.checks.filter(({ result }) => result !== 'passed').map(({ id }) => id);
  expect(untried()).toEqual(['sonar', 'dvl', 'sticks', 'stopping', 'hold']);
  for (const sticks of [{ surge: 0.4 }, { sway: 0.4 }, { heave: 0.5 }, { yaw: 0.3 }]) {
    await flight.push(sticks, 1.6);
    await flight.run(3);
  }
  await flight.run(3);
  expect(untried()).toEqual(['stopping', 'hold']);

  flight.hold(1.5);
  await flight.run(25);
  flight.dive.emit({ kind: 'command', timeS: flight.dive.nowS, command: 'disarm', args: {} });
  await flight.order(flight.dive.control.disarm());
  await flight.arm();
  expect(untried()).toEqual(['stopping']);
  flight.sticks = undefined;
  await flight.run(11);
  expect(untried()).toEqual([]);
});

test('a DVL that is fitted back to front fails its check', async () => {
  const flight = await launch({ isArmed: false, currentMps: 0.05 });
  await flight.misdescribe('DVL', { yawRad: (3 * Math.PI) / 4 });
  await flight.arm();
  await flight.push({ surge: -0.4 }, 2);
  expect(flight.check('dvl').result).toBe('failed');
  expect(flight.alarm('checks')).toMatch("The DVL's axes");
});
