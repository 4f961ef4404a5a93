import { describe, expect, test } from 'vitest';
import { NEUTRAL } from '../../../electron/contract/piloting';
import { flySurvey, planSurvey } from '../../../electron/station/dive/surveying';
import { launch } from '../../support/flight';

const AHEAD = { ...NEUTRAL, surge: 0.2 };
const isNeutral = ({ surge, sway, heave, yaw }) =>
  [surge, sway, heave, yaw].every((value) => value === 0);

async function surveying() {
  const flight = await launch();
  planSurvey(flight.dive, 'area');
  flySurvey(flight.dive);
  await flight.run(20);
  expect(flight.pilot.mode.name).toBe('survey');
  return flight;
}

test.each([
  [
    'the gamepad is unplugged',
    (f) => f.dive.helm.loseInput('the gamepad is gone'),
    0.1,
    'gamepad is gone',
  ],
  ['the window freezes', (f) => (f.sticks = undefined), 1.6, 'window is not answering'],
  [
    'the sonar falls silent',
    (f) => (f.world.wires.Sonar.isCut = true),
    1.5,
    'does not have the wall',
  ],
  ["the tracker's worker crashes", (f) => (f.pool.isBroken = true), 1.5, 'does not have the wall'],
  [
    'the DVL loses the bottom',
    (f) => (f.world.hasBottomLock = false),
    3.4,
    'DVL does not have the bottom',
  ],
  [
    'the vehicle link is cut',
    (f) => (f.world.wires.Vehicle.isCut = true),
    1.3,
    'vehicle is silent',
  ],
])('when %s, a survey pauses at neutral, and says why', async (_, fail, withinS, reason) => {
  const flight = await surveying();
  fail(flight);
  await flight.run(withinS);
  expect(flight.pilot).toMatchObject({ mode: { name: 'manual' }, survey: { phase: 'paused' } });
  expect(flight.alarm('hand back')).toMatch(reason);

  flight.sent.length = 0;
  await flight.run(1);
  expect(flight.sent).toHaveLength(25);
  expect(flight.sent.every(isNeutral)).toBe(true);
});

test("the pilot's stick takes over at once, and the survey resumes where it stopped", async () => {
  const flight = await surveying();
  const { leftS } = flight.pilot.survey;
  flight.sticks = { ...NEUTRAL, heave: 0.3 };
  await flight.run(0.04);
  expect(flight.sent.at(-1)).toMatchObject(flight.sticks);

  flight.sticks = NEUTRAL;
  await flight.run(1);
  flySurvey(flight.dive);
  expect(Math.abs(flight.pilot.survey.leftS - leftS)).toBeLessThan(6);
});

test('wall hold goes on without the DVL, and gives way to a push ahead', async () => {
  const flight = await launch({ currentMps: 0.1, sonarLatencyS: 0.005 });
  flight.hold(2);
  flight.world.hasBottomLock = false;
  const { truth } = (await flight.run(25)).at(-1);
  expect(flight.alarm('dvl lost')).toBeDefined();
  expect(Math.abs(truth.distanceM - 2)).toBeLessThan(0.3);

  flight.sticks = AHEAD;
  await flight.run(0.04);
  expect(flight.pilot.mode.name).toBe('manual');
});

test('wall hold gives up where it has neither a DVL nor a quick sonar', async () => {
  const flight = await launch();
  flight.hold(2);
  flight.world.hasBottomLock = false;
  await flight.run(3.5);
  expect(flight.alarm('hand back')).toMatch('too slow');
});

describe('by hand', () => {
  test("stale sticks go neutral and are never held; then the vehicle's own failsafe is let act", async () => {
    const flight = await launch();
    await flight.run(0.2);
    flight.sticks = AHEAD;
    await flight.run(1);
    expect(flight.world.autopilot.sticks.surge).toBeGreaterThan(0);

    flight.sticks = undefined;
    await flight.run(0.32);
    flight.sent.length = 0;
    await flight.run(11);
    expect(flight.sent.length).toBeGreaterThan(100);
    expect(flight.sent.every(isNeutral)).toBe(true);
    expect(flight.dive.nowS - flight.sent.at(-1).timeS).toBeGreaterThan(3);
    expect(flight.world.autopilot.isArmed).toBe(false);
  });

  test.each([
    ['a gap in the sticks', (f, isOn) => (f.sticks = isOn ? undefined : AHEAD)],
    ['a gap in the link', (f, isOn) => (f.world.wires.Vehicle.isCut = isOn)],
  ])('old throttle does not come back after %s until the sticks have centred', async (_, gap) => {
    const flight = await launch();
    await flight.run(0.2);
    flight.sticks = AHEAD;
    gap(flight, true);
    await flight.run(1.5);
    gap(flight, false);
    await flight.run(1.5);
    expect([flight.pilot.input, flight.world.autopilot.sticks.surge]).toEqual(['must centre', 0]);

    for (flight.sticks of [NEUTRAL, AHEAD]) await flight.run(0.4);
    expect(flight.world.autopilot.sticks.surge).toBeGreaterThan(0);
  });

  test('it will not arm off centre, and an order that the vehicle never confirms is refused', async () => {
    const flight = await launch({ isArmed: false });
    flight.sticks = AHEAD;
    await flight.run(0.1);
    expect(() => flight.dive.helm.arm()).toThrow('Centre the sticks');

    await flight.order(flight.dive.helm.setMode('depth hold'));
    expect(flight.world.autopilot.mode).toBe('depth hold');
    flight.world.wires.Vehicle.isCut = true;
    await expect(flight.order(flight.dive.helm.setMode('manual'))).rejects.toThrow();
  });
});

describe('one alarm a cause', () => {
  test('a leak stays raised, however often or seldom the vehicle repeats it', async () => {
    const flight = await launch({ isArmed: false });
    const raisings = [];
    flight.onSample = (sample) => sample.kind === 'alarm' && raisings.push(sample.cause);
    flight.world.autopilot.springLeak();
    await flight.run(45);
    expect(raisings).toEqual(['leak']);
  });

  test.each([
    ['too close', { surge: 0.15 }],
    ['tether', { yaw: 0.6 }],
    ['wall lost', { surge: -0.8 }],
    ['keep-out', { sway: -0.1, heave: 0.25, surge: 0.01 }],
  ])('%s', async (cause, sticks) => {
    const flight = await launch({
      currentMps: 0,
      launch: { stationM: -4, standOffM: 1.6, depthM: 5, yawRad: 0 },
    });
    await flight.run(0.2);
    expect(flight.alarms).toEqual([]);
    flight.sticks = { ...NEUTRAL, ...sticks };
    await flight.run(30, () => flight.alarm(cause));
    expect(flight.alarm(cause)).toBeDefined();
  });

  test('a vehicle that talks, but would ignore our sticks, is warned of', async () => {
    const flight = await launch({ isArmed: false, parameters: { SYSID_MYGCS: 254 } });
    await flight.run(30);
    expect(flight.alarm('link Vehicle')).toMatch('Set its SYSID_MYGCS to 255');
  });

  test('a silent device is named, and its alarm clears when it is back', async () => {
    const flight = await launch({ isArmed: false });
    flight.world.wires.DVL.isCut = true;
    await flight.run(4);
    expect(flight.alarm('link DVL')).toMatch('no reply');
    flight.world.wires.DVL.isCut = false;
    await flight.run(2);
    expect(flight.alarms).toEqual([]);
  });
});
