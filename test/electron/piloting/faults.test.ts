import { describe, expect, test } from 'vitest';
import { NEUTRAL } from '../../../electron/contract/piloting';
import { degrees, radians } from '../../../electron/geometry/plane';
import { POOL_LEVEL_M } from '../../../electron/simulator/site';
import { flySurvey } from '../../../electron/topside/dive/surveying';
import { isNeutral, launch, SLOW_SONAR, surveying } from '../../support/flight';

const AHEAD = { ...NEUTRAL, surge: 0.2 };

const describeSite = ({ dive: { inspection } }, changes) =>
  inspection.change({ site: { ...inspection.content.site, ...changes } });

/** As a diver or a snagged tether might, too gently for the DVL to lose the bottom. */
function drag({ world }, aheadMps) {
  const { rov } = world.body;
  const step = rov.step.bind(rov);
  rov.step = (...args) => {
    rov.velocity = { ...rov.velocity, surge: aheadMps };
    step(...args);
  };
}

function intakeAround(flight) {
  const { stationM, elevationM } = flight.world.truth;
  const area = {
    fromStationM: stationM - 1,
    toStationM: stationM + 1,
    lowM: elevationM - 3,
    highM: elevationM - 1,
  };
  return describeSite(flight, {
    hazards: [{ name: 'Unit 2', kind: 'intake', area, reachM: 0, clearanceM: 2 }],
  });
}

/** The sonar takes something 0.8 m nearer for the wall. */
function jumpWall({ dive }) {
  const emit = dive.monitor.step.bind(dive.monitor);
  dive.monitor.step = (sample) =>
    emit(sample.kind === 'wall' ? { ...sample, distanceM: sample.distanceM - 0.8 } : sample);
}

