import { describe, expect, it } from 'vitest';
import { radians, toFrame } from '../../../electron/geometry/plane';
import { Dam, INTAKE } from '../../../electron/simulator/dam';
import { FaceCamera } from '../../../electron/simulator/face/face-camera';
import { FaceTexture } from '../../../electron/simulator/face/face-texture';
import { Patch } from '../../../electron/simulator/face/patch';

const [WIDTH, HEIGHT] = [640, 360];
const FOCAL_PX = WIDTH / 2 / Math.tan(radians(40));

function viewFrom(
  dam,
  { stationM, standOffM = 1.5, depthM = 5, yawRad = 0, tiltRad = 0, lights = 1 },
) {
  const pose = dam.poseAt(stationM, standOffM);
  return { pose: { ...pose, headingRad: pose.headingRad + yawRad }, depthM, tiltRad, lights };
}

/** The pinhole's own equations, from the world to the picture. */
function project({ pose, depthM, tiltRad }, point, pointDepthM) {
  const { xM, yM } = toFrame(pose, point);
  const belowM = pointDepthM - depthM;
  const aheadM = xM * Math.cos(tiltRad) - belowM * Math.sin(tiltRad);
  const downM = xM * Math.sin(tiltRad) + belowM * Math.cos(tiltRad);
  return [
    (WIDTH - 1) / 2 + (FOCAL_PX * yM) / aheadM,
    (HEIGHT - 1) / 2 + (FOCAL_PX * downM) / aheadM,
  ];
}

const green = (rgb, x, y) => rgb[3 * (Math.round(y) * WIDTH + Math.round(x)) + 1];
const steps = (count, from, step) => Array.from({ length: count }, (_, i) => from + i * step);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const block = (rgb, x, y) =>
  steps(20, x - 10, 1).flatMap((i) => steps(20, y - 10, 1).map((j) => green(rgb, i, j)));

/** How far from a place the middle of the dark line across it is. */
function missOf(valueAt, place) {
  const places = steps(17, Math.round(place) - 8, 1);
  const values = places.map(valueAt);
  const level = (Math.min(...values) + Math.max(...values)) / 2;
  const weights = values.map((value) => Math.max(0, level - value));
  return mean(places.map((at, i) => (at - place) * weights[i])) / mean(weights);
}

describe.each([Infinity, 40])('the camera on a dam of radius %d m', (radiusM) => {
  const dam = new Dam({ radiusM });
  const camera = new FaceCamera({ damOptions: { radiusM }, seed: 1 });

  it.each([
    { stationM: 19.3 },
    { stationM: 20.9, standOffM: 2.2, yawRad: -0.3, tiltRad: 0.2 },
    { stationM: 19.1, yawRad: 0.4, tiltRad: -0.35 },
  ])('puts a joint and a lift line where geometry does, from %o', (place) => {
    const view = viewFrom(dam, { depthM: 6.1, ...place });
    const rgb = camera.render(view);
    const across = steps(20, 6.05, 0.01).map((depthM) => {
      const [x, y] = project(view, dam.poseAt(20, 0), depthM);
      return missOf((i) => green(rgb, i, y), x);
    });
    const down = steps(20, 19.4, 0.02).map((stationM) => {
      const [x, y] = project(view, dam.poseAt(stationM, 0), 6);
      return missOf((j) => green(rgb, x, j), y);
    });
    expect(Math.abs(mean(across))).toBeLessThan(0.25);
    expect(Math.abs(mean(down))).toBeLessThan(0.25);
  });

  it('shows the edges of the pier and of the dark intake where the dam has them', () => {
    const atPier = viewFrom(dam, { stationM: 11, standOffM: 3 });
    const atIntake = viewFrom(dam, { stationM: -7, standOffM: 2, depthM: 10.5 });
    for (const [view, edge, outwards] of [
      [atPier, dam.pier[1], -1],
      [atIntake, dam.poseAt(dam.options.intakeStationM - INTAKE.widthM / 2, 0), 1],
    ]) {
      const rgb = camera.render(view);
      const [x, y] = project(view, edge, view.depthM);
      const column = (offset) =>
        mean(steps(40, y - 20, 1).map((j) => green(rgb, x + outwards * offset, j)));
      expect(column(2)).toBeLessThan(0.8 * column(-2));
    }
  });
});

describe('the picture', () => {
  const dam = new Dam();
  const camera = new FaceCamera({ seed: 1 });
  const middleOf = (place) =>
    block(camera.render(viewFrom(dam, { stationM: 22, depthM: 12.7, ...place })), 320, 180);
  const spread = (values) => Math.sqrt(mean(values.map((value) => value ** 2)) - mean(values) ** 2);

  it('depends on the seed and the view, not on what was seen before', () => {
    const view = viewFrom(dam, { stationM: 1 });
    camera.render(viewFrom(dam, { stationM: 1.3, standOffM: 2 }));
    const isSame = (seed) =>
      Buffer.compare(new FaceCamera({ seed }).render(view), camera.render(view)) === 0;
    expect([isSame(1), isSame(2)]).toEqual([true, false]);
  });

  it('loses contrast with range, and goes dark without lamps', () => {
    expect(spread(middleOf({ standOffM: 4 }))).toBeLessThan(0.6 * spread(middleOf({})));
    expect(mean(middleOf({ lights: 0 }))).toBeLessThan(0.2 * mean(middleOf({})));
  });

  it('has detail that shifts by the parallax of a step sideways', () => {
    const [before, after] = [22, 22 + (7 * 1.5) / FOCAL_PX].map((stationM) =>
      camera.render(viewFrom(dam, { stationM })),
    );
    for (const x of steps(7, 50, 90)) {
      const misfits = steps(15, 0, 1).map((shift) => {
        const moved = block(after, x - shift, 100);
        return spread(block(before, x, 100).map((value, i) => value - moved[i]));
      });
      expect(misfits.indexOf(Math.min(...misfits))).toBe(7);
    }
  });
});

describe('the face', () => {
  it.each([1, 2, 3])('has a crack painted 1 m from end to end, with seed %d', (seed) => {
    const texture = new FaceTexture(seed);
    const [from, to] = texture.defects[0].ends;
    const greenAt = (share) =>
      texture.colourAt(
        from.stationM + share * (to.stationM - from.stationM),
        from.depthM + share * (to.depthM - from.depthM),
      )[1];
    expect(Math.hypot(to.stationM - from.stationM, to.depthM - from.depthM)).toBeCloseTo(1, 9);
    expect(Math.max(greenAt(0), greenAt(1))).toBeLessThan(45);
    expect(Math.min(greenAt(-0.015), greenAt(1.015))).toBeGreaterThan(70);
  });

  it('is the same at a place whichever patch it is painted on', () => {
    const texture = new FaceTexture(1);
    for (const { stationM, depthM } of texture.defects) {
      const patch = new Patch({
        stationM: stationM - 0.2,
        depthM: depthM - 0.2,
        texelM: 0.004,
        size: 100,
      });
      texture.paint(patch);
      for (const i of steps(10, 0, 11)) {
        const alone = texture.colourAt(patch.stationM + 0.004 * i, patch.depthM + 0.004 * i, 0.004);
        expect(patch.rgb[3 * 101 * i + 1]).toBeCloseTo(alone[1], 1);
      }
    }
  });
});
