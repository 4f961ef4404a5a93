import { describe, expect, test } from 'vitest';
import { vesselEstimateSchema } from '../../../../electron/contract/vessel';
import { intrusion } from '../../../../electron/trackers/vessel/intrusion';
import { Random } from '../../../../electron/simulator/random';
import { ShoreCamera } from '../../../../electron/simulator/shore/shore-camera';
import { TRAFFIC } from '../../../../electron/simulator/shore/traffic';
import { mean } from '../../../../electron/trackers/estimation/statistics';
import { createVesselTracker } from '../../../../electron/trackers/vessel';
import { overlap } from '../../../../electron/imaging/box';
import { classify, PAPER_CLASSES } from '../../../../electron/trackers/vessel/classes';
import { Resampler } from '../../../../electron/imaging/resampler';
import { ClassLearner } from '../../../../electron/trackers/vessel/learn';
import { fitMixture } from '../../../../electron/trackers/vessel/mixture';

const RATE_HZ = 5;
const SLOW = { timeout: 60_000 };
const LAUNCH = [TRAFFIC[0]];
const ZONE = [
  [0.35, 0.7],
  [0.65, 0.7],
  [0.65, 0.95],
  [0.35, 0.95],
].map(([x, y]) => ({ x, y }));

const frameOf = (camera, timeS, index = 0) => ({
  ...camera,
  rgb: camera.render(timeS),
  index,
  timeS,
});

function watch(camera, [fromS, toS], options = {}, change = (frame) => frame) {
  const tracker = createVesselTracker(options);
  return Array.from({ length: (toS - fromS) * RATE_HZ }, (_, index) => {
    const frame = change({
      ...frameOf(camera, fromS + index / RATE_HZ, index),
      boats: camera.boatsAt(fromS + index / RATE_HZ),
    });
    return { ...tracker.step(frame), boats: frame.boats };
  });
}
const idsOf = (seen) => [...new Set(seen.flatMap(({ vessels }) => vessels.map(({ id }) => id)))];
/** With the named boat, on each frame; 0 where the vessel is not reported. */
const overlaps = (seen, id, name) =>
  seen.map(({ vessels, boats }) => {
    const [vessel, boat] = [
      vessels.find((one) => one.id === id),
      boats.find((one) => one.name === name),
    ];
    return vessel && boat ? overlap(vessel.box, boat.box) : 0;
  });
const during = (seen, fromS, toS) => seen.filter(({ timeS }) => timeS >= fromS && timeS < toS);

describe.each(['day', 'infrared'])('by %s', (light) => {
  test('boats are found unaided, and keep their identities as they grow and cross', SLOW, () => {
    const seen = watch(new ShoreCamera({ seed: 4, light }), [0, 46]);
    expect(idsOf(seen)).toEqual([1, 2, 3]);
    expect(seen[0].status).toBe('searching');
    for (const [id, name, fromS, toS] of [
      [1, 'launch', 2, 26],
      [2, 'ferry', 19, 46],
      [3, 'workboat', 19, 46],
    ]) {
      const all = overlaps(during(seen, fromS, toS), id, name);
      expect(Math.min(...all), name).toBeGreaterThan(0.5);
      expect(mean(all), name).toBeGreaterThan(0.8);
    }
    const [{ vessels: crossing }] = during(seen, 38, 39);
    expect(crossing.map(({ status }) => status)).toEqual(['tracking', 'coasting']);
    // 3 m/s at 122 m, through a lens of 576 px.
    expect(Math.abs(crossing[0].velocity.x - 14.2)).toBeLessThan(1.5);

    const threat = (one) =>
      one.vessels.map((vessel) => intrusion(vessel, ZONE, one, 5)).find(Boolean);
    const entryS = seen.find((one) => threat(one)?.isInside).timeS;
    expect(Math.abs(entryS - 19.5)).toBeLessThan(1);
    expect(entryS - seen.find(threat).timeS).toBeGreaterThan(3);
    for (const one of seen) vesselEstimateSchema.parse(JSON.parse(JSON.stringify(one)));
  });

  test('nothing is claimed on empty water', SLOW, () => {
    const seen = watch(new ShoreCamera({ seed: 5, light, traffic: [] }), [0, 20]);
    expect(new Set(seen.map(({ status }) => status))).toEqual(new Set(['searching']));
  });

  test('with learned classes, the default follows a boat better than the paper does', SLOW, () => {
    const camera = new ShoreCamera({ seed: 6, light, traffic: LAUNCH });
    const learner = new ClassLearner();
    for (const timeS of [18, 22, 25]) learner.add(frameOf(camera, timeS));
    const taught = { prior: 0.5, mixture: learner.mixture(), ...learner.cut() };
    const options = {
      classes: { ...PAPER_CLASSES, [light]: taught },
      init: camera.boatsAt(16)[0].box,
    };
    const [paper, ours] = ['paper', 'default'].map((method) =>
      mean(overlaps(watch(camera, [16, 24], { ...options, method }), 1, 'launch')),
    );
    expect(taught.polarity).toBe('bright');
    // By day no one threshold parts a shaded hull from the sky.
    if (light === 'infrared') expect(paper).toBeGreaterThan(0.4);
    expect(ours).toBeGreaterThan(Math.max(paper, 0.8));
  });

  test('the built-in classes know the light', () => {
    const camera = new ShoreCamera({ seed: 7, light });
    const picture = new Resampler(camera);
    picture.load(frameOf(camera, 20));
    expect(classify(picture.overview, PAPER_CLASSES)).toBe(light);
  });
});

