import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flatWall, usualSurvey } from '../../../electron/contract/site';
import { isWithin, keepOutOf } from '../../../electron/geometry/area';
import { Coverage } from '../../../electron/geometry/coverage';
import { footprintOf, planLanes } from '../../../electron/piloting/lanes';
import { RoutePlanner } from '../../../electron/piloting/route-planner';
import { SafetyAlarms } from '../../../electron/piloting/safety-alarms';
import { between } from '../../support/numbers';

const SURVEY = usualSurvey({ fromStationM: 0, toStationM: 20, lowM: -10, highM: 0 });
const FOOTPRINT = { widthM: 2.5, heightM: 1.4 };
const START = { stationM: -5, elevationM: -1 };
const hazard = (fromStationM, widthM, lowM, heightM) => ({
  name: 'it',
  kind: 'intake',
  reachM: 0,
  clearanceM: 0.5,
  area: { fromStationM, toStationM: fromStationM + widthM, lowM, highM: lowM + heightM },
});

function plan(hazards, seen) {
  const planner = new RoutePlanner({ ...flatWall(0), hazards });
  return planner.route(START, planLanes(SURVEY, FOOTPRINT, planner, seen));
}

test('the footprint is that of a pinhole, and a stand-off beyond sight is refused', () => {
  const lens = { viewRad: Math.PI / 3, aspect: 2 };
  expect(footprintOf(SURVEY, lens)).toEqual({
    widthM: expect.closeTo(Math.sqrt(3)),
    heightM: expect.closeTo(Math.sqrt(3) / 2),
  });
  expect(() => footprintOf({ ...SURVEY, standOffM: 4 }, lens)).toThrow('beyond the range');
});

test('no route enters a keep-out zone, or leaves the water', () => {
  const hazards = fc.array(
    fc.tuple(between(0, 18), between(0.5, 5), between(-12, -1), between(0.5, 6)),
    { maxLength: 4 },
  );
  fc.assert(
    fc.property(hazards, (boxes) => {
      const all = boxes.map((box) => hazard(...box));
      const { route } = plan(all);
      const passed = route.slice(1).flatMap((to, i) =>
        Array.from({ length: 51 }, (_, n) => ({
          stationM: route[i].stationM + (n / 50) * (to.stationM - route[i].stationM),
          elevationM: route[i].elevationM + (n / 50) * (to.elevationM - route[i].elevationM),
        })),
      );
      expect(
        passed.filter(
          (spot) => spot.elevationM > -0.39 || all.some((each) => isWithin(spot, keepOutOf(each))),
        ),
      ).toEqual([]);
    }),
  );
});

test('lanes beyond a pier from toe to crest are counted as unreachable', () => {
  const { route, unreachable } = plan([hazard(10, 2, -30, 32)]);
  expect(Math.max(...route.map(({ stationM }) => stationM))).toBeLessThanOrEqual(9);
  expect(unreachable).toBe(route.filter(({ isLane }) => isLane).length);
});

test('only the gaps are flown, if that is asked', () => {
  const seen = new Coverage();
  for (let row = -100; row < 0; row++) {
    for (const run of row === -52
      ? [
          [0, 120],
          [130, 200],
        ]
      : [[0, 200]])
      seen.paint(row, run);
  }
  expect(plan([], seen).route.filter(({ isLane }) => isLane)).toEqual([
    { stationM: expect.closeTo(12.5), elevationM: expect.closeTo(-5, 0), isLane: true },
  ]);
});

test('a low battery warns, by its share or its voltage, and a flat one is a danger', () => {
  const levelAt = (battery) => {
    const safety = new SafetyAlarms();
    safety.step({ kind: 'battery', timeS: 0, ...battery });
    const situation = { timeS: 0, place: {}, failedSensors: [], unaskedModeS: -Infinity };
    return safety.check(situation, undefined, 13.6).at(0)?.level;
  };
  expect(
    [
      { voltageV: 16 },
      { voltageV: 0 },
      { voltageV: 13 },
      { voltageV: 15, remaining: 0.2 },
      { voltageV: 15, remaining: 0.05 },
    ].map(levelAt),
  ).toEqual([undefined, undefined, 'warning', 'warning', 'danger']);
});
