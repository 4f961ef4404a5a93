import { describe, expect, test } from 'vitest';
import { flatWall, USUAL_LIMITS } from '../../electron/contract/site';
import { areaBetween } from '../../renderer/instruments/face/drawn-area';
import { isWorthPainting } from '../../renderer/instruments/face/mosaic/live-mosaic';
import { MosaicPainter, MOST_TILES } from '../../renderer/instruments/face/mosaic/mosaic-painter';
import { TILE_PX } from '../../renderer/instruments/face/mosaic/tiles';

const [WIDTH, HEIGHT] = [256, 144];
const SPOT = { stationM: 20.4, elevationM: 99.8 };

function viewFrom(stationM, more) {
  return {
    camera: 'Bow',
    timeS: 0,
    station: { valueM: stationM },
    elevation: { valueM: 100 },
    rightward: 1,
    standOffM: 1.5,
    yawRad: 0,
    pitchRad: 0,
    rollRad: 0,
    curvaturePerM: 0,
    viewRad: Math.PI / 2,
    aspect: WIDTH / HEIGHT,
    speedMps: 0.2,
    ...more,
  };
}

/** A pinhole's picture of a wall with one dark spot, in green water, lit most at the middle. */
function pictureFrom({ station, elevation, rightward, standOffM, yawRad }) {
  const data = new Uint8ClampedArray(4 * WIDTH * HEIGHT);
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    const right = ((i % WIDTH) + 0.5 - WIDTH / 2) / (WIDTH / 2);
    const down = (Math.floor(i / WIDTH) + 0.5 - HEIGHT / 2) / (WIDTH / 2);
    const reachM = standOffM / (Math.cos(yawRad) - right * Math.sin(yawRad));
    const acrossM = reachM * (Math.sin(yawRad) + right * Math.cos(yawRad));
    const offM = Math.hypot(
      station.valueM + rightward * acrossM - SPOT.stationM,
      elevation.valueM - reachM * down - SPOT.elevationM,
    );
    const grey = (offM < 0.08 ? 10 : 200) / (1 + right ** 2 + down ** 2);
    data.set([0.5 * grey, grey, 0.8 * grey, 255], 4 * i);
  }
  return { width: WIDTH, height: HEIGHT, data };
}

function paintedOf({ tiles: { all, pixelM } }) {
  return all.flatMap(({ column, row, colours }) =>
    Array.from({ length: TILE_PX ** 2 }, (_, i) => i)
      .filter((i) => colours[4 * i + 3] > 0)
      .map((i) => ({
        stationM: (column * TILE_PX + (i % TILE_PX) + 0.5) * pixelM,
        elevationM: -(row * TILE_PX + Math.floor(i / TILE_PX) + 0.5) * pixelM,
        colour: [...colours.subarray(4 * i, 4 * i + 3)],
      })),
  );
}

function mosaicOf(views, limits = USUAL_LIMITS) {
  const mosaic = new MosaicPainter();
  for (const view of views) mosaic.paint(pictureFrom(view), view, limits);
  return mosaic;
}

function expectSpot(painted, withinM) {
  const dark = painted.filter(({ colour }) => colour[1] < 60);
  const mean = (key) => dark.reduce((sum, pixel) => sum + pixel[key], 0) / dark.length;
  expect(Math.abs(mean('stationM') - SPOT.stationM)).toBeLessThan(withinM);
  expect(Math.abs(mean('elevationM') - SPOT.elevationM)).toBeLessThan(withinM);
}

describe('the mosaic that grows in a dive', () => {
  test.each([1, -1])('has a spot at its place, with stations rising by %d to the right', (way) => {
    const views = [20, 20.3, 20.9].map((at) => viewFrom(at, { rightward: way, yawRad: 0.2 }));
    expectSpot(paintedOf(mosaicOf(views)), 0.01);
  });

  test("is evenly grey, whatever the lamps' pattern and the water's colour", () => {
    const painted = paintedOf(mosaicOf([viewFrom(30)]));
    const values = painted.flatMap(({ colour }) => colour).sort((a, b) => a - b);
    expect(values.at(-1) / values[0]).toBeLessThan(1.3);
  });

  test('holds nothing that was too far off to count as seen', () => {
    const painted = paintedOf(mosaicOf([viewFrom(30)], { ...USUAL_LIMITS, maxRangeM: 1.7 }));
    const offM = painted.map(({ stationM, elevationM }) =>
      Math.hypot(stationM - 30, elevationM - 100),
    );
    expect(Math.max(...offM)).toBeCloseTo(0.8, 1);
  });

  test('wants a picture only when the camera has moved on, and the picture counts as seen', () => {
    const wants = (...view) =>
      isWorthPainting({ view: viewFrom(...view), limits: USUAL_LIMITS }, viewFrom(30));
    expect([wants(30.5), wants(30.05)]).toEqual([true, false]);
    for (const flaw of [{ speedMps: 1 }, { station: undefined }, { isObscured: true }])
      expect(wants(30.5, flaw)).toBe(false);
  });

  test('grows coarser and not larger along 300 m of dam, and forgets nothing', () => {
    const mosaic = mosaicOf([viewFrom(20.3)]);
    const plain = pictureFrom(viewFrom(0));
    for (let stationM = 30; stationM < 320; stationM += 4) {
      mosaic.paint(plain, viewFrom(stationM), USUAL_LIMITS);
      expect(mosaic.tiles.all.length).toBeLessThanOrEqual(MOST_TILES);
    }
    expect(mosaic.tiles.pixelM).toBeGreaterThan(new MosaicPainter().tiles.pixelM);
    expectSpot(paintedOf(mosaic), 0.02);
  });
});

test('an area is drawn from either corner, and ends at the water line and the abutment', () => {
  const between = (a, b) =>
    areaBetween(...[a, b].map(([stationM, elevationM]) => ({ stationM, elevationM })), flatWall(0));
  expect(between([104, -3.26], [92.71, 1])).toEqual({
    fromStationM: 92.7,
    toStationM: 100,
    lowM: -3.3,
    highM: 0,
  });
  expect(between([0, 0.5], [5, 1.5])).toBeUndefined();
  expect(between([3, -2], [3.01, -2.01])).toBeUndefined();
});