describe.each(['default', 'paper'])('the %s method', (method) => {
  const camera = new ShoreCamera({ seed: 8, light: 'infrared', traffic: LAUNCH });
  const empty = new ShoreCamera({ seed: 8, light: 'infrared', traffic: [] });
  const classes = { ...PAPER_CLASSES, infrared: { ...PAPER_CLASSES.infrared, threshold: 125 } };
  const hiding = (fromS, toS) => (frame) =>
    frame.timeS >= fromS && frame.timeS < toS
      ? { ...frame, rgb: empty.render(frame.timeS) }
      : frame;
  const options = { method, classes, init: camera.boatsAt(14)[0].box };

  test('coasts while a boat is unseen, and takes it up again', SLOW, () => {
    const seen = watch(camera, [14, 21], options, hiding(18, 19));
    expect(new Set(during(seen, 18, 19).map(({ status }) => status))).toEqual(
      new Set(['coasting']),
    );
    expect([idsOf(seen), seen.at(-1).status]).toEqual([[1], 'tracking']);
    expect(Math.min(...overlaps(seen, 1, 'launch'))).toBeGreaterThan(0.3);
  });

  test('says so when a boat has gone for good', SLOW, () => {
    const lost = watch(camera, [14, 20], options, hiding(15, 20)).find(
      ({ status }) => status === 'lost',
    );
    expect(lost).toMatchObject({ timeS: expect.closeTo(18, 0), vessels: [] });
  });

  test('adopts a drawn box on that very frame, in place of the vessel under it', SLOW, () => {
    const { box } = camera.boatsAt(15)[0];
    const seen = watch(camera, [14, 16], options, (frame) =>
      frame.timeS === 15 ? { ...frame, adopt: box } : frame,
    );
    expect(during(seen, 15, 16)[0].vessels).toMatchObject([
      { id: 2, status: 'tracking', box: { x: box.x, y: box.y } },
    ]);
    expect(seen.at(-1).vessels).toMatchObject([{ id: 2 }]);
  });

  test(
    'gives sound estimates for any size of picture, any box and a clock that stands still',
    SLOW,
    () => {
      const [tracker, random] = [createVesselTracker({ method }), new Random(9)];
      for (const [width, height] of [
        [1, 1],
        [3, 200],
        [200, 2],
        [97, 61],
        [2100, 90],
      ]) {
        for (let index = 0; index < 6; index++) {
          const rgb = Uint8Array.from(
            { length: 3 * width * height },
            () => (index % 3) * random.uniform(0, 127),
          );
          const side = [1, 30, 1e5][index % 3];
          const adopt = { x: random.uniform(-3, width), y: -0.1, width: side, height: side };
          const estimate = tracker.step({ width, height, rgb, index, timeS: index >> 1, adopt });
          expect(vesselEstimateSchema.parse(estimate)).toMatchObject({
            width,
            height,
            frame: index,
          });
        }
      }
    },
  );
});

test('a boat is kept while the camera sways and is knocked', SLOW, () => {
  const camera = new ShoreCamera({ seed: 10, light: 'day', traffic: LAUNCH });
  const [width, height] = [480, 280];
  const seen = watch(camera, [6, 20], {}, ({ rgb, boats, ...frame }) => {
    const left = Math.round(45 + 40 * Math.sin(frame.timeS)) + (frame.timeS > 12 ? 60 : 0);
    const top = Math.round(50 + 15 * Math.sin(2.3 * frame.timeS));
    const rows = Array.from({ length: height }, (_, y) =>
      rgb.subarray(3 * ((top + y) * 640 + left)).subarray(0, 3 * width),
    );
    const moved = boats.map(({ name, box }) => ({
      name,
      box: { ...box, x: box.x - left, y: box.y - top },
    }));
    return { ...frame, width, height, rgb: Buffer.concat(rows), boats: moved };
  });
  expect(idsOf(seen)).toEqual([1]);
  expect(mean(overlaps(during(seen, 9, 20), 1, 'launch'))).toBeGreaterThan(0.75);
});

test('a mixture recovers the two populations that it was drawn from', () => {
  const random = new Random(11);
  const samples = Array.from({ length: 2000 }, (_, n) =>
    n % 4
      ? [60 + random.normal(10), random.normal(1)]
      : [160 + random.normal(20), 3 + random.normal(1)],
  );
  const [dark, bright] = fitMixture(samples, 2, [0.1, 0.1]);
  expect(dark.weight).toBeCloseTo(0.75, 1);
  expect([dark.mean[0], dark.sigma[0], bright.mean[0], bright.sigma[0]]).toEqual(
    [60, 10, 160, 20].map((value) => expect.closeTo(value, -0.6)),
  );
});
