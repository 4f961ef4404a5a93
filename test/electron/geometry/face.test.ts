import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flatWall } from '../../../electron/contract/site';
import { LENGTH_UNITS, stationText } from '../../../electron/derived/units';
import { Coverage } from '../../../electron/geometry/coverage';
import { Face } from '../../../electron/geometry/face';
import { radians } from '../../../electron/geometry/plane';
import { Projection } from '../../../electron/geometry/projection';
import { localPoint } from '../../../electron/navigation/geodesy';
import { Navigator } from '../../../electron/navigation/navigator';
import { between } from '../../support/numbers';

const close = (...values) => values.map((value) => expect.closeTo(value, 6));
const BENT = {
  ...flatWall(0),
  startStationM: 100,
  stretches: [{ lengthM: 10 }, { lengthM: 10 * Math.PI, radiusM: 20 }],
};

test.each([
  ['rightwards', 1],
  ['leftwards', -1],
])('a straight and a quarter circle, rising %s, end where geometry says', (stationsRise, side) => {
  const face = new Face({ ...BENT, stationsRise });
  const { xM, yM, headingRad } = face.poseAt(face.extent.toStationM, 2);
  expect([xM, yM, headingRad]).toEqual(close(20, side * 32, (-side * Math.PI) / 2));
  fc.assert(
    fc.property(between(95, 145), between(0, 8), (stationM, standOffM) => {
      expect(face.stationOf(face.poseAt(stationM, standOffM))).toBeCloseTo(stationM, 6);
    }),
  );
});

test('a degree of latitude and of longitude have their published lengths at 45 degrees', () => {
  const origin = { latitudeRad: radians(45), longitudeRad: radians(179.9995) };
  const { xM, yM } = localPoint(
    { latitudeRad: radians(45.001), longitudeRad: radians(-179.9995) },
    origin,
  );
  expect([xM, yM]).toEqual([expect.closeTo(111.132, 2), expect.closeTo(78.846, 2)]);
});

test('position fixes give the station, and a wild one is not followed', () => {
  const origin = { latitudeRad: 0, longitudeRad: 0 };
  const navigator = new Navigator(
    { ...flatWall(0), startStationM: 0, origin },
    { forwardM: 0, starboardM: 0 },
  );
  const stationAfter = (timeS, eastM) => {
    navigator.step({
      kind: 'position',
      timeS,
      latitudeRad: -3e-7,
      longitudeRad: eastM / 6378137,
      sigmaM: 0.5,
    });
    return navigator.placeAt(timeS).station.valueM;
  };
  expect([stationAfter(0, 30), stationAfter(1, 30), stationAfter(2, 90)]).toEqual(
    close(30, 30, 30),
  );
});

test('a camera tilted and turned looks where trigonometry says, and its projection inverts', () => {
  const lens = { standOffM: 2, viewRad: radians(80), aspect: 16 / 9 };
  const aimed = new Projection({
    ...lens,
    yawRad: 0.3,
    pitchRad: 0.2,
    rollRad: 0.5,
    curvaturePerM: 0,
  });
  expect(Object.values(aimed.toFace({ x: 0.5, y: 0.5 }))).toEqual(
    close(2 * Math.tan(0.3), (2 * Math.tan(0.2)) / Math.cos(0.3)),
  );
  const small = between(-0.3, 0.3);
  fc.assert(
    fc.property(
      small,
      small,
      small,
      between(-0.03, 0.03),
      between(0, 1),
      between(0, 1),
      (yawRad, pitchRad, rollRad, curvaturePerM, x, y) => {
        const projection = new Projection({ ...lens, yawRad, pitchRad, rollRad, curvaturePerM });
        const back = projection.toPicture(projection.toFace({ x, y }));
        expect([back.x, back.y]).toEqual(close(x, y));
      },
    ),
  );
});

test('coverage is the set of the cells painted', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.integer({ min: -30, max: 30 }), fc.nat(12))), (strokes) => {
      const [coverage, cells] = [new Coverage(), new Set()];
      for (const [from, length] of strokes) {
        const before = cells.size;
        for (let cell = from; cell < from + length; cell++) cells.add(cell);
        expect(coverage.paint(0, [from, from + length])).toBe(cells.size > before);
      }
      const inside = [...cells].filter((cell) => cell >= -10 && cell < 20).length;
      expect(
        coverage.shareOf({ fromStationM: -1, toStationM: 2, lowM: 0, highM: 0.1 }),
      ).toBeCloseTo(inside / 30, 9);
    }),
  );
});

test('stations are written as surveyors write them', () => {
  const { metric, us } = LENGTH_UNITS;
  expect(stationText(320, metric, 'chainage', 0)).toBe('0+320');
  expect(stationText(-1005.256, metric, 'chainage')).toBe('−1+005.26');
  expect(stationText(320 * 0.3048, us, 'chainage', 0)).toBe('3+20');
});