test.each([
  [
    'the gamepad is unplugged',
    (f) => f.dive.control.loseInput('the gamepad is gone'),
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
  ["the wall's distance jumps", jumpWall, 1.5, 'does not have the wall'],
  ["the tracker's worker crashes", (f) => (f.pool.isBroken = true), 1.5, 'does not have the wall'],
  [
    'the DVL loses the bottom',
    (f) => (f.world.hasBottomLock = false),
    3.4,
    'no DVL has the bottom',
  ],
  [
    'the vehicle link is cut',
    (f) => (f.world.wires.Vehicle.isCut = true),
    1.3,
    'vehicle is silent',
  ],
  ['the camera stops', (f) => f.pool.blind.push('face'), 3.2, 'camera has no picture'],
  [
    'the depth sensor fails',
    (f) => f.world.autopilot.failDepthSensor(),
    0.3,
    'depth sensor has failed',
  ],
  [
    'something else changes the mode',
    (f) => f.world.autopilot.changeMode('stabilize'),
    1.3,
    'changed to stabilize mode',
  ],
  [
    'the station is worse than 2 m',
    (f) => f.dive.monitor.fix({ valueM: f.world.truth.stationM, sigmaM: 1.1 }),
    0.1,
    'too uncertain',
  ],
  [
    'the position jumps',
    (f) => describeSite(f, { poolLevelM: POOL_LEVEL_M + 1 }),
    0.3,
    'position has jumped',
  ],
  ['it is in a keep-out zone', intakeAround, 0.1, 'keep-out zone of Unit 2'],
])('when %s, a survey pauses at neutral, and says why', async (_, fail, withinS, reason) => {
  const flight = await surveying();
  await fail(flight);
  await flight.run(withinS);
  expect(flight.alarm('hand back')).toMatch(reason);
  expect(flight.pilot).toMatchObject({ mode: { name: 'manual' }, survey: { phase: 'paused' } });

  flight.sent.length = 0;
  await flight.run(1);
  expect(flight.sent).toHaveLength(25);
  expect(flight.sent.every(isNeutral)).toBe(true);
});

test('a survey that is carried too close to the wall ends', async () => {
  const flight = await surveying({
    survey: { standOffM: 0.9 },
    launch: { stationM: -2, standOffM: 1, depthM: 3, yawRad: 0 },
  });
  drag(flight, 0.2);
  await flight.run(2.5, () => flight.alarm('hand back'));
  expect(flight.alarm('hand back')).toMatch('too close');
  expect(flight.world.body.whereabouts.standOffM).toBeGreaterThan(0.45);
});

test('a tracker that puts the wall further off than the echoes do is not steered by', async () => {
  const flight = await launch({
    currentMps: 0,
    launch: { stationM: 0, standOffM: 1.5, depthM: 4, yawRad: 0 },
  });
  const step = flight.dive.monitor.step.bind(flight.dive.monitor);
  flight.dive.monitor.step = (sample) =>
    step(sample.kind === 'wall' ? { ...sample, distanceM: sample.distanceM + 0.7 } : sample);
  await flight.run(8);
  expect(flight.dive.monitor.place.wall.standOff.valueM).toBeGreaterThan(2.1);
  expect(() => flight.hold(1.5)).toThrow('much nearer than the wall');
});

describe('an axis that does not answer its thrust hands back', () => {
  test.each([
    ['surge', 'keep its distance'],
    ['sway', 'move along the face'],
    ['heave', 'change depth'],
    ['yaw', 'turn'],
  ])('%s', async (axis, motion) => {
    const start = {
      stationM: 3,
      standOffM: axis === 'surge' ? 2.5 : 1.5,
      depthM: axis === 'heave' ? 1 : 5,
      yawRad: axis === 'yaw' ? 0.25 : 0,
    };
    const flight = await launch({ currentMps: 0, launch: start });
    flight.world.body.vigour[axis] = 0;
    flight.survey();
    await flight.run(9, () => flight.alarm('hand back'));
    expect(flight.alarm('hand back')).toMatch(`does not ${motion} as it is told`);
  });

  test.each([true, false])(
    'a depth that sticks unannounced, with the DVL reading heave: %s',
    async (hasHeave) => {
      const area = {
        fromStationM: -2,
        toStationM: 4,
        lowM: POOL_LEVEL_M - 16,
        highM: POOL_LEVEL_M - 14,
      };
      const flight = await launch({ survey: { area } });
      const step = flight.dive.monitor.step.bind(flight.dive.monitor);
      if (!hasHeave)
        flight.dive.monitor.step = (sample) =>
          step(sample.kind === 'velocity' ? { ...sample, heaveMps: undefined } : sample);
      flight.survey();
      await flight.run(10);
      const stuckM = (flight.world.stuckDepthM = flight.world.body.rov.depthM);
      await flight.run(20, () => flight.alarm('hand back'));
      await flight.run(3);
      expect(flight.alarm('hand back')).toMatch(
        hasHeave ? 'depth sensor and the DVL disagree' : 'does not change depth',
      );
      expect(flight.world.body.rov.depthM - stuckM).toBeLessThan(hasHeave ? 1.2 : 3);
    },
  );
});

test('three fixes that are 8 m off end a survey, and are neither followed nor hidden', async () => {
  const origin = { latitudeRad: 0, longitudeRad: 0 };
  const flight = await surveying({ site: { origin } });
  const { dam } = flight.world;
  const start = dam.poseAt(-dam.options.lengthM / 2, 0);
  for (let fix = 0; fix < 3; fix++) {
    const { xM, yM } = dam.poseAt(flight.world.truth.stationM - 8, 1.5);
    const [latitudeRad, longitudeRad] = [(xM - start.xM) / 6335439, (yM - start.yM) / 6378137];
    flight.dive.emit({
      kind: 'position',
      timeS: flight.dive.nowS,
      latitudeRad,
      longitudeRad,
      sigmaM: 0.3,
    });
    await flight.run(fix < 2 ? 10.1 : 0.2);
  }
  expect(flight.alarm('hand back')).toMatch('fixes have jumped');
  expect(flight.alarm('position disputed')).toMatch('8 m from the reckoned station');
  const { valueM, sigmaM } = flight.dive.monitor.place.station;
  expect(Math.abs(valueM - flight.world.truth.stationM)).toBeLessThan(0.3);
  expect(sigmaM).toBeGreaterThan(3.5);
  expect(() => flySurvey(flight.dive)).toThrow('take a fix');

  flight.dive.monitor.fix({ valueM, sigmaM: 0.1 });
  await flight.run(0.2);
  flySurvey(flight.dive);
  expect(flight.alarm('position disputed')).toBeUndefined();
});

describe('a sonar that is upside down, but not set so', () => {
  test.each([
    ['depth hold', 15],
    ['stabilize', 4],
    ['manual', 25],
  ])('is found out and named in %s mode, from %i degrees off', async (mode, offDeg) => {
    const start = { stationM: 0, standOffM: 2.4, depthM: 5, yawRad: (offDeg * Math.PI) / 180 };
    const flight = await launch({
      mode,
      latencyS: 0.02,
      isArmed: false,
      launch: start,
      currentMps: 0.05,
    });
    await flight.misdescribe('Sonar', { isInverted: true });
    await flight.arm();
    await flight.run(5, () => flight.dive.monitor.place.wall);
    flight.hold(2);
    const rows = await flight.run(30, () => flight.pilot.mode.name === 'manual');
    await flight.run(5, () => flight.alarm('sonar mirrored'));
    expect(flight.pilot.mode.name).toBe('manual');
    expect(flight.alarm('sonar mirrored')).toMatch('Upside down');
    expect(Math.max(...rows.map(({ truth }) => degrees(Math.abs(truth.yawRad))))).toBeLessThan(
      offDeg + 22,
    );
    expect(() => flight.hold(2)).toThrow('Upside down');
  });
});

describe('a survey does not start', () => {
  test('in Surface mode, and asking for that ends assistance at once', async () => {
    const flight = await surveying();
    const asked = flight.dive.control.setMode('surface');
    expect(flight.pilot.mode.name).toBe('manual');
    await flight.order(asked);
    expect(() => flySurvey(flight.dive)).toThrow('is in surface mode');
    expect(() => flight.hold()).toThrow('is in surface mode');
  });

  test('with only a camera ashore alive', async () => {
    const flight = await launch({ scenario: 'vessels by day' });
    flight.pool.blind.push('face');
    await flight.run(3.5);
    expect(flight.dive.monitor.latest.video.camera).toBe('Shore');
    expect(() => flight.survey()).toThrow('camera has no picture');
  });

  test('with only a camera that looks at the bed', async () => {
    const flight = await launch({
      scenario: 'pipeline',
      launch: { stationM: 0, standOffM: 2, depthM: 4, yawRad: 0 },
    });
    expect(flight.dive.monitor.latest.video.camera).toBe('Down');
    expect(() => flight.survey()).toThrow('camera has no picture');
  });

  test('with a camera that cannot be tilted to the face', async () => {
    const flight = await launch({ parameters: { MNT1_TYPE: 0 } });
    await flight.misdescribe('Camera', { pitchRad: radians(-40) });
    expect(() => flight.survey()).toThrow('tilted away');
  });
});

test('a survey tilts the camera to the face, and stops if the pilot tilts it away', async () => {
  const flight = await launch();
  const tiltDown = async () => {
    for (let press = 0; press < 5; press++) await flight.order(flight.dive.control.stepTilt(-1));
  };
  await tiltDown();
  flight.survey();
  await flight.run(10);
  expect(Math.abs(flight.world.autopilot.tiltRad)).toBeLessThan(radians(7));
  expect(flight.pilot.mode.name).toBe('survey');
  await tiltDown();
  expect(flight.alarm('hand back')).toContain('tilted away');
});

describe('following a pipe', () => {
  async function following(camera, standOffM) {
    const flight = await launch({
      scenario: 'vessels by day',
      currentMps: 0,
      launch: { stationM: 0, standOffM, depthM: 5, yawRad: 0 },
    });
    const pipe = {
      kind: 'pipeline',
      camera,
      status: 'tracking',
      edges: [],
      offsetPx: 0,
      angleRad: 0,
      width: 640,
    };
    const see = () => flight.dive.monitor.step({ ...pipe, timeS: flight.dive.nowS });
    see();
    flight.onSample = ({ kind }) => kind === 'truth' && see();
    flight.dive.control.pilot.followPipe(flight.dive.control.situation);
    return flight;
  }

  test('stops short of the wall that it runs into', async () => {
    const flight = await following('Camera', 3);
    await flight.run(12);
    expect(flight.alarm('hand back')).toMatch('wall ahead');
    expect(flight.world.body.whereabouts.standOffM).toBeGreaterThan(0.8);
  });

  test('ends when its tracker falls silent', async () => {
    const flight = await following('Camera', 5);
    flight.onSample = () => {};
    await flight.run(1.6);
    expect(flight.alarm('hand back')).toMatch('does not have the pipe');
  });

  test('is never steered by a camera ashore', async () => {
    await expect(following('Shore', 5)).rejects.toThrow('does not have the pipe');
  });
});

test('a mode that the pilot asks for does not end a survey', async () => {
  const flight = await surveying();
  await flight.order(flight.dive.control.setMode('stabilize'));
  await flight.run(2);
  expect([flight.pilot.mode.name, flight.alarm('vehicle mode')]).toEqual(['survey', undefined]);
});

test('after a hand-back, a stick that wall hold was tempering must be centred', async () => {
  const flight = await launch();
  flight.hold();
  flight.sticks = { ...NEUTRAL, sway: 0.6 };
  flight.world.wires.Sonar.isCut = true;
  await flight.run(2);
  expect([flight.pilot.input, isNeutral(flight.sent.at(-1))]).toEqual(['must centre', true]);
});

test('the last word of a dive is neutral', async () => {
  const flight = await launch({ latencyS: 0 });
  await flight.push(AHEAD, 1);
  expect(flight.world.autopilot.sticks.surge).toBeGreaterThan(0);
  await flight.dive.end();
  flight.world.clock.advance(0.2);
  expect([flight.world.autopilot.isArmed, isNeutral(flight.world.autopilot.sticks)]).toEqual([
    true,
    true,
  ]);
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
  const flight = await launch({ currentMps: 0.1 });
  flight.hold(2);
  flight.world.hasBottomLock = false;
  const { truth } = (await flight.run(25)).at(-1);
  expect(flight.alarm('dvl lost')).toBeDefined();
  expect(Math.abs(truth.standOffM - 2)).toBeLessThan(0.3);

  flight.sticks = AHEAD;
  await flight.run(0.04);
  expect(flight.pilot.mode.name).toBe('manual');
});

test('wall hold gives up where it has neither a DVL nor a quick sonar', async () => {
  const flight = await launch(SLOW_SONAR);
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
    expect(flight.alarms.map(({ text }) => text)).toContain('ArduSub says: Lost manual control');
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
    expect(() => flight.dive.control.arm()).toThrow('Centre the sticks');

    await flight.order(flight.dive.control.setMode('depth hold'));
    expect(flight.world.autopilot.mode).toBe('depth hold');
    flight.world.wires.Vehicle.isCut = true;
    await expect(flight.order(flight.dive.control.setMode('manual'))).rejects.toThrow();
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
    ['too close', { surge: 0.25 }],
    ['tether', { yaw: 0.6 }],
    ['wall lost', { surge: -0.8 }],
    ['keep-out', { sway: -0.2, heave: 0.45 }],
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

  test('a failed depth sensor is named, in our words and its own, and its depth is not shown', async () => {
    const flight = await launch();
    flight.world.autopilot.failDepthSensor();
    await flight.run(3);
    expect(flight.alarms.map(({ text }) => text)).toEqual([
      expect.stringMatching('depth sensor has failed'),
      'ArduSub says: Depth sensor error!',
      expect.stringMatching('changed its own mode, and is now in manual'),
    ]);
    expect(flight.dive.monitor.place.elevation).toBeUndefined();
  });

  test('a DVL that never locks is warned of, until it does', async () => {
    const flight = await launch({ isArmed: false });
    flight.world.hasBottomLock = false;
    await flight.run(1);
    flight.dive.equip(flight.dive.profile);
    await flight.run(6);
    expect(flight.alarm('link DVL')).toMatch('has not found the bottom');
    flight.world.hasBottomLock = true;
    await flight.run(1);
    expect(flight.alarms).toEqual([]);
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
