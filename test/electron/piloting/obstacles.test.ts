import { describe, expect, test } from 'vitest';
import { NEUTRAL } from '../../../electron/contract/piloting';
import { HULL_RADIUS_M } from '../../../electron/simulator/body';
import { PIER } from '../../../electron/simulator/dam';
import { POOL_LEVEL_M } from '../../../electron/simulator/site';
import { launch, SLOW_SONAR } from '../../support/flight';

const PIER_STATION_M = 11;
const UNLISTED = { site: { hazards: [] }, currentMps: 0.1 };
const beside = (stationM) => ({ launch: { stationM, standOffM: 1.5, depthM: 4, yawRad: 0 } });
const nearestPierM = (rows) =>
  Math.min(...rows.map(({ truth }) => Math.abs(truth.stationM - PIER_STATION_M))) -
  PIER.widthM / 2 -
  HULL_RADIUS_M;

describe('wall hold stops short of', () => {
  test.each([
    ['right', 7, {}],
    ['left', 15, {}],
    ['right', 8.7, { mode: 'manual', latencyS: 0.02 }],
    ['left', 15, { sonarModel: 'seanet' }],
  ])(
    'a pier that the site does not list, to the %s, from station %f with %o',
    async (way, fromM, options) => {
      const flight = await launch({ ...UNLISTED, ...beside(fromM), ...options });
      flight.hold(1.5);
      await flight.run(2);
      const rows = await flight.push({ sway: way === 'right' ? 0.7 : -0.7 }, 20);
      expect(flight.pilot.mode.name).toBe('wall hold');
      expect(flight.alarm('stopped short')).toMatch(`to the ${way}`);
      expect(nearestPierM(rows)).toBeGreaterThan(0.3);
      expect(nearestPierM(rows.slice(-1))).toBeLessThan(1);

      const away = await flight.push({ sway: way === 'right' ? -0.5 : 0.5 }, 10);
      expect(nearestPierM(away.slice(-1))).toBeGreaterThan(1.5);
      // Fish may stop it for a moment on the way back.
      expect(flight.alarm('stopped short') ?? '').not.toMatch(`to the ${way}`);
    },
  );

  test('that pier even with a slow sonar, or else hands back clear of it', async () => {
    const flight = await launch({ ...UNLISTED, ...beside(7), ...SLOW_SONAR });
    flight.hold(1.5);
    flight.sticks = { ...NEUTRAL, sway: 0.7 };
    expect(nearestPierM(await flight.run(30))).toBeGreaterThan(0.2);
  });

  test.each(['depth hold', 'manual'])('a step below, in %s mode', async (mode) => {
    const dam = { ledge: { reachM: 1.5, depthM: 7 } };
    const flight = await launch({ ...UNLISTED, ...beside(0), dam, mode, latencyS: 0.02 });
    flight.hold(1.5);
    const rows = await flight.push({ heave: 0.7 }, 20);
    expect(flight.alarm('stopped short')).toMatch('below');
    expect(7 - Math.max(...rows.map(({ truth }) => truth.depthM))).toBeGreaterThan(0.45);
    expect(7 - rows.at(-1).truth.depthM).toBeLessThan(0.9);
  });

  test("an intake's keep-out zone", async () => {
    const flight = await launch({ currentMps: 0.1, ...beside(-6) });
    flight.hold(1.5);
    const rows = await flight.push({ heave: 0.7 }, 20);
    expect(flight.alarm('stopped short')).toMatch('below');
    expect(Math.max(...rows.map(({ truth }) => truth.depthM))).toBeLessThan(7);
  });
});

test('a survey that meets such a pier pauses, and stays on the wall', async () => {
  const area = {
    fromStationM: 6,
    toStationM: 16,
    lowM: POOL_LEVEL_M - 4.5,
    highM: POOL_LEVEL_M - 3.6,
  };
  const flight = await launch({ ...UNLISTED, ...beside(6), survey: { area } });
  flight.survey();
  const rows = await flight.run(45);
  expect(flight.pilot).toMatchObject({ mode: { name: 'wall hold' }, survey: { phase: 'paused' } });
  expect(flight.alarm('hand back')).toMatch('something is in its way');
  expect(nearestPierM(rows)).toBeGreaterThan(0.3);
});

test('without a DVL the sonar stays on the wall, and the pilot is told so on moving along it', async () => {
  const flight = await launch(beside(-20));
  flight.world.hasBottomLock = false;
  flight.hold(1.5);
  await flight.run(4);
  expect(flight.alarm('blind aside')).toBeUndefined();
  const rows = await flight.push({ sway: 0.5 }, 10);
  expect(flight.alarm('blind aside')).toMatch('Watch for piers');
  expect(flight.state.scan.centreRad).toBeUndefined();
  expect(rows.at(-1).truth.stationM - rows[0].truth.stationM).toBeGreaterThan(1.5);
  expect(Math.max(...rows.map(({ truth }) => Math.abs(truth.standOffM - 1.5)))).toBeLessThan(0.45);
});
