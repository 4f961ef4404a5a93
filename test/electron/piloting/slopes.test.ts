import { expect, test } from 'vitest';
import { flatWall, usualSurvey } from '../../../electron/contract/site';
import { degrees, radians } from '../../../electron/geometry/plane';
import { planLanes } from '../../../electron/piloting/lanes';
import { RoutePlanner } from '../../../electron/piloting/route-planner';
import { POOL_LEVEL_M } from '../../../electron/simulator/dam';
import { launch } from '../../support/flight';
import { rms } from '../../support/numbers';

const sectionOf = (batter, topM = POOL_LEVEL_M) => [
  { elevationM: topM - 40, offsetM: 40 * batter },
  { elevationM: topM, offsetM: 0 },
];
const FOOTPRINT = { widthM: 2.5, heightM: 1.4 };
const START = { stationM: -8, standOffM: 1.6, depthM: 4, yawRad: 0 };

test.each([
  ['a buttress deck that is not on the drawings', 0.8, { section: undefined }],
  ['a rockfill slab', 1.4, {}],
  ['an overhang that is not on the drawings', -0.3, { section: undefined }],
])('wall hold follows %s, down and up', async (_, batter, site) => {
  const flight = await launch({ dam: { section: sectionOf(batter) }, site, launch: START });
  flight.hold(1.5);
  await flight.run(6);
  const rows = [
    ...(await flight.push({ heave: 0.6 }, 10)),
    ...(await flight.push({ heave: -0.6 }, 6)),
  ];
  expect(flight.pilot.mode.name).toBe('wall hold');
  expect(Math.max(...rows.map(({ truth }) => truth.depthM))).toBeGreaterThan(START.depthM + 1.2);
  expect(rms(rows.map(({ truth }) => truth.standOffM - 1.5))).toBeLessThan(0.2);
  expect(Math.min(...rows.map(({ truth }) => truth.standOffM))).toBeGreaterThan(1.15);
});

test('a survey tilts the camera to a slope, and sees all of it', async () => {
  const area = {
    fromStationM: -8,
    toStationM: -5,
    lowM: POOL_LEVEL_M - 6.5,
    highM: POOL_LEVEL_M - 5,
  };
  const flight = await launch({
    dam: { section: sectionOf(0.8) },
    survey: { area },
    launch: START,
  });
  flight.survey();
  await flight.run(90, () => flight.pilot.mode.name !== 'survey');
  expect(degrees(flight.world.autopilot.tiltRad)).toBeCloseTo(-degrees(Math.atan(0.8)), -1.2);
  expect(flight.alarm('hand back')).toBeUndefined();
  expect(flight.dive.inspection.coverage.shareOf(area)).toBeGreaterThan(0.97);
});

test('a DVL that faces the wall gives its lean, and the way gone along it', async () => {
  const flight = await launch({
    dam: { section: sectionOf(0.2) },
    site: { section: undefined },
    dvlPitchRad: radians(90),
    launch: START,
  });
  // The sonar cannot hear so little lean, and the vehicle has not dived.
  expect(degrees(flight.dive.monitor.place.wall.leanRad)).toBeCloseTo(
    degrees(Math.atan(0.2)),
    -0.5,
  );
  flight.hold(1.5);
  const rows = await flight.push({ sway: 0.5 }, 12);
  const { truth, place } = rows.at(-1);
  expect(Math.abs(truth.stationM - START.stationM)).toBeGreaterThan(1);
  expect(Math.abs(place.station.valueM - truth.stationM)).toBeLessThan(0.2);
  expect(rms(rows.map((row) => row.place.wall.standOff.valueM - row.truth.standOffM))).toBeLessThan(
    0.04,
  );
});

test('lanes are spaced along a slope, and flown above what they see', () => {
  const survey = usualSurvey({ fromStationM: 0, toStationM: 20, lowM: -12, highM: -4 });
  const planner = new RoutePlanner({ ...flatWall(0), section: sectionOf(4 / 3, 0) });
  const elevationsM = planLanes(survey, FOOTPRINT, planner).map(([{ elevationM }]) => elevationM);
  // The slope is the hypotenuse of a 3, 4, 5 triangle.
  const count = Math.ceil((8 * 5) / 3 / (FOOTPRINT.heightM * (1 - survey.overlap)));
  expect(elevationsM).toEqual(
    Array.from({ length: count }, (_, i) =>
      expect.closeTo(-4 - (8 * (i + 0.5)) / count + 0.8 * survey.standOffM),
    ),
  );
});

test('a route stays above a foundation with a ridge in it', () => {
  const groundM = (stationM) => Math.max(-14, -5 - 1.5 * Math.abs(stationM - 10));
  const foundation = [0, 4, 10, 16, 20].map((stationM) => ({
    stationM,
    elevationM: groundM(stationM),
  }));
  const survey = usualSurvey({ fromStationM: 0, toStationM: 20, lowM: -12, highM: 0 });
  const planner = new RoutePlanner({ ...flatWall(0), foundation });
  const { route, unreachable } = planner.route(
    { stationM: 0, elevationM: -1 },
    planLanes(survey, FOOTPRINT, planner),
  );
  const clearancesM = route.slice(1).flatMap((to, i) =>
    Array.from({ length: 51 }, (_, step) => {
      const at = (axis) => route[i][axis] + (step / 50) * (to[axis] - route[i][axis]);
      return at('elevationM') - groundM(at('stationM'));
    }),
  );
  expect(unreachable).toBe(0);
  expect(Math.min(...clearancesM)).toBeGreaterThan(0.6);
  for (const side of [-1, 1])
    expect(route.some((spot) => side * (spot.stationM - 10) > 0 && spot.elevationM < -11)).toBe(
      true,
    );
});
