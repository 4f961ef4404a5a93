import sharp from 'sharp';
import { expect, test } from 'vitest';
import {
  PIPELINE_METHODS,
  PIPELINE_STAGES,
  pipelineEstimateSchema,
} from '../../../../electron/contract/pipeline';
import { degrees, radians } from '../../../../electron/geometry/plane';
import { BedCamera } from '../../../../electron/simulator/bed/bed-camera';
import { PIPE_DIAMETER_M, PIPE_LENGTH_M, pipeAt } from '../../../../electron/simulator/bed/pipe';
import { createPipelineTracker } from '../../../../electron/trackers/pipeline';
import { DARK, pipe, scene } from './scene';

const camera = new BedCamera({ seed: 3 });
const ALTITUDE_M = 1.5;
const PX_PER_M = camera.focalPx / ALTITUDE_M;
const once = (frame, options = {}) => createPipelineTracker(options).step(frame);

/** From `asideM` to the right of the pipe at `alongM`, and turned clockwise from its course. */
function over(alongM, asideM, turnRad, index = 0) {
  const { yM, headingRad } = pipeAt(alongM);
  const timeS = index / 10;
  const rgb = camera.render({
    xM: alongM - asideM * Math.sin(headingRad),
    yM: yM + asideM * Math.cos(headingRad),
    headingRad: headingRad + turnRad,
    altitudeM: ALTITUDE_M,
    timeS,
  });
  return { index, timeS, width: camera.width, height: camera.height, rgb };
}

test(
  'the simulated pipe is followed within 2 px for its whole length, and not beyond',
  { tags: 'long' },
  () => {
    const tracker = createPipelineTracker();
    const beyond = [];
    for (let index = 0; index < 460; index++) {
      const [alongM, asideM, turnRad] = [
        0.3 + index / 10,
        0.3 * Math.sin(index / 17),
        0.3 * Math.sin(index / 23),
      ];
      const estimate = tracker.step(over(alongM, asideM, turnRad, index));
      if (alongM > PIPE_LENGTH_M + 1) beyond.push(estimate.status);
      if (alongM > PIPE_LENGTH_M - 0.3) continue;
      expect(Math.abs(estimate.offsetPx + asideM * PX_PER_M)).toBeLessThan(2);
      expect(Math.abs(degrees(estimate.angleRad + turnRad))).toBeLessThan(1.5);
      expect(Math.abs(estimate.widthPx - PIPE_DIAMETER_M * PX_PER_M)).toBeLessThan(3);
    }
    expect([...new Set(beyond)]).toEqual(['coasting', 'lost']);
  },
);

test.each([-89, -70, -45, -20, 0, 15, 40, 65, 88])(
  'one frame finds it at %i degrees',
  (angleDeg) => {
    const asideM = 0.4 * Math.cos(angleDeg);
    const estimate = once(over(20 + angleDeg / 6, asideM, -radians(angleDeg)));
    expect(Math.abs(estimate.offsetPx + asideM * PX_PER_M)).toBeLessThan(2);
    expect(Math.abs(degrees(estimate.angleRad) - angleDeg)).toBeLessThan(1);
  },
);

test('a bare bed has no pipe', () => {
  const statuses = Array.from({ length: 30 }, (_, i) => once(over(i, 3 + i / 7, i, i)).status);
  expect(new Set(statuses)).toEqual(new Set(['searching']));
});

test('a track that turns through level keeps its angle in range', () => {
  const tracker = createPipelineTracker();
  const estimates = Array.from({ length: 21 }, (_, index) =>
    tracker.step(scene(pipe(30, radians(85 + index / 2)), { index })),
  );
  expect(estimates[0].offsetPx).toBeCloseTo(30, 0);
  expect(estimates[20].offsetPx).toBeCloseTo(-30, 0);
  expect(degrees(estimates[20].angleRad)).toBeCloseTo(-85, 0);
});

