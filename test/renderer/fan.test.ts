import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromFrame, polar } from '../../electron/geometry/plane';
import { FanView, ringsWithin } from '../../renderer/instruments/sonar/fan-view';
import { gammaOf, PALETTES, USUAL_BRIGHTNESS } from '../../renderer/instruments/sonar/palettes';
import { outlineOf } from '../../renderer/instruments/wall-outline';
import { DiveHistory, KEPT_BEAMS } from '../../renderer/topside/dive-history';
import { between } from '../support/numbers';

const SIZE = { width: 800, height: 500 };
const EASTWARD = { xM: 3, yM: 4, headingRad: Math.PI / 2 };

test('a point to the east of an eastbound vehicle is up the screen, or to the right north-up', () => {
  const direction = (up) => {
    const view = new FanView(SIZE, { rangeM: 10, halfSectorRad: 1 }, EASTWARD, up);
    return view
      .pixelOf({ xM: 3, yM: 5 })
      .map((pixel, i) => Math.round((pixel - view.origin[i]) / view.pixelsPerM) + 0);
  };
  expect(direction('bow')).toEqual([0, -1]);
  expect(direction('north')).toEqual([1, 0]);
});

test('the whole sector is on the panel, and a click finds the point that was drawn there', () => {
  fc.assert(
    fc.property(
      between(0.1, Math.PI),
      between(-1, 1),
      fc.constantFrom('bow', 'north'),
      (halfSectorRad, across, up) => {
        const view = new FanView(SIZE, { rangeM: 20, halfSectorRad }, EASTWARD, up);
        const point = fromFrame(EASTWARD, polar(20, across * halfSectorRad));
        const [x, y] = view.pixelOf(point);
        expect(x > 0 && x < SIZE.width && y > 0 && y < SIZE.height).toBe(true);
        expect(view.pointAt([x, y])).toEqual({
          xM: expect.closeTo(point.xM, 9),
          yM: expect.closeTo(point.yM, 9),
        });
      },
    ),
  );
});

test('range rings are round numbers', () => {
  expect(ringsWithin(1.98)).toEqual([0.5, 1, 1.5, 2]);
  expect(ringsWithin(50)).toEqual([10, 20, 30, 40, 50]);
});

test("the wall's band is two sigma deep at the perpendicular", () => {
  const wall = {
    distanceM: 2,
    angleRad: 0,
    curvaturePerM: 0,
    distanceSigmaM: 0.1,
    angleSigmaRad: 0.1,
  };
  const middle = outlineOf(wall, EASTWARD, 10).band.filter(({ xM }) => Math.abs(xM - 3) < 1e-9);
  expect(middle.map(({ yM }) => yM)).toEqual([expect.closeTo(5.8), expect.closeTo(6.2)]);
});

test('each beam keeps the pose of its own time, and only so many are kept', () => {
  const dive = new DiveHistory();
  for (let timeS = 0; timeS < 2000; timeS++) {
    dive.add(
      [
        { kind: 'pose', timeS, xM: timeS, yM: 0, headingRad: 0 },
        { kind: 'sonar', timeS, bins: new Uint8Array(1) },
      ],
      timeS,
    );
  }
  expect(dive.beams).toHaveLength(KEPT_BEAMS);
  expect(dive.beams.every(({ pose, timeS }) => pose.xM === timeS)).toBe(true);
});

test('an echo of a third of full strength stands out from silence by 4.5 to 1 in amber', () => {
  const channelsOf = (hex) => hex.match(/\w\w/g).map((pair) => parseInt(pair, 16) / 255);
  /** As WCAG has it. */
  const luminanceOf = (channels) =>
    channels
      .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4))
      .reduce((sum, c, i) => sum + [0.2126, 0.7152, 0.0722][i] * c, 0.05);
  const stops = PALETTES.amber.stops.map(channelsOf);
  const at = 4 * (1 / 3) ** gammaOf(USUAL_BRIGHTNESS);
  const [below, above] = stops.slice(Math.floor(at));
  const echo = below.map((channel, i) => channel + (at % 1) * (above[i] - channel));
  expect(luminanceOf(echo) / luminanceOf(stops[0])).toBeGreaterThan(4.5);
});
