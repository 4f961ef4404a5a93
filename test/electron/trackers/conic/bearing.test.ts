import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createMirrorRenderer,
  LAMPS,
  TRUE_MIRROR,
} from '../../../../electron/simulator/bench/mirror-renderer';
import { createBearingTracker } from '../../../../electron/trackers/conic';
import {
  colourTable,
  hueNear,
  PRIMARY_LIGHTS,
  MIN_CHROMA,
} from '../../../../electron/trackers/conic/bearing/colours';
import { findMirror } from '../../../../electron/trackers/conic/bearing/mirror';
import { Segmenter } from '../../../../electron/imaging/segmenter';
import { degrees, radians, separation, TURN_RAD, wrap } from '../../../../native-bridge/angles';
import { decodeImage, encodeJpeg } from '../../../../native-bridge/video/images';

const studio = createMirrorRenderer({ seed: 3 });
const POSE = { xM: 1.4, yM: 0.3, headingRad: 0.5 };
const shoot = (pose = POSE, defocus = 0.5) => studio.step({ timeS: 0, pose, defocus });
const blank = (width = 640, height = 480) => ({
  index: 0,
  timeS: 0,
  width,
  height,
  rgb: new Uint8Array(3 * width * height).fill(40),
});

function paint(frame, colour, covers) {
  for (let i = 0; i < frame.width * frame.height; i++) {
    if (covers(i % frame.width, Math.floor(i / frame.width))) frame.rgb.set(colour, 3 * i);
  }
  return frame;
}
const disc = (cx, cy, radius) => (x, y) => Math.hypot(x - cx, y - cy) <= radius;

function floodedRegions({ rgb, width, height }, table) {
  const kinds = Array.from({ length: width * height }, (_, i) => {
    const [r, g, b] = rgb.subarray(3 * i);
    return table[((r >> 3) << 10) | ((g >> 3) << 5) | (b >> 3)];
  });
  const flood = (x, y, kind) => {
    if (x < 0 || x >= width || kinds[y * width + x] !== kind) return [];
    kinds[y * width + x] = 0;
    return [
      [x, y],
      ...[
        [x + 1, y],
        [x - 1, y],
        [x, y + 1],
        [x, y - 1],
      ].flatMap((at) => flood(...at, kind)),
    ];
  };
  return kinds.flatMap((kind, i) => {
    if (kind === 0) return [];
    const cells = flood(i % width, Math.floor(i / width), kind);
    const [xs, ys] = [0, 1].map((axis) => cells.map((cell) => cell[axis]));
    const [left, right, top, bottom] = [xs, ys].flatMap((all) => [
      Math.min(...all),
      Math.max(...all),
    ]);
    return [{ kind, area: cells.length, left, right, top, bottom }];
  });
}

test('runs and union-find give the regions that a flood fill does', () => {
  const table = colourTable(PRIMARY_LIGHTS, 4);
  const segmenter = new Segmenter(table, MIN_CHROMA);
  const colour = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom([200, 0, 0], [200, 0, 0], [0, 0, 200], [50, 50, 50]) },
    { weight: 1, arbitrary: fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255)) },
  );
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 40 }),
      fc.array(colour, { minLength: 240, maxLength: 240 }),
      (width, colours) => {
        const height = Math.floor(colours.length / width);
        const image = {
          width,
          height,
          rgb: Uint8Array.from(colours.slice(0, width * height).flat()),
        };
        expect(segmenter.regions(image)).toEqual(floodedRegions(image, table));
      },
    ),
  );
});

test('bearings through JPEG are within the paper’s 0.25 degrees, and about their sigmas', async () => {
  const tracker = createBearingTracker({ isMirrored: true });
  const misses = [];
  for (let i = 0; i < 16; i++) {
    const pose = { xM: 1.5 * Math.cos(i), yM: 1.5 * Math.sin(i), headingRad: 2.3 * i };
    const frame = shoot(pose);
    const image = await decodeImage(await encodeJpeg(frame.rgb, frame.width, frame.height, 90));
    const { name, bearingRad, sigmaRad } = tracker.step({ ...frame, ...image }).lights[0];
    const trueRad =
      Math.atan2(LAMPS[name].yM - pose.yM, LAMPS[name].xM - pose.xM) - pose.headingRad;
    misses.push({
      sigmaDeg: degrees(sigmaRad),
      deg: degrees(separation(bearingRad, trueRad)),
      sigmas: separation(bearingRad, trueRad) / sigmaRad,
    });
  }
  // Now and then two lights run together, and then the sigma must own up.
  const clear = misses.filter(({ sigmaDeg }) => sigmaDeg < 0.15);
  expect(clear.length).toBeGreaterThan(12);
  expect(Math.max(...clear.map(({ deg }) => deg))).toBeLessThan(0.25);
  const rmsSigmas = Math.hypot(...misses.map(({ sigmas }) => sigmas)) / 4;
  expect(rmsSigmas).toBeGreaterThan(0.3);
  expect(rmsSigmas).toBeLessThan(2);
});