test.each([
  ['blue water', [2, 110, 140], [2, 70, 95]],
  ['haze, where only its hue differs', [100, 140, 190], [110, 140, 170]],
])('the channel is chosen for a pipe in %s', (_, bed, colour) => {
  const frame = scene(pipe(20, 0.1, 32, colour), { bed });
  expect(Math.abs(once(frame).offsetPx - 20)).toBeLessThan(1);
});

test('a thin cable is followed as it bends', () => {
  const tracker = createPipelineTracker();
  for (let index = 0; index < 50; index++) {
    const xAt = (y) => 20 + 30 * Math.cos(index / 25) * (y / 100) ** 2;
    const { edges } = tracker.step(scene((x, y) => Math.abs(x - xAt(y)) < 4 && DARK, { index }));
    const misses = edges[0].map(({ x, y }) => Math.abs(x - 184.5 + 4 - xAt(y - 99.5)));
    expect(Math.max(...misses)).toBeLessThan(2.5);
  }
});

test('it coasts over a buried stretch and takes the pipe up again', () => {
  const tracker = createPipelineTracker();
  const estimates = Array.from({ length: 40 }, (_, index) =>
    tracker.step(scene(index >= 20 && index < 30 ? () => false : pipe(index / 2, 0.2), { index })),
  );
  expect(estimates.map(({ status }) => status[0]).join('')).toMatch(/^t{20}c{10}t{10}$/);
  expect(Math.abs(estimates[29].offsetPx - 14.5)).toBeLessThan(2);
  expect(estimates[29].offsetSigmaPx).toBeGreaterThan(5 * estimates[19].offsetSigmaPx);
});

test('letterbox bars and lines of text are not pipes, and hide none', () => {
  const furniture = (x, y) => {
    if (Math.abs(y) > 80) return [16, 16, 16];
    const isLetter = Math.abs(y + 50) < 6 && Math.abs(x) < 160;
    return isLetter && (Math.abs(y + 50) > 4 || (x + 200) % 6 < 2) && [255, 255, 255];
  };
  const faint = pipe(-40, 0.5, 30, [100, 130, 110]);
  expect(once(scene(furniture)).status).toBe('searching');
  const upright = scene((x) => Math.abs(x) > 45 && [16, 16, 16]);
  expect(once(upright).status).toBe('searching');
  expect(
    Math.abs(once(scene((x, y) => furniture(x, y) || faint(x, y))).offsetPx + 40),
  ).toBeLessThan(1);
});

test('frames may be of any size, and change it', async () => {
  const tracker = createPipelineTracker();
  const frame = scene(pipe(50, -0.4), { width: 400, height: 300 });
  for (const scale of [0.5, 1, 4.81]) {
    const [width, height] = [Math.round(400 * scale), Math.round(300 * scale)];
    const rgb = await sharp(frame.rgb, { raw: { width: 400, height: 300, channels: 3 } })
      .resize(width, height)
      .raw()
      .toBuffer();
    expect(tracker.step({ ...frame, width, height, rgb }).offsetPx / scale).toBeCloseTo(50, 0);
  }
  expect(tracker.step(scene(pipe(0, 0), { width: 2, height: 1 })).status).toBe('lost');
  expect(() => tracker.step({ ...frame, width: 401 })).toThrow('not 401 by 300');
});

test.each(PIPELINE_METHODS)('%s estimates survive JSON, whichever stage is shown', (method) => {
  const frame = scene(pipe(5, 0.05, 32, [10, 80, 70]));
  const plain = once(frame, { method });
  expect(plain.status).toBe('tracking');
  expect(pipelineEstimateSchema.parse(JSON.parse(JSON.stringify(plain)))).toEqual(plain);
  const pictures = PIPELINE_STAGES.map((stage) => {
    const { stageImage, ...estimate } = once(frame, { method, stage });
    expect(estimate).toEqual(plain);
    expect(stageImage.grey).toHaveLength(stageImage.width * stageImage.height);
    return stageImage.grey.join();
  });
  expect(new Set(pictures).size).toBe(PIPELINE_STAGES.length);
});
