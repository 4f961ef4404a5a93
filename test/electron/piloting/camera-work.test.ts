import { expect, test } from 'vitest';
import { NEUTRAL } from '../../../electron/contract/piloting';
import { degrees, fromFrame, poseInFrame } from '../../../electron/geometry/plane';
import { pipeAt } from '../../../electron/simulator/bed/pipe';
import { setupOf } from '../../../electron/simulator/scenarios';
import { launch, realPool } from '../../support/flight';
import { rms } from '../../support/numbers';

test(
  'it follows a bending pipe in a current, and hands back where it cannot see one',
  { tags: 'long' },
  async () => {
    const flight = await launch({
      scenario: 'pipeline',
      pool: realPool(),
      cameraHz: 5,
      currentMps: 0.15,
      latencyS: 0.075,
    });
    const { world, dive } = flight;
    const { pipeStart } = setupOf('pipeline', world.dam, 1).cameras[0].scene;
    dive.control.pilot.followPipe(dive.control.situation);
    await flight.run(8);

    const misses = [];
    flight.onSample = ({ kind }) => {
      const here = poseInFrame(pipeStart, world.body.rov.pose);
      const pipe = pipeAt(here.xM);
      if (kind === 'truth')
        misses.push({
          alongM: here.xM,
          offM: here.yM - pipe.yM,
          turnRad: here.headingRad - pipe.headingRad,
        });
    };
    await flight.run(40);
    expect(flight.pilot.mode.name).toBe('follow pipe');
    expect(misses.at(-1).alongM - misses[0].alongM).toBeGreaterThan(6);
    expect(rms(misses.map(({ offM }) => offM))).toBeLessThan(0.15);
    expect(degrees(rms(misses.map(({ turnRad }) => turnRad)))).toBeLessThan(6);

    const { rov } = world.body;
    rov.pose = { ...rov.pose, ...fromFrame(rov.pose, { xM: 0, yM: 4 }) };
    await flight.run(4);
    expect(flight.alarm('hand back')).toMatch('does not have the pipe');
    expect(flight.sent.at(-1)).toMatchObject(NEUTRAL);
  },
);

test('a vessel raises a warning before the guard zone, and a danger inside it, and both are recorded', async () => {
  const flight = await launch({
    scenario: 'vessels in infrared',
    pool: realPool(),
    cameraHz: 0.5,
    isArmed: false,
    latencyS: 0,
  });
  const levels = flight.alarms.map(({ level }) => level);
  flight.onSample = ({ kind, cause, level, isRaised }) =>
    kind === 'alarm' && cause === 'guard Shore' && isRaised && levels.push(level);
  await flight.run(25, () => levels.includes('danger'));
  expect([levels[0], levels.at(-1)]).toEqual(['warning', 'danger']);
});

test(
  "the camera network's fix bounds the drift of a DVL that reads 6 % high, with most cameras off",
  { tags: 'long' },
  async () => {
    async function traverse(scenario, pool) {
      const start = { stationM: -18, standOffM: 2, depthM: 3, yawRad: 0 };
      const flight = await launch({
        scenario,
        pool,
        cameraHz: 0.5,
        dvlScaleError: 0.06,
        latencyS: 0,
        currentMps: 0.05,
        launch: start,
      });
      const states = [];
      flight.onSample = (sample) =>
        sample.kind === 'marker' && states.push(sample.camerasOn.length);
      flight.hold(2);
      flight.sticks = { ...NEUTRAL, sway: 0.4 };
      const rows = await flight.run(120, () => flight.world.truth.stationM > 6);
      return {
        worstM: Math.max(
          ...rows.map(({ place, truth }) => Math.abs(place.station.valueM - truth.stationM)),
        ),
        states,
      };
    }
    expect((await traverse('arch dam')).worstM).toBeGreaterThan(1.2);
    const { worstM, states } = await traverse('camera network', realPool());
    expect(worstM).toBeLessThan(0.5);
    expect(states.reduce((sum, count) => sum + count) / states.length).toBeLessThan(3);
  },
);