test('32 colours are told apart, each in its own direction', () => {
  const lights = Array.from({ length: 32 }, (_, i) => ({
    name: `${i}`,
    hueRad: (TURN_RAD * i) / 32,
  }));
  const frame = blank();
  for (const { hueRad } of lights) {
    const colour = [0, 1, 2].map((c) => 130 + 120 * Math.cos(hueRad - (c * TURN_RAD) / 3));
    const [x, y] = [
      TRUE_MIRROR.xPx + 190 * Math.cos(hueRad),
      TRUE_MIRROR.yPx - 190 * Math.sin(hueRad),
    ];
    paint(frame, colour, disc(x, y, 7));
  }
  const seen = createBearingTracker({ mirror: TRUE_MIRROR, lights, yawRad: 1 }).step(frame).lights;
  seen.forEach(({ bearingRad }, i) => {
    expect(separation(bearingRad, lights[i].hueRad + 1)).toBeLessThan(radians(0.1));
  });
});

test('a fringed white lamp, a glint on the rim and a light outside it are no lights', () => {
  const { xPx, yPx, radiusPx } = TRUE_MIRROR;
  const frame = paint(blank(), [230, 60, 50], disc(400, 200, 10));
  paint(frame, [255, 255, 255], disc(400, 200, 8));
  paint(
    frame,
    [40, 220, 60],
    (x, y) => x < 130 && Math.abs(Math.hypot(x - xPx, y - yPx) - radiusPx + 4) < 2,
  );
  paint(frame, [50, 60, 240], disc(20, 20, 8));
  const { lights } = createBearingTracker({ mirror: TRUE_MIRROR }).step(frame);
  expect(lights.map(({ status }) => status)).toEqual(['searching', 'searching', 'searching']);
});

test('a light is searched for, tracked past a brighter rival, and lost', () => {
  const tracker = createBearingTracker({ mirror: TRUE_MIRROR });
  const alone = () => paint(blank(), [200, 40, 40], disc(450, TRUE_MIRROR.yPx, 7));
  const frames = [blank(), alone(), paint(alone(), [240, 40, 40], disc(200, 200, 8)), blank()];
  const reds = frames.map((frame) => tracker.step(frame).lights[0]);
  expect(reds.map(({ status }) => status)).toEqual(['searching', 'tracking', 'tracking', 'lost']);
  expect(reds[2].bearingRad).toBeCloseTo(0, 2);
});

test('in focus a light burns out and gives no bearing, and defocused it can be taught', () => {
  const look = (frame) => createBearingTracker({ mirror: TRUE_MIRROR }).step(frame);
  const red = ({ spots }) => spots.find(({ light }) => light === 'red');
  const sharp = look(shoot(POSE, 0));
  expect(red(sharp).saturation).toBeGreaterThan(0.15);
  expect(sharp.lights[0].status).toBe('searching');

  const frame = shoot();
  const { saturation, xPx, yPx } = red(look(frame));
  expect(saturation).toBe(0);
  expect(Math.abs(wrap(hueNear(frame, xPx, yPx)))).toBeLessThan(radians(10));
  expect(hueNear(frame, 2, 2)).toBeUndefined();
});

test('the mirror is found, even when the picture cuts it off, and not where there is none', () => {
  const frame = shoot();
  const cut = { width: 640, height: 340, rgb: frame.rgb.subarray(3 * 640 * 90, 3 * 640 * 430) };
  for (const [image, topPx] of [
    [frame, 0],
    [cut, 90],
  ]) {
    const { xPx, yPx, radiusPx } = findMirror(image);
    expect(Math.hypot(xPx - TRUE_MIRROR.xPx, yPx + topPx - TRUE_MIRROR.yPx)).toBeLessThan(0.3);
    expect(Math.abs(radiusPx - TRUE_MIRROR.radiusPx)).toBeLessThan(1);
  }
  expect(findMirror(blank())).toBeUndefined();
  expect(findMirror(blank(3, 2))).toBeUndefined();
  expect(
    findMirror(paint(blank(), [200, 200, 200], (x, y) => ((x >> 5) + (y >> 5)) % 2)),
  ).toBeUndefined();
});
