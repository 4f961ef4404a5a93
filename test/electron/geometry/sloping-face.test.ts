import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flatWall } from '../../../electron/contract/site';
import { Face } from '../../../electron/geometry/face';
import { Projection } from '../../../electron/geometry/projection';

const close = (...values) => values.map((value) => expect.closeTo(value, 3));
/** Facing north, 3 across for 4 down: its slope is 5. */
const SLAB = {
  ...flatWall(0),
  startStationM: 0,
  section: [
    { elevationM: 0, offsetM: 0 },
    { elevationM: -40, offsetM: 30 },
  ],
};

test('a slab has the points, normal and area of a 3-4-5 triangle, down to its foundation', () => {
  const spot = { stationM: 7, elevationM: -8 };
  for (const stationsRise of ['rightwards', 'leftwards']) {
    const face = new Face({ ...SLAB, stationsRise });
    expect(face.pointAt(spot)).toEqual(close(-6, 7 * face.rightward, 8));
    expect(face.normalAt(spot)).toEqual(close(-0.8, 0, -0.6));
  }
  const foundation = [
    { stationM: 0, elevationM: 0 },
    { stationM: 10, elevationM: -8 },
  ];
  const area = { fromStationM: 0, toStationM: 10, lowM: -8, highM: 0 };
  expect([new Face(SLAB).areaM2(area), new Face({ ...SLAB, foundation }).areaM2(area)]).toEqual(
    close(100, 50),
  );
});

test('a ray meets a dome where the equation of a sphere says', () => {
  const radiusM = 40;
  const section = Array.from({ length: 161 }, (_, i) => -20 + i / 4).map((elevationM) => ({
    elevationM,
    offsetM: Math.sqrt(radiusM ** 2 - elevationM ** 2) - radiusM,
  }));
  const face = new Face({ ...SLAB, section, stretches: [{ lengthM: 40, radiusM }] });
  const angle = fc.double({ min: -0.6, max: 0.6, noNaN: true });
  fc.assert(
    fc.property(angle, angle, (turn, dip) => {
      const direction = [
        Math.cos(dip) * Math.cos(turn),
        Math.cos(dip) * Math.sin(turn),
        Math.sin(dip),
      ];
      const origin = [-1, 8, 9];
      const { rangeM } = face.intersect({ origin, direction });
      const [x, y, z] = origin.map((at, i) => at + rangeM * direction[i]);
      expect(Math.hypot(x - radiusM, y, z)).toBeCloseTo(radiusM, 2);
    }),
  );
  expect(face.intersect({ origin: [-1, 8, 9], direction: [-1, 0, 0] })).toBeUndefined();
});

test('sections at two stations are blended between them', () => {
  const upright = [
    { elevationM: 0, offsetM: 0 },
    { elevationM: -40, offsetM: 0 },
  ];
  const face = new Face({ ...SLAB, sections: [{ stationM: 20, points: upright }] });
  expect([0, 10, 20, 30].map((stationM) => face.offsetAt({ stationM, elevationM: -8 }))).toEqual(
    close(6, 3, 0, 0),
  );
});

test("a picture's points lie where rays meet the face, and measure true along the slope", () => {
  const face = new Face(SLAB);
  const pitchRad = -Math.atan(3 / 4);
  const view = {
    ...face.patchAt({ stationM: 5, elevationM: -9 }),
    standOffM: 2,
    yawRad: 0,
    pitchRad,
    rollRad: 0,
    viewRad: Math.PI / 2,
    aspect: 2,
  };
  const projection = new Projection(view);
  const [top, bottom] = [0, 1].map((y) => projection.toFace({ x: 0.5, y }));
  expect(projection.unrolled(top).upM - projection.unrolled(bottom).upM).toBeCloseTo(2);

  const dip = -pitchRad + Math.atan(0.5);
  const met = face.intersect({
    origin: [-6 - 2.5, 5, 8],
    direction: [Math.cos(dip), 0, Math.sin(dip)],
  });
  expect(-8 + bottom.upM).toBeCloseTo(met.elevationM, 3);
  expect(projection.toPicture(bottom)).toMatchObject({
    y: expect.closeTo(1),
    rangeM: expect.closeTo(Math.sqrt(5)),
    incidenceCos: expect.closeTo(2 / Math.sqrt(5)),
  });
});
